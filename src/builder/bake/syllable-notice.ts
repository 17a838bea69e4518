import { type Glyph, MARK } from '../../font/model.js';
import { factsOf } from './text-facts.js';

/** Scripts that reorder and fuse letters, so that characters set side by side misspell their words. */
const SYLLABIC_SCRIPTS: Record<string, string> = {
  Beng: 'Bengali',
  Deva: 'Devanagari',
  Gujr: 'Gujarati',
  Guru: 'Gurmukhi',
  Khmr: 'Khmer',
  Knda: 'Kannada',
  Mlym: 'Malayalam',
  Mymr: 'Myanmar',
  Orya: 'Odia',
  Sinh: 'Sinhala',
  Taml: 'Tamil',
  Telu: 'Telugu',
};

/** Warns of a font that has the signs of such a script, and none of its syllables. */
export function syllableNotices(glyphs: readonly Glyph[], clusters: readonly string[]): string[] {
  const marks = glyphs.filter(({ traits = 0 }) => traits & MARK);
  const scripts = new Set(marks.map(({ text }) => factsOf(text).script));
  for (const cluster of scripts.size ? clusters : []) scripts.delete(factsOf(cluster).script);
  const names = [...scripts].flatMap((script) => SYLLABIC_SCRIPTS[script] ?? []);
  if (!names.length) return [];
  return [
    `${names.join(', ')} text needs its syllables baked: add it to "characters" as { text } or { file }.`,
  ];
}
