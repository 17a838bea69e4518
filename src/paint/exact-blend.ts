/** The blend that every engine can be made to repeat to the byte. docs/exact.md has its rules. */
import { alphaOf, blend, type Color, rgba, withAlpha } from './color.js';

/** The context's `globalAlpha`, from 0 to 255, where the blend is exact. Undefined where it is the plain one. */
export type ExactOpacity = number | undefined;

/** The nearest alpha on which engines agree: a multiple of 3, 5 or 17, the factors of 255. There are 128. */
const toLevel = (alpha: number) => (alpha % 5 && alpha % 17 ? Math.round(alpha / 3) * 3 : alpha);

/** `floor((byte · factor + 127) / 255)` for each of the four bytes, two at a time. */
function scale(color: Color, factor: number): Color {
  const even = Math.imul(color & 0xff00ff, factor) + 0x800080;
  const odd = Math.imul((color >>> 8) & 0xff00ff, factor) + 0x800080;
  return (
    (((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((odd + ((odd >>> 8) & 0xff00ff)) & 0xff00ff00)
  );
}

const premultiply = (color: Color, alpha: number) => scale(withAlpha(color, 255), alpha);

function unpremultiply(color: Color): Color {
  const alpha = alphaOf(color);
  const channel = (shift: number) => Math.round((((color >> shift) & 255) * 255) / alpha);
  return rgba(channel(0), channel(8), channel(16), alpha);
}

/** What a host does in two steps: it scales what is behind, then adds the premultiplied source. */
function blendExactly(behind: Color, source: Color, coverage: number, opacity: number): Color {
  const alpha = toLevel(((alphaOf(source) * coverage * opacity + 32512) / 65025) | 0);
  if (!alpha) return behind;
  if (!alphaOf(behind)) return withAlpha(source, alpha);
  const isOpaque = alphaOf(behind) === 255;
  const kept = scale(isOpaque ? behind : premultiply(behind, alphaOf(behind)), 255 - alpha);
  // No byte's sum passes 255, so none carries into the next.
  const sum = (premultiply(source, alpha) + kept) | 0;
  return isOpaque ? sum : unpremultiply(sum);
}

export const blendPixel = (behind: Color, source: Color, coverage: number, opacity: ExactOpacity): Color =>
  opacity === undefined ? blend(behind, source, coverage) : blendExactly(behind, source, coverage, opacity);

/** A kilobyte each. Filling one takes longer than painting a label, so a frame in many colours needs as many. */
const MAX_TABLES = 512;
const tablesBySource = new Map<Color, { behind: Color; opacity: ExactOpacity; table: Int32Array }>();

/** The blend at each coverage, good until the next call. Most pixels of a run have the same colour behind them. */
export function blendTable(behind: Color, source: Color, opacity: ExactOpacity): Int32Array {
  const kept = tablesBySource.get(source);
  if (kept?.behind === behind && kept.opacity === opacity) return kept.table;
  const table = kept?.table ?? new Int32Array(256);
  for (let coverage = 0; coverage < 256; coverage++) {
    table[coverage] = blendPixel(behind, source, coverage, opacity);
  }
  if (tablesBySource.size >= MAX_TABLES) tablesBySource.clear();
  tablesBySource.set(source, { behind, opacity, table });
  return table;
}
