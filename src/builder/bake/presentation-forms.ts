import { isNonSpacingMark } from '../../font/unicode/properties.js';
import { PRESENTATION_FORMS } from '../../font/unicode/tables.js';

let characters: Map<string, number> | undefined;

/**
 * An Arabic letter or lam-alef in a contextual form, spelt with the character that shows that form, and then
 * its marks. This is for fonts that have no shaping rules. Undefined where Unicode has no such character.
 */
export function withPresentationForm(codePoints: readonly number[], form: number): number[] | undefined {
  const letters = codePoints.filter((codePoint) => !isNonSpacingMark(codePoint));
  if (!form && letters.length < 2) return undefined;
  characters ??= new Map(
    PRESENTATION_FORMS.split(' ').map((record) => {
      const [character, ...formAndLetters] = record.split(':').map((digits) => Number.parseInt(digits, 36));
      return [formAndLetters.join(), character];
    }),
  );
  const character = characters.get([form, ...letters].join());
  return character ? [character, ...codePoints.filter(isNonSpacingMark)] : undefined;
}
