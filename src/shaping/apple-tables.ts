import type { HarfBuzzFont } from './harfbuzz.js';

/** Apple's tables, which this build of HarfBuzz cannot read, each with its OpenType counterpart. */
const APPLE_TABLES = [
  { tags: ['morx', 'mort'], counterparts: ['GSUB'], lost: 'ligatures and contextual forms' },
  { tags: ['kerx'], counterparts: ['GPOS', 'kern'], lost: 'kerning and mark positions' },
];

/** Sentences for the user, where a font keeps its shaping only in Apple's tables. */
export const appleTableNotices = (font: HarfBuzzFont, family: string): string[] =>
  APPLE_TABLES.flatMap(({ tags, counterparts, lost }) => {
    const tag = tags.find((each) => font.hasTable(each));
    if (!tag || counterparts.some((each) => font.hasTable(each))) return [];
    return `${family} has its ${lost} only in Apple's "${tag}" table, which is not read, so it draws without them. Use an OpenType version of the font.`;
  });
