/** Turns a run of scalable glyphs into one of bitmaps on whole pixels, which is all that the compositor knows. */
import {
  areaOf,
  type Box,
  boxOf,
  heightOf,
  intersect,
  NO_BOX,
  roundOut,
  shift,
  union,
  widthOf,
} from '../font/box.js';
import { MAX_PAGE_PIXELS } from '../font/limits.js';
import { IDENTITY, type Matrix, matrixOf, transformBox } from '../font/matrix.js';
import { type DrawnSprite, FULL_LEVELS, type Glyph } from '../font/model.js';
import { growOutline } from '../font/outline.js';
import { quantizeCoverage } from '../font/sprite.js';
import { renderDrawing } from '../raster/render-drawing.js';
import { type ReadyFont, type ReadyGlyph, readyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import { isScalable, outlineWidthOf } from '../text/scaled-font.js';
import { hasEffects, type PaintStyle, paintedBox, shadowGeometry } from './paint-style.js';
import type { PlacedRun } from './placed-run.js';
import { cachedRun } from './run-cache.js';
import { pooledRun } from './run-pool.js';
import { charge, type Strike, strikeFor } from './strikes.js';

/** A glyph starts on one of this many positions across a pixel. */
export const SUBPIXEL_STEPS = 4;
/** A larger glyph is rasterized only where it shows, and is not kept. */
const MAX_KEPT_PIXELS = 2 ** 18;
/** In px. It moves the edges of rounding off numbers such as 0.125 and 0.5, around which engines' transforms differ. */
const EDGE_SHIFT = 1 / 401;

/** Other drawings for a run's glyphs, such as their strokes. */
export interface Variant {
  /** Equal for variants that give a glyph the same drawing. */
  key: string;
  /** In units of `glyph.font.scale` px. It is asked only for a bitmap that is not kept yet. */
  designOf(glyph: ReadyGlyph): Glyph;
}

export interface Placement {
  /** The run's origin on the canvas, in device px, unrounded. */
  x: number;
  y: number;
  /** The part of the canvas that can be drawn on. */
  clip: Box;
  /** Takes the run's px to device px, around its origin. Pass the same object for the same transform. */
  matrix?: Matrix;
  /** With one, the glyphs of fixed fonts are rasterized too. */
  variant?: Variant;
  /** Names the run, its style, the matrix and the variant, for the run cache. Without one nothing is cached. */
  key?: string;
}

/** The nearest subpixel position, in steps. */
export const toSteps = (device: number) => Math.floor((device + EDGE_SHIFT) * SUBPIXEL_STEPS + 0.5);

/** The same, on a whole pixel. */
const toWholeSteps = (device: number) => Math.floor(device + EDGE_SHIFT + 0.5) * SUBPIXEL_STEPS;

const wholePart = (steps: number) => Math.floor(steps / SUBPIXEL_STEPS);

/** The transform from a glyph's font units to the device px of its bitmap. */
const glyphMatrix = ({ scale }: ReadyFont, { a, b, c, d }: Matrix, stepX: number, stepY: number) =>
  matrixOf(a * scale, b * scale, c * scale, d * scale, stepX / SUBPIXEL_STEPS, stepY / SUBPIXEL_STEPS);

const designBox = ({ left, top, width, height }: Glyph) => boxOf(left, top, left + width, top + height);

/** The whole pixels that a design touches. */
const bitmapBox = (design: Glyph, matrix: Matrix) =>
  design.width ? roundOut(transformBox(designBox(design), matrix)) : NO_BOX;

/** A design's pixels within `area`. Until its page is loaded it has none, and is painted as a rectangle. */
function createBitmap(glyph: ReadyGlyph, design: Glyph, matrix: Matrix, area: Box): ReadyGlyph {
  if (!areaOf(area)) area = NO_BOX;
  if (areaOf(area) > MAX_PAGE_PIXELS) {
    throw new RangeError(`A glyph would take ${areaOf(area)} pixels; the limit is ${MAX_PAGE_PIXELS}`);
  }
  const { left, top } = area;
  const { drawing, isColor } = design;
  const bitmap = readyGlyph(
    { text: glyph.text, advance: 0, left, top, width: widthOf(area), height: heightOf(area), isColor },
    glyph.font,
  );
  if (drawing && bitmap.width) {
    const pixels = renderDrawing(drawing, designBox(design), matrix, area);
    bitmap.pixels = isColor ? pixels : quantizeCoverage(pixels, glyph.font.levels ?? FULL_LEVELS);
  }
  return bitmap;
}

/** Gives a bitmap its outline layer, if its font has one. */
export function addOutline(bitmap: ReadyGlyph): void {
  const { font } = bitmap;
  if (bitmap.outline || !bitmap.pixels || !font.outlineWidth || !isScalable(font)) return;
  bitmap.outline = growOutline(bitmap as DrawnSprite, outlineWidthOf(font), font.levels ?? FULL_LEVELS);
  charge(bitmap.outline.width * bitmap.outline.height);
}

/** The whole pixels that an upright scalable glyph touches at a subpixel position. */
export const uprightBox = (glyph: ReadyGlyph, step: number) =>
  bitmapBox(glyph.design as Glyph, glyphMatrix(glyph.font, IDENTITY, step, 0));

export const uprightBitmap = (glyph: ReadyGlyph, step: number) =>
  createBitmap(
    glyph,
    glyph.design as Glyph,
    glyphMatrix(glyph.font, IDENTITY, step, 0),
    uprightBox(glyph, step),
  );

/** Where ink can lie and still show within `clip`: there, or by its shadow or its outline. */
function reachingInto(clip: Box, run: Run, style: PaintStyle, font: ReadyFont): Box {
  const outline = style.outline ? Math.ceil(outlineWidthOf(font)) + 1 : 0;
  if (!style.shadow) return shift(clip, 0, 0, outline);
  const [x, y, radius] = shadowGeometry(run, style.shadow);
  return shift(union(clip, shift(clip, -x, -y, 3 * radius)), 0, 0, outline);
}

/**
 * Fills `target`, which may be `run` itself, with bitmaps. The origin is in steps.
 * Returns false if glyphs that do not show were cut or left out.
 */
function fillWithBitmaps(
  target: Run,
  run: Run,
  style: PaintStyle,
  placement: Placement,
  originX: number,
  originY: number,
): boolean {
  const { matrix = IDENTITY, variant, clip } = placement;
  const { glyphs, xs, count } = run;
  const [wholeX, wholeY] = [wholePart(originX), wholePart(originY)];
  const startX = originX - wholeX * SUBPIXEL_STEPS;
  const startY = originY - wholeY * SUBPIXEL_STEPS;
  const ys: number[] | undefined = matrix.b ? [] : undefined;
  let isWhole = true;
  let font: ReadyFont | undefined;
  let strike: Strike | undefined;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];

  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i];
    const stepsX = startX + toSteps(matrix.a * xs[i]);
    const stepsY = startY + toSteps(matrix.b * xs[i]);
    let x = wholePart(stepsX);
    const y = wholePart(stepsY);
    let bitmap: ReadyGlyph | undefined = glyph;
    if (glyph.design || variant) {
      if (!strike || glyph.font !== font) {
        font = glyph.font;
        strike = strikeFor(font, matrix, variant?.key ?? '');
      }
      const source = glyph.design ?? glyph;
      const stepX = stepsX - x * SUBPIXEL_STEPS;
      const stepY = stepsY - y * SUBPIXEL_STEPS;
      const position = stepY * SUBPIXEL_STEPS + stepX;
      bitmap = strike.get(source)?.[position];
      if (!bitmap) {
        const design = variant ? variant.designOf(glyph) : source;
        const toBitmap = glyphMatrix(font, matrix, stepX, stepY);
        const box = bitmapBox(design, toBitmap);
        const shown = intersect(box, shift(reachingInto(clip, run, style, font), -wholeX - x, -wholeY - y));
        const isKept = areaOf(box) <= MAX_KEPT_PIXELS && (areaOf(shown) > 0 || !areaOf(box));
        bitmap = createBitmap(glyph, design, toBitmap, isKept ? box : shown);
        if (isKept) {
          const bitmaps = strike.get(source) ?? [];
          bitmaps[position] = bitmap;
          strike.set(source, bitmaps);
          charge(areaOf(box));
        } else isWhole = false;
      }
      if (style.outline) addOutline(bitmap);
    } else {
      // A fixed font's glyph, as a fallback, goes to the nearest whole pixel.
      x = wholePart(stepsX + SUBPIXEL_STEPS / 2);
    }
    target.glyphs[i] = bitmap;
    target.xs[i] = x;
    ys?.push(y);
    if (!bitmap.width) continue;
    left = Math.min(left, x + bitmap.left);
    top = Math.min(top, y + bitmap.top);
    right = Math.max(right, x + bitmap.left + bitmap.width);
    bottom = Math.max(bottom, y + bitmap.top + bitmap.height);
  }

  Object.assign(target, left < right ? roundOut(boxOf(left, top, right, bottom)) : NO_BOX);
  target.font = run.font;
  target.count = count;
  target.width = run.width;
  target.ys = ys;
  return isWhole;
}

