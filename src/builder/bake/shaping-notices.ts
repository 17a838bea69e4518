/** What the user should know of text that a font will not draw as its faces shape it. */
import { ICON } from '../../font/model.js';
import { wordsOfKind } from '../characters/words.js';
import type { CharacterSet } from '../font-job.js';
import type { Strike } from '../rasterizer.js';
import { contextNotices, sampleWords } from './context-notice.js';
import type { GlyphList } from './glyph-list.js';
import { syllableNotices } from './syllable-notice.js';

const MANY_ICONS = 1000;

function iconNotices({ found }: GlyphList, { icons = [] }: CharacterSet, { family }: Strike): string[] {
  const unknown = icons.filter((name) => !found.has(name)).map((name) => JSON.stringify(name));
  if (unknown.length) return [`The font has no icon named ${unknown.join(', ')}.`];
  const count = [...found.values()].filter(({ glyph }) => (glyph.traits ?? 0) & ICON).length;
  if (icons.length || count < MANY_ICONS) return [];
  return [
    `${family} is an icon font, and its letters spell ${count} icons. To bake fewer, list them: "characters": { "icons": ["home"] }.`,
  ];
}

export function shapingNotices(list: GlyphList, characters: CharacterSet, first: Strike): string[] {
  const { found } = list;
  const words = wordsOfKind('shaped', characters.words);
  const strikes = new Set([first, ...[...found.values()].flatMap(({ strike }) => strike ?? [])]);
  return [
    ...[...strikes].flatMap(({ shaper, family = '' }) => shaper?.notices(family) ?? []),
    ...iconNotices(list, characters, first),
    ...syllableNotices(list.askedMarks),
    ...contextNotices([...words, ...sampleWords(found, words, characters.syllables)], found),
  ];
}
