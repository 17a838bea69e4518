/** What a run is painted with, and which sprites make each of its layers. */

import { areaOf, type Box, NO_BOX, shift, union } from '../font/box.js';
import type { Sprite } from '../font/model.js';
import type { Run } from '../text/run.js';
import type { Color } from './color.js';
import { spriteBox } from './mask.js';

export interface PaintStyle {
  color: Color;
  /** 0 for none, here and in `outline`. */
  matte: Color;
  outline: Color;
  /** CSS px. */
  shadow: { x: number; y: number; blur: number; color: Color } | undefined;
  underline: boolean;
  strikethrough: boolean;
}

/** A run is painted in up to three layers. These are their bits, from the top layer down. */
export const FILLS = 1;
export const OUTLINES = 2;
export const SHADOW = 4;
export const ALL_LAYERS = FILLS | OUTLINES | SHADOW;

export const hasEffects = (style: PaintStyle) =>
  style.outline || style.shadow || style.underline || style.strikethrough;

/** Visits the sprites of the fills, the outlines or both, each with its origin relative to the run's. */
export function eachSprite(
  run: Run,
  style: PaintStyle,
  layers: number,
  visit: (sprite: Sprite, x: number, y: number) => void,
): void {
  for (let i = 0; i < run.count; i++) {
    const glyph = run.glyphs[i];
    const y = run.ys ? run.ys[i] : 0;
    if (layers & FILLS) visit(glyph, run.xs[i], y);
    if (layers & OUTLINES && style.outline && glyph.outline) visit(glyph.outline, run.xs[i], y);
  }
  if (!(layers & FILLS && run.count && run.width > 0)) return;
  const { line } = run.font;
  const visitLine = (top: number, height: number) =>
    visit({ left: 0, top, width: run.width, height }, run.xs[0], 0);
  if (style.underline) visitLine(line.underlineTop, line.underlineThickness);
  if (style.strikethrough) visitLine(line.strikethroughTop, line.strikethroughThickness);
}

/** The shadow's offset and the radius of each box blur, in device px. As in Canvas, sigma is half the blur. */
export function shadowGeometry(
  run: Run,
  { x, y, blur }: NonNullable<PaintStyle['shadow']>,
): [x: number, y: number, radius: number] {
  const toDevice = (css: number) => Math.floor(css * run.font.properties.pixelDensity + 0.5);
  return [toDevice(x), toDevice(y), blur > 0 ? Math.max(1, toDevice(blur / 2)) : 0];
}

/** The whole pixels that a run paints, from its origin. */
export function paintedBox(run: Run, style: PaintStyle): Box {
  if (!hasEffects(style) && !run.font.isScaled) return run;
  let box = NO_BOX;
  eachSprite(run, style, FILLS | OUTLINES, (sprite, x, y) => {
    box = union(box, spriteBox(sprite, x, y));
  });
  if (!areaOf(box)) return NO_BOX;
  if (!style.shadow) return box;
  const [x, y, radius] = shadowGeometry(run, style.shadow);
  return union(box, shift(box, x, y, 3 * radius));
}
