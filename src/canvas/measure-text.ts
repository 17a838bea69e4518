import { type Box, NO_BOX, union } from '../font/box.js';
import { matrixOf, transformBox } from '../font/matrix.js';
import { boxOfSprite } from '../font/sprite.js';
import type { Variant } from '../paint/rasterize-run.js';
import type { TextMetrics } from '../runtime/draw-text.js';
import { readyPixels } from '../runtime/pixels.js';
import type { Run } from '../text/run.js';
import type { Line } from './prepare-text.js';
import { fillVariant } from './variants.js';

/** Canvas's `TextMetrics`: CSS px from the alignment point and the baseline in force. */
export interface CanvasTextMetrics extends TextMetrics {
  emHeightAscent: number;
  emHeightDescent: number;
  /** These three are positive for a baseline above the one in force. */
  hangingBaseline: number;
  alphabeticBaseline: number;
  ideographicBaseline: number;
}

/** In CSS px. A font this small is meant to be scaled up. */
const MIN_ROUNDED_ASCENT = 3;

function inkOfVariant(run: Run, variant: Variant): Box {
  readyPixels([run], { code: 0 });
  let ink = NO_BOX;
  for (let i = 0; i < run.count; i++) {
    const { scale } = run.glyphs[i].font;
    const box = boxOfSprite(variant.designOf(run.glyphs[i]));
    ink = union(ink, transformBox(box, matrixOf(scale, 0, 0, scale, run.xs[i], 0)));
  }
  return ink;
}

export function metricsOf({ run, selection, width, alignment, baseline }: Line): CanvasTextMetrics {
  const { density, chain } = selection;
  const { line, isScaled } = chain.font;
  const variant = fillVariant(selection);
  const ink = variant ? inkOfVariant(run, variant) : run;
  const anchor = alignment * width;
  // Browsers round these two, and libraries such as Konva place their lines by them.
  const isRounded = isScaled && line.ascent >= MIN_ROUNDED_ASCENT * density;
  const ascent = isRounded ? Math.round(line.ascent / density) : line.ascent / density;
  const descent = isRounded ? Math.round(line.descent / density) : line.descent / density;
  // Adding 0 turns -0 into 0.
  return {
    width,
    actualBoundingBoxLeft: anchor - ink.left / density + 0,
    actualBoundingBoxRight: ink.right / density - anchor,
    actualBoundingBoxAscent: baseline - ink.top / density,
    actualBoundingBoxDescent: ink.bottom / density - baseline,
    fontBoundingBoxAscent: baseline + ascent,
    fontBoundingBoxDescent: descent - baseline,
    emHeightAscent: baseline - line.top / density,
    emHeightDescent: line.bottom / density - baseline,
    hangingBaseline: baseline - line.hanging / density,
    alphabeticBaseline: baseline,
    ideographicBaseline: baseline - line.ideographic / density,
  };
}
