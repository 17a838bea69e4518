/**
 * A font cut down to its positioning, with a character for each glyph. HarfBuzz shapes characters, not glyphs;
 * through this font it can be asked about any two glyphs, and no substitution comes between.
 */
import type { HarfBuzzFont } from '../harfbuzz.js';

/** Glyph n is this private-use code point plus n. */
export const FIRST_GLYPH_CODE = 0xf0000;

const KEPT_TABLES = ['GDEF', 'GPOS', 'cmap', 'head', 'hhea', 'hmtx', 'maxp'];

/** One subtable, Windows full Unicode in format 12, with one group. */
function identityCmap(): Uint8Array {
  const words = [1, 0x0003000a, 12, 0x000c0000, 28, 0, 1, FIRST_GLYPH_CODE, FIRST_GLYPH_CODE + 0xffff, 0];
  const bytes = Buffer.alloc(words.length * 4);
  for (const [i, word] of words.entries()) bytes.writeUInt32BE(word, i * 4);
  return bytes;
}

export function positioningFont(font: HarfBuzzFont): HarfBuzzFont {
  const tables = KEPT_TABLES.flatMap((tag) => {
    const bytes = tag === 'cmap' ? identityCmap() : font.table(tag);
    return bytes ? [{ tag, bytes }] : [];
  });
  const directory = Buffer.alloc(12 + 16 * tables.length);
  directory.writeUInt32BE(0x10000, 0);
  directory.writeUInt16BE(tables.length, 4);
  let offset = directory.length;
  tables.forEach(({ tag, bytes }, i) => {
    directory.write(tag, 12 + 16 * i, 'latin1');
    directory.writeUInt32BE(offset, 20 + 16 * i);
    directory.writeUInt32BE(bytes.length, 24 + 16 * i);
    offset += bytes.length;
  });
  return font.sibling(Buffer.concat([directory, ...tables.map(({ bytes }) => bytes)]));
}
