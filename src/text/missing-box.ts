import type { FontChain } from './font-chain.js';
import { type ReadyGlyph, readyGlyph } from './ready-font.js';

/** The hex digits, 3 dots by 5. Each octal figure is a row, from the top. */
const DIGITS = [
  0o75557, 0o26227, 0o71747, 0o71317, 0o55711, 0o74717, 0o74757, 0o71122, 0o75757, 0o75717, 0o25755, 0o65656,
  0o34443, 0o65556, 0o74647, 0o74644,
];
const DOTS_HIGH = 15;
/** Bounds the memory of a box, whatever line height a font claims. */
const MAX_DOT_SIZE = 32;
const MAX_KEPT = 256;

/**
 * A frame around a character's code in two rows, such as 4E over 2D.
 * In dots: the frame, a gap, then digits on a grid of 4 by 6.
 */
function drawBox({ font }: FontChain, codePoint: number): ReadyGlyph {
  const across = codePoint > 0xffff ? 3 : 2;
  const dotsWide = across * 4 + 3;
  const { top, bottom } = font.line;
  const dot = Math.max(1, Math.min(MAX_DOT_SIZE, Math.floor((bottom - top) / DOTS_HIGH)));
  const width = dotsWide * dot;
  const height = DOTS_HIGH * dot;
  const pixels = new Uint8Array(width * height).map((_, at) => {
    const x = Math.floor((at % width) / dot) - 2;
    const y = Math.floor(at / width / dot) - 2;
    if (x < -1 || y < -1 || x > dotsWide - 4 || y > DOTS_HIGH - 4) return 255;
    if (x < 0 || y < 0 || x % 4 > 2 || y % 6 > 4) return 0;
    const digit = (codePoint >> (4 * ((y > 5 ? 1 : 2) * across - 1 - (x >> 2)))) & 15;
    return ((DIGITS[digit] >> (14 - (y % 6) * 3 - (x % 4))) & 1) * 255;
  });
  const box = { text: '', left: dot, top: Math.round((top + bottom - height) / 2), width, height, pixels };
  return readyGlyph(
    { ...box, advance: width + 2 * dot },
    font,
    -1,
    0,
    font.isScaled ? (bottom - top) / height : 1,
  );
}

/** The font's own glyph for missing characters, or else a box that shows the hex code. */
export function missingBox(chain: FontChain, codePoint: number): ReadyGlyph {
  const { boxes, font } = chain;
  let box = font.byText.get('') ?? boxes.get(codePoint);
  if (!box) {
    if (boxes.size > MAX_KEPT) boxes.clear();
    box = drawBox(chain, codePoint);
    boxes.set(codePoint, box);
  }
  return box;
}
