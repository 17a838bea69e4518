/**
 * Composes letters that HarfBuzz cannot. It adds one mark at a time and needs a glyph for each step, but a
 * Vietnamese subset has ế and leaves ê to the Latin one.
 */
import { codePointsOf, isMark } from '../font/unicode/properties.js';
import type { HarfBuzzFont } from '../shaping/harfbuzz.js';
import type { Run } from '../shaping/shape-plan.js';

/** It takes the place of a mark that has become part of its letter, stays in that cluster, and leaves no glyph. */
const GRAPHEME_JOINER = 0x34f;

/** The run with each letter and its marks in NFC, where the font has that. Every index keeps its cluster. */
export function inComposedForms(font: HarfBuzzFont, run: Run): Run {
  const codePoints = [...run.codePoints];
  for (let start = 0, end = 1; start < codePoints.length; start = end++) {
    while (end < codePoints.length && isMark(codePoints[end])) end++;
    const composed = codePointsOf(String.fromCodePoint(...codePoints.slice(start, end)).normalize('NFC'));
    if (composed.length >= end - start || !composed.every((each) => font.glyphOf(each))) continue;
    codePoints.fill(GRAPHEME_JOINER, start, end).splice(start, composed.length, ...composed);
  }
  return { ...run, codePoints };
}
