import { matrixOf } from '../font/matrix.js';
import type { Glyph } from '../font/model.js';
import { joinPaths, LINE, MOVE, transformPath } from '../font/path.js';
import type { FontChain } from './font-chain.js';
import { NO_PAGE, type ReadyFont, type ReadyGlyph, readyGlyph } from './ready-font.js';
import { isScalable, type ScaledFont } from './scaled-font.js';

/** The hex digits, 3 dots by 5. Each octal figure is a row, from the top. */
const DIGITS = [
  0o75557, 0o26227, 0o71747, 0o71317, 0o55711, 0o74717, 0o74757, 0o71122, 0o75757, 0o75717, 0o25755, 0o65656,
  0o34443, 0o65556, 0o74647, 0o74644,
];
const DOTS_HIGH = 15;
/** Bounds the memory of a box, whatever line height a font claims. */
const MAX_DOT_SIZE = 32;
const MAX_CACHED_BOXES = 256;

/**
 * A frame around a character's code in two rows, such as 4E over 2D, as rows of dots.
 * Across and down: the frame, a gap, then digits on a grid of 4 by 6.
 */
function dotsOf(codePoint: number): boolean[][] {
  const across = codePoint > 0xffff ? 3 : 2;
  const dotsWide = across * 4 + 3;
  const isInked = (x: number, y: number) => {
    if (x < -1 || y < -1 || x > dotsWide - 4 || y > DOTS_HIGH - 4) return true;
    if (x < 0 || y < 0 || x % 4 > 2 || y % 6 > 4) return false;
    const digit = (codePoint >> (4 * ((y > 5 ? 1 : 2) * across - 1 - (x >> 2)))) & 15;
    return ((DIGITS[digit] >> (14 - (y % 6) * 3 - (x % 4))) & 1) === 1;
  };
  return Array.from({ length: DOTS_HIGH }, (_, y) =>
    Array.from({ length: dotsWide }, (_, x) => isInked(x - 2, y - 2)),
  );
}

/** The metrics of the glyph, with dots of `dot` a side, centred between `top` and `bottom`. */
function boxFor(dots: boolean[][], dot: number, top: number, bottom: number): Glyph {
  const width = dots[0].length * dot;
  const height = DOTS_HIGH * dot;
  return {
    text: '',
    left: dot,
    top: Math.round((top + bottom - height) / 2),
    width,
    height,
    advance: width + 2 * dot,
  };
}

function bitmapBox(font: ReadyFont, dots: boolean[][]): ReadyGlyph {
  const { top, bottom } = font.line;
  const dot = Math.max(1, Math.min(MAX_DOT_SIZE, Math.floor((bottom - top) / DOTS_HIGH)));
  const box = boxFor(dots, dot, top, bottom);
  const { width, height } = box;
  const pixels = new Uint8Array(width * height).map((_, at) =>
    dots[Math.floor(at / width / dot)][Math.floor((at % width) / dot)] ? 255 : 0,
  );
  return readyGlyph({ ...box, pixels }, font, NO_PAGE, 0, font.isScaled ? (bottom - top) / height : 1);
}

function scalableBox(font: ScaledFont, dots: boolean[][]): ReadyGlyph {
  const { line, unitsPerEm = 0 } = font.source;
  const dot = unitsPerEm / DOTS_HIGH;
  const box = boxFor(dots, dot, line.top, line.bottom);
  const squares = dots.flatMap((row, y) =>
    row.flatMap((isInked, x) =>
      isInked ? { verbs: [MOVE, LINE, LINE, LINE], points: [x, y, x + 1, y, x + 1, y + 1, x, y + 1] } : [],
    ),
  );
  const path = transformPath(joinPaths(squares), matrixOf(dot, 0, 0, dot, box.left, box.top));
  return font.scaled(readyGlyph({ ...box, drawing: { path } }, font.source));
}

/** The font's own glyph for missing characters, or else a box that shows the hex code. */
export function missingBox(chain: FontChain, codePoint: number): ReadyGlyph {
  const { boxes, font } = chain;
  let box = font.byText.get('') ?? boxes.get(codePoint);
  if (!box) {
    if (boxes.size > MAX_CACHED_BOXES) boxes.clear();
    box = isScalable(font) ? scalableBox(font, dotsOf(codePoint)) : bitmapBox(font, dotsOf(codePoint));
    boxes.set(codePoint, box);
  }
  return box;
}
