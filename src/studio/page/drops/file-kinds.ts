/** What a dropped file is, where its name does not tell. */
import type { RgbaImage } from '../../../font/model.js';
import { isBinary } from '../../../formats/bmfont/binary-syntax.js';
import { decodeDescriptor } from '../../../formats/common/text-files.js';
import { isSheetIndex } from '../../../formats/sheets/read-index.js';
import { bytesOf, type Dropped } from './dropped-files.js';

/** A sprite sheet of the digits alone has ten. */
const MIN_SHEET_SHAPES = 10;
const CLEAR = 0;

export const isSpec = async ({ path, file }: Dropped) =>
  /\.json[c5]?$/i.test(path) && /fontSets/.test((await file.text()).replaceAll('\0', ''));

/** A BMFont's descriptor, or a sprite sheet's index. A map's glyph range counts too, so that the import says what it is. */
export async function isDescriptor(dropped: Dropped): Promise<boolean> {
  if (/\.fnt$/i.test(dropped.path)) return true;
  if (/\.pbf(\.gz)?$/i.test(dropped.path)) return !dropped.isFromFolder;
  if (!/\.(xml|json|txt|font|bin)$/i.test(dropped.path)) return false;
  const bytes = await bytesOf(dropped);
  return isBinary(bytes) || isSheetIndex(bytes) || /\bxadvance"?\s*[=:]/i.test(decodeDescriptor(bytes));
}

/** Counts no further than it has to. It wipes each shape from `colors`, with whatever touches it at a side or a corner. */
function hasManyShapes(colors: Uint32Array, width: number, background: number): boolean {
  const height = colors.length / width;
  let shapes = 0;
  for (let start = 0; start < colors.length && shapes < MIN_SHEET_SHAPES; start++) {
    if (colors[start] === background) continue;
    shapes++;
    for (const stack = [start]; stack.length; ) {
      const at = stack.pop() as number;
      const [x, y] = [at % width, Math.floor(at / width)];
      for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          if (colors[row * width + column] !== background) stack.push(row * width + column);
          colors[row * width + column] = background;
        }
      }
    }
  }
  return shapes >= MIN_SHEET_SHAPES;
}

/** Whether an image has many separate shapes on one background, which an icon or a texture seldom has. */
export function looksLikeSheet({ width, data }: RgbaImage): boolean {
  const colors = new Uint32Array(Uint8Array.from(data).buffer).map((color) => (color >>> 24 ? color : CLEAR));
  // A glyph may lie in either corner.
  const backgrounds = new Set([colors[0], colors[colors.length - 1], CLEAR]);
  return [...backgrounds].some((background) => hasManyShapes(colors.slice(), width, background));
}
