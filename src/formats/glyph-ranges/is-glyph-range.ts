import { baseNameOf } from '../common/file-names.js';

const STACK_TAG = 0x0a;
/** The keys that a stack can start with: its name, its range or a glyph. */
const FIELD_TAGS = [0x0a, 0x12, 0x1a];

/** Whether the bytes are one or more font stacks, each a tag, a length and that many bytes. */
function holdsStacks(bytes: Uint8Array): boolean {
  let at = 0;
  while (bytes[at] === STACK_TAG) {
    let length = 0;
    let weight = 1;
    do {
      length += (bytes[++at] & 0x7f) * weight;
      weight *= 128;
    } while (bytes[at] & 0x80);
    if (!FIELD_TAGS.includes(bytes[++at]) || length < 2) return false;
    at += length;
  }
  return at > 0 && at === bytes.length;
}

/** By its content, or by its name: a cut file, or one compressed with Brotli, has no signature. */
export const isGlyphRange = (bytes: Uint8Array, file: string) =>
  holdsStacks(bytes) || /\.pbf(\.\w+)?$/i.test(baseNameOf(file));

export const GLYPH_RANGE_PROBLEM =
  'it is a glyph range for MapLibre or Mapbox maps (pbf), which holds distance fields and not pixels to copy; build from the font file that it was made from';