/** The result is good until the next run is placed or rasterized, unless a batch holds it. */
export function rasterizeRun(run: Run, style: PaintStyle, isExact: boolean, placement: Placement): PlacedRun {
  const { a, b } = placement.matrix ?? IDENTITY;
  const isOnWholePixels = !placement.variant && !isScalable(run.font);
  // A level or upright baseline lies on a whole pixel, which keeps the letters' feet sharp.
  const originX = a && !isOnWholePixels ? toSteps(placement.x) : toWholeSteps(placement.x);
  const originY = b ? toSteps(placement.y) : toWholeSteps(placement.y);
  const x = wholePart(originX);
  const y = wholePart(originY);
  const key =
    placement.key && `${originX - x * SUBPIXEL_STEPS}${originY - y * SUBPIXEL_STEPS}${placement.key}`;
  let bitmaps = key && cachedRun(key);
  if (!bitmaps) {
    bitmaps = pooledRun(run.font, run.count);
    bitmaps.cacheKey = undefined;
    if (fillWithBitmaps(bitmaps, run, style, placement, originX, originY)) bitmaps.cacheKey = key;
  }
  const box = shift(hasEffects(style) ? paintedBox(bitmaps, style) : bitmaps, x, y);
  return { run: bitmaps, style, x, y, box, isExact };
}
