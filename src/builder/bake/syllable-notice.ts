import { factsOf } from './text-facts.js';

/** Scripts that reorder, fuse or stack their signs, so that characters set side by side misspell their words. */
const SYLLABIC_SCRIPTS: Record<string, string> = {
  Bali: 'Balinese',
  Beng: 'Bengali',
  Deva: 'Devanagari',
  Gujr: 'Gujarati',
  Guru: 'Gurmukhi',
  Java: 'Javanese',
  Khmr: 'Khmer',
  Knda: 'Kannada',
  Lana: 'Tai Tham',
  Laoo: 'Lao',
  Mlym: 'Malayalam',
  Mymr: 'Myanmar',
  Orya: 'Odia',
  Sinh: 'Sinhala',
  Taml: 'Tamil',
  Tavt: 'Tai Viet',
  Telu: 'Telugu',
  Thaa: 'Thaana',
  Thai: 'Thai',
  Tibt: 'Tibetan',
};
/** Listing one of these scripts by name bakes its syllables. */
const BAKED_BY_NAME = ['Lao', 'Thai'];

/** Vowel marks, which most text goes without. Arabic's belong to no script, as Syriac shares them. */
const VOWEL_MARKS: [name: string, marks: RegExp][] = [
  ['Arabic', /[\u064b-\u0652]/],
  ['Hebrew', /[\u05b0-\u05bc]/],
  ['Syriac', /[\u0730-\u073f]/],
];

const ADD_TEXT = 'add it to "characters" as { text } or { file }';

/** Warns of marks that are asked for on their own, and come out wrong on their letters. */
export function syllableNotices(marks: readonly string[]): string[] {
  const scripts = new Set(marks.map((mark) => factsOf(mark).script));
  const names = [...scripts].flatMap((script) => SYLLABIC_SCRIPTS[script] ?? []);
  const byName = names.filter((name) => BAKED_BY_NAME.includes(name));
  const byText = names.filter((name) => !byName.includes(name));
  const vowelled = VOWEL_MARKS.filter(([, vowels]) => vowels.test(marks.join(''))).map(([name]) => name);
  const notices: string[] = [];
  if (byText.length) notices.push(`${byText.join(', ')} text needs its syllables baked: ${ADD_TEXT}.`);
  for (const name of byName) {
    notices.push(`${name} text needs its syllables baked: add "${name.toLowerCase()}" to "characters".`);
  }
  if (vowelled.length) {
    notices.push(`${vowelled.join(', ')} text with vowel marks needs its syllables baked: ${ADD_TEXT}.`);
  }
  return notices;
}
