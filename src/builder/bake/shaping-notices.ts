/** Notices about text that a built font will draw differently from how its faces shape it. */
import { ICON } from '../../font/model.js';
import type { CharacterSet } from '../font-job.js';
import type { Strike } from '../rasterizer.js';
import type { GlyphList } from './glyph-list.js';
import { accentNotices } from './lone-marks.js';
import { syllableNotices } from './syllable-notice.js';
import { wholeWordNotices, wordsToCheck } from './whole-words.js';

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
  const strikes = new Set([first, ...[...found.values()].flatMap(({ strike }) => strike ?? [])]);
  return [
    ...[...strikes].flatMap(({ shaper, family = '' }) => shaper?.notices(family) ?? []),
    ...iconNotices(list, characters, first),
    ...syllableNotices(list.askedMarks),
    ...accentNotices(found, characters),
    ...wholeWordNotices(wordsToCheck(found, characters), found),
  ];
}
