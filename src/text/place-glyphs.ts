import { JOINS_NEXT, JOINS_PREVIOUS, MARK, RIGHT_TO_LEFT } from '../font/model.js';
import type { ReadyGlyph } from './ready-font.js';
import type { Run } from './run.js';

/** Spacing is in CSS px. */
export interface Spacing {
  isKerningEnabled: boolean;
  letterSpacing: number;
  wordSpacing: number;
}

/** Word spacing widens these: the space and the no-break space. */
const isWordGap = ({ text }: ReadyGlyph) => text === ' ' || text === '\xa0';

const JOINS = JOINS_PREVIOUS | JOINS_NEXT;

/**
 * Whether two neighbours are letters of a cursive script, such as Arabic. As in CSS, they get no letter spacing,
 * whether they join or not. Hamza has no joining traits, so any right-to-left letter beside a joining one counts.
 */
export const isInCursiveWord = ({ traits: a }: ReadyGlyph, { traits: b }: ReadyGlyph) =>
  !!((a | b) & JOINS && a & (JOINS | RIGHT_TO_LEFT) && b & (JOINS | RIGHT_TO_LEFT));

/**
 * Sets a run's positions, width and ink box from its glyphs, which stand from left to right with each
 * mark after its base. Measuring, drawing and layout all come through here, and only here is a pen rounded
 * to whole pixels. Scalable glyphs keep their fractions until they are rasterized.
 * Wrapping needs only widths, and is faster in the benchmark without the box: it passes `needsBox` as false.
 */
export function placeGlyphs(run: Run, spacing: Spacing, firstPen = 0, needsBox = true): Run {
  const { glyphs, xs, count } = run;
  const { isScaled, properties } = run.font;
  const { isKerningEnabled } = spacing;
  const letterSpacing = spacing.letterSpacing * properties.pixelDensity;
  const wordSpacing = spacing.wordSpacing * properties.pixelDensity;
  let pen = firstPen;
  let base: ReadyGlyph | undefined;
  let basePen = pen;
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;

  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    let x: number;
    if (glyph.traits & MARK && base?.design) {
      x = base.traits & RIGHT_TO_LEFT ? basePen : pen;
      if (!glyph.design && !isScaled) x = Math.floor(x + 0.5);
    } else if (glyph.traits & MARK && base) {
      // Measured from the base's rounded position, so that the mark sits alike on it wherever the pen falls.
      x = Math.floor(basePen + 0.5) + (base.traits & RIGHT_TO_LEFT ? 0 : Math.floor(pen - basePen + 0.5));
    } else {
      if (base) {
        if (base.kernOffset && isKerningEnabled && base.font === glyph.font)
          pen += glyph.font.kerning[base.kernOffset + glyph.kernColumn] * glyph.font.scale;
        if (letterSpacing && !isInCursiveWord(base, glyph)) pen += letterSpacing;
      }
      base = glyph;
      basePen = pen;
      x = isScaled || glyph.design ? pen : Math.floor(pen + 0.5);
      if (wordSpacing && isWordGap(glyph)) pen += wordSpacing;
    }
    xs[i] = x;
    pen += glyph.advance;
    if (needsBox && glyph.width) {
      x += glyph.left;
      if (x < left) left = x;
      if (x + glyph.width > right) right = x + glyph.width;
      if (glyph.top < top) top = glyph.top;
      if (glyph.top + glyph.height > bottom) bottom = glyph.top + glyph.height;
    }
  }

  const hasInk = left < right;
  run.ys = undefined;
  run.width = pen - firstPen;
  run.left = hasInk ? left : 0;
  run.top = hasInk ? top : 0;
  run.right = hasInk ? right : 0;
  run.bottom = hasInk ? bottom : 0;
  return run;
}
