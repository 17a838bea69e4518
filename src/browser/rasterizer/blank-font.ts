/**
 * A font that has every character, each with no ink and no width. Named after a family, it keeps the browser
 * from filling in with other fonts: whatever still shows is the family's own.
 */
import { writeSfnt } from '../../builder/faces/sfnt-writer.js';

export const BLANK_FAMILY = 'bitmaptext-blank';

/** Big-endian 16-bit fields. A 32-bit field is two. */
const table = (...fields: number[]) => new Uint8Array(fields.flatMap((field) => [field >> 8, field]));
const zeros = (count: number) => new Array<number>(count).fill(0);

const [EM, ASCENT, DESCENT] = [1000, 800, 200];
const VERSION_1 = [1, 0];
const HEAD_MAGIC = [0x5f0f, 0x3cf5];
const WINDOWS_UNICODE = [3, 10];
/** Format 13 maps whole ranges to one glyph: here all that lies before and after the surrogates, to glyph 1. */
const MANY_TO_ONE = [
  13,
  0,
  0,
  40,
  0,
  0,
  0,
  2,
  ...[0, 0, 0, 0xd7ff, 0, 1],
  ...[0, 0xe000, 0x10, 0xffff, 0, 1],
];
/** Glyph 0, which nothing maps to, is a triangle: browsers refuse a font with no outline at all. */
const TRIANGLE = [1, 0, 0, 100, 100, 2, 0, 0x3133, 0x3564, 0x6400];

export const blankFont = () =>
  writeSfnt({
    cmap: table(0, 1, ...WINDOWS_UNICODE, 0, 12, ...MANY_TO_ONE),
    glyf: table(...TRIANGLE),
    head: table(...VERSION_1, ...zeros(4), ...HEAD_MAGIC, 0, EM, ...zeros(10), 100, 100, 0, 8, 2, 0, 0),
    hhea: table(...VERSION_1, ASCENT, -DESCENT, 0, EM, 0, 0, 100, 1, ...zeros(7), 2),
    hmtx: table(EM, 0, 0, 0),
    loca: table(0, TRIANGLE.length, TRIANGLE.length),
    maxp: table(...VERSION_1, 2, 3, 1, 0, 0, 1, ...zeros(8)),
    name: table(0, 0, 6),
    'OS/2': table(0, EM, 400, 5, ...zeros(27), 0x40, 0, 0xffff, ASCENT, -DESCENT, 0, ASCENT, DESCENT),
    post: table(3, ...zeros(15)),
  });
