/**
 * Turns a run of scalable glyphs into one of bitmaps on whole pixels, which is all that the compositor knows.
 * Positions here are counted in steps. A step is a quarter of a device pixel, and a glyph has a bitmap for each.
 */
import { areaOf, type Box, boxOf, intersect, NO_BOX, roundOut, shift, union } from '../font/box.js';
import { IDENTITY, type Matrix } from '../font/matrix.js';
import type { Glyph } from '../font/model.js';
import type { ReadyFont, ReadyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import { isScalable, outlineWidthOf } from '../text/scaled-font.js';
import { addOutline, bitmapBox, createBitmap, glyphMatrix, SUBPIXEL_STEPS } from './glyph-bitmaps.js';
import { hasEffects, type PaintStyle, paintedBox, shadowGeometry } from './paint-style.js';
import type { PlacedRun } from './placed-run.js';
import { cachedRun } from './run-cache.js';
import { pooledRun } from './run-pool.js';
import { keep, type Strike, strikeFor } from './strikes.js';

/** A larger glyph is rasterized only where it shows, and is not kept. */
const MAX_KEPT_PIXELS = 2 ** 18;
/**
 * Added to a position before it is rounded, in px. Where one engine's transform gives 0.5, another's may give
 * 0.4999999, and the two would round apart. This moves each tie to a number on which text seldom lands.
 */
const ROUNDING_BIAS = 1 / 401;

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

/** Device px as the nearest number of steps. */
export const toSteps = (device: number) => Math.floor((device + ROUNDING_BIAS) * SUBPIXEL_STEPS + 0.5);

/** The same, on a whole pixel. */
const toWholeSteps = (device: number) => Math.floor(device + ROUNDING_BIAS + 0.5) * SUBPIXEL_STEPS;

const wholePart = (steps: number) => Math.floor(steps / SUBPIXEL_STEPS);

const stepOf = (steps: number) => steps & (SUBPIXEL_STEPS - 1);

/** Numbers the subpixel positions within one pixel. */
const positionOf = (stepsX: number, stepsY: number) => stepOf(stepsY) * SUBPIXEL_STEPS + stepOf(stepsX);

/** Where ink can lie and still show within `clip`: there, or by its shadow or its outline. */
function reachingInto(clip: Box, run: Run, style: PaintStyle, font: ReadyFont): Box {
  const outline = style.outline ? Math.ceil(outlineWidthOf(font)) + 1 : 0;
  if (!style.shadow) return shift(clip, 0, 0, outline);
  const [x, y, radius] = shadowGeometry(run, style.shadow);
  return shift(union(clip, shift(clip, -x, -y, 3 * radius)), 0, 0, outline);
}

/** One run on its way to bitmaps. Its origin is in steps. */
interface Job {
  /** Takes the bitmaps. It may be the very run that has the glyphs. */
  target: Run;
  style: PaintStyle;
  placement: Placement;
  originX: number;
  originY: number;
}

/** Rasterizes a glyph that stands at a position on the canvas, in steps. */
function addBitmap(job: Job, strike: Strike, glyph: ReadyGlyph, stepsX: number, stepsY: number): ReadyGlyph {
  const { matrix = IDENTITY, variant, clip } = job.placement;
  const source = glyph.design ?? glyph;
  const design = variant ? variant.designOf(glyph) : source;
  const toBitmap = glyphMatrix(glyph.font, matrix, stepOf(stepsX), stepOf(stepsY));
  const box = bitmapBox(design, toBitmap);
  const reach = reachingInto(clip, job.target, job.style, glyph.font);
  const shown = intersect(box, shift(reach, -wholePart(stepsX), -wholePart(stepsY)));
  const isWorthKeeping = areaOf(box) === 0 || (areaOf(shown) > 0 && areaOf(box) <= MAX_KEPT_PIXELS);
  const bitmap = createBitmap(glyph, design, toBitmap, isWorthKeeping ? box : shown);
  if (isWorthKeeping) keep(strike, source, positionOf(stepsX, stepsY), bitmap);
  // A run with a glyph that is cut or left out is right only where it stands now.
  else job.target.cacheKey = undefined;
  return bitmap;
}

/** A colour glyph keeps its colours, but for layers that ask for the text's. */
function withTextColor(glyph: ReadyGlyph, { color }: PaintStyle): ReadyGlyph {
  const design = glyph.design?.inTextColor?.(color);
  return design ? { ...glyph, design } : glyph;
}

function fillWithBitmaps(job: Job, { glyphs, xs, count }: Run): void {
  const { target, originX, originY } = job;
  const { matrix = IDENTITY, variant } = job.placement;
  const [wholeX, wholeY] = [wholePart(originX), wholePart(originY)];
  let font: ReadyFont | undefined;
  let strike: Strike | undefined;
  target.ys = matrix.b ? [] : undefined;
  for (let i = 0; i < count; i++) {
    const glyph = glyphs[i].isColor ? withTextColor(glyphs[i], job.style) : glyphs[i];
    let stepsX = originX + toSteps(matrix.a * xs[i]);
    const stepsY = target.ys ? originY + toSteps(matrix.b * xs[i]) : originY;
    let bitmap = glyph;
    if (glyph.design || variant) {
      if (!strike || glyph.font !== font) {
        font = glyph.font;
        strike = strikeFor(font, matrix, variant?.key ?? '');
      }
      const kept = strike.get(glyph.design ?? glyph)?.[positionOf(stepsX, stepsY)];
      bitmap = kept ?? addBitmap(job, strike, glyph, stepsX, stepsY);
      if (job.style.outline) addOutline(bitmap);
    } else {
      // A fixed font's glyph goes to the nearest whole pixel.
      stepsX += SUBPIXEL_STEPS / 2;
    }
    target.glyphs[i] = bitmap;
    target.xs[i] = wholePart(stepsX) - wholeX;
    target.ys?.push(wholePart(stepsY) - wholeY);
  }
}

function inkBoxOf({ glyphs, xs, ys, count }: Run): Box {
  const box = boxOf(Infinity, Infinity, -Infinity, -Infinity);
  for (let i = 0; i < count; i++) {
    const { width, height } = glyphs[i];
    if (!width) continue;
    const left = xs[i] + glyphs[i].left;
    const top = (ys ? ys[i] : 0) + glyphs[i].top;
    if (left < box.left) box.left = left;
    if (top < box.top) box.top = top;
    if (left + width > box.right) box.right = left + width;
    if (top + height > box.bottom) box.bottom = top + height;
  }
  return box.left < box.right ? roundOut(box) : NO_BOX;
}

/** The result is good until the next run is placed or rasterized, unless a batch holds it. */
export function rasterizeRun(run: Run, style: PaintStyle, isExact: boolean, placement: Placement): PlacedRun {
  const { a, b } = placement.matrix ?? IDENTITY;
  // A horizontal baseline (b is 0) gets a whole y, and a vertical one (a is 0) a whole x, which keeps letters sharp.
  const originX = a && isScalable(run.font) ? toSteps(placement.x) : toWholeSteps(placement.x);
  const originY = b ? toSteps(placement.y) : toWholeSteps(placement.y);
  const key = placement.key && `${positionOf(originX, originY)}@${placement.key}`;
  let target = key && cachedRun(key);
  if (!target) {
    target = pooledRun(run.font, run.count);
    target.font = run.font;
    target.count = run.count;
    target.width = run.width;
    target.cacheKey = key;
    fillWithBitmaps({ target, style, placement, originX, originY }, run);
    Object.assign(target, inkBoxOf(target));
  }
  const [x, y] = [wholePart(originX), wholePart(originY)];
  const box = shift(hasEffects(style) ? paintedBox(target, style) : target, x, y);
  return { run: target, style, x, y, box, isExact };
}
