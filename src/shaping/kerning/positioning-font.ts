/**
 * A font cut down to its positioning, with a character for each glyph. HarfBuzz shapes characters, not glyphs;
 * through this font it can be asked about any two glyphs, and no substitution comes between.
 */
import type { HarfBuzzFont } from '../harfbuzz.js';
import { tagOf } from '../wasm.js';

/** Glyph n is this private-use code point plus n. */
export const FIRST_GLYPH_CODE = 0xf0000;

const KEPT_TABLES = ['GDEF', 'GPOS', 'cmap', 'head', 'hhea', 'hmtx', 'maxp'];

function bigEndian(words: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(words.length * 4));
  for (const [i, word] of words.entries()) view.setUint32(i * 4, word);
  return new Uint8Array(view.buffer);
}

/** One subtable, Windows full Unicode in format 12, with one group. */
const identityCmap = () =>
  bigEndian([1, 0x0003000a, 12, 0x000c0000, 28, 0, 1, FIRST_GLYPH_CODE, FIRST_GLYPH_CODE + 0xffff, 0]);

export function positioningFont(font: HarfBuzzFont): HarfBuzzFont {
  const tables = KEPT_TABLES.flatMap((tag) => {
    const bytes = tag === 'cmap' ? identityCmap() : font.table(tag);
    return bytes ? [{ tag, bytes }] : [];
  });
  const directory = [0x10000, tables.length << 16, 0];
  let offset = 12 + 16 * tables.length;
  for (const { tag, bytes } of tables) {
    directory.push(tagOf(tag), 0, offset, bytes.length);
    offset += bytes.length;
  }
  const file = new Uint8Array(offset);
  offset = 0;
  for (const bytes of [bigEndian(directory), ...tables.map((table) => table.bytes)]) {
    file.set(bytes, offset);
    offset += bytes.length;
  }
  return font.sibling(file);
}
