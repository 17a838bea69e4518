/** Joins Arabic in a font that has no rules for it, which this build of HarfBuzz leaves unjoined. */
import { withPresentationForm } from '../builder/bake/presentation-forms.js';
import { JOINED_TO_NEXT, JOINED_TO_PREVIOUS, JOINS_NEXT, JOINS_PREVIOUS, MARK } from '../font/model.js';
import { traitsOf } from '../font/unicode/properties.js';
import type { HarfBuzzFont } from '../shaping/harfbuzz.js';
import type { Run } from '../shaping/shape-plan.js';

const LAM = 0x644;
/** It takes the place of an alef that has become part of a ligature, and leaves no glyph. */
const WORD_JOINER = 0x2060;

/** The run with each letter spelt as the character that shows its contextual form, where the font has that. */
export function inPresentationForms(font: HarfBuzzFont, run: Run): Run {
  const letters = run.codePoints
    .map((codePoint, index) => ({ codePoint, index, traits: traitsOf([codePoint]) }))
    .filter(({ traits }) => !(traits & MARK));
  const joinsNext = (i: number) => letters[i]?.traits & JOINS_NEXT && letters[i + 1]?.traits & JOINS_PREVIOUS;
  const formOf = (codePoints: number[], form: number) =>
    withPresentationForm(codePoints, form)?.find((character) => font.glyphOf(character));

  const codePoints = [...run.codePoints];
  for (let i = 0; i < letters.length; i++) {
    const { codePoint, index } = letters[i];
    const before = joinsNext(i - 1) ? JOINED_TO_PREVIOUS : 0;
    const next = letters[i + 1];
    const ligature =
      codePoint === LAM && next && !(next.traits & JOINS_NEXT) && formOf([LAM, next.codePoint], before);
    if (ligature) {
      codePoints[next.index] = WORD_JOINER;
      i++;
    }
    codePoints[index] =
      ligature || (formOf([codePoint], before | (joinsNext(i) ? JOINED_TO_NEXT : 0)) ?? codePoint);
  }
  return { ...run, codePoints };
}
