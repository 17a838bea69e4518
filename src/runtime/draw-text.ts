/** Measuring and drawing one line, and the status of each. */

import { boxOf, shift } from '../font/box.js';
import type { FontProperties } from '../font/font-properties.js';
import { RIGHT_TO_LEFT } from '../font/model.js';
import { drawRun } from '../paint/draw.js';
import type { DrawingContext } from '../paint/host-canvas.js';
import { hasEffects, paintedBox } from '../paint/paint-style.js';
import { rasterizeRun } from '../paint/rasterize-run.js';
import { cachedRun } from '../paint/run-cache.js';
import { MAX_CACHED_TEXT_LENGTH, pooledRun } from '../paint/run-pool.js';
import type { FontChain } from '../text/font-chain.js';
import { pickGlyphs } from '../text/pick-glyphs.js';
import { placeGlyphs } from '../text/place-glyphs.js';
import { reverseRightToLeftWords, startsRightToLeft } from '../text/reverse-glyphs.js';
import type { Run } from '../text/run.js';
import { checkContext, checkPosition, checkText } from './arguments.js';
import { readyPixels } from './pixels.js';
import type { Status } from './status.js';
import { chainFor, type FontId, MIN_SIZE, propertiesOf } from './store.js';
import {
  isExact,
  keyOf,
  type Style,
  styleOf,
  TEXT_DEFAULTS,
  type TextAlign,
  type TextOptions,
} from './text-properties.js';

/** CSS px from the left pen position on the alphabetic baseline, with Canvas's signs. */
export interface TextMetrics {
  width: number;
  actualBoundingBoxLeft: number;
  actualBoundingBoxRight: number;
  actualBoundingBoxAscent: number;
  actualBoundingBoxDescent: number;
  fontBoundingBoxAscent: number;
  fontBoundingBoxDescent: number;
}

export interface MeasureResult {
  metrics: TextMetrics | null;
  status: Status;
}

export interface DrawResult {
  rendered: boolean;
  status: Status;
}

const SUCCESS: Status = Object.freeze({ code: 0 });

const textOf = (text: string | number) => checkText(typeof text === 'number' ? `${text}` : text);

export const noMetricsStatus = ({ fontSize }: FontProperties): Status =>
  fontSize < MIN_SIZE
    ? { code: 1, requiresMinSize: true, requestedSize: fontSize, minSize: MIN_SIZE }
    : { code: 1 };

/** Code 0, or 2 where characters are missing and the style says to fail. */
export const metricsStatus = (missingChars: Set<string> | undefined, style: Style): Status =>
  missingChars ? { code: style.missingGlyph === 'fail' ? 2 : 0, missingChars } : SUCCESS;

/**
 * Picks and places a line's glyphs. `key` names its text, font and style. Most frames repeat the last one's labels,
 * so a cached or pooled run often has that key already, and is then returned as it is.
 */
export function placeLine(chain: FontChain, text: string, style: Style, key?: string): Run {
  const run = (key && cachedRun(key)) || pooledRun(chain.font, text.length);
  // A caller may change the set of missing characters, so each gets its own.
  if (key && run.cacheKey === key && !run.missing) return run;
  run.cacheKey = key;
  pickGlyphs(run, chain, text, style.missingGlyph, 0, text.length, style);
  if (run.traits & RIGHT_TO_LEFT) reverseRightToLeftWords(run);
  return placeGlyphs(run, style);
}

export function measureText(
  given: string | number,
  font: FontId,
  options?: TextOptions | null,
): MeasureResult {
  const text = textOf(given);
  const properties = propertiesOf(font);
  const style = styleOf(options, TEXT_DEFAULTS);
  const chain = chainFor(properties, text);
  if (!chain) return { metrics: null, status: noMetricsStatus(properties) };

  const run = placeLine(chain, text, style);
  const status = metricsStatus(run.missing, style);
  if (status.code) return { metrics: null, status };
  const box = hasEffects(style) ? paintedBox(run, style) : run;
  const density = properties.pixelDensity;
  const { line } = chain.font;
  // Adding 0 turns -0 into 0.
  const metrics = {
    width: run.width / density,
    actualBoundingBoxLeft: -box.left / density + 0,
    actualBoundingBoxRight: box.right / density,
    actualBoundingBoxAscent: -box.top / density + 0,
    actualBoundingBoxDescent: box.bottom / density,
    fontBoundingBoxAscent: line.ascent / density,
    fontBoundingBoxDescent: line.descent / density,
  };
  return { metrics, status };
}

/** Equal for styles that give a run the same pixels. The usual ones get a short key, which is quick to look up. */
function styleKey(style: Style): string | number {
  const { missingGlyph, color } = style;
  const isUsual =
    style.isKerningEnabled &&
    typeof missingGlyph === 'string' &&
    !(style.letterSpacing || style.wordSpacing || style.matte || hasEffects(style));
  if (!isUsual) return style.key ?? keyOf(style);
  return missingGlyph === 'fail' ? color : missingGlyph + color;
}

/** What part of a run's width lies to the left of x. */
function anchorOf(align: TextAlign, text: string, run: Run): number {
  if (align === 'center') return 0.5;
  if (align === 'start' || align === 'end')
    return (align === 'start') === startsRightToLeft(text, run) ? 1 : 0;
  return align === 'right' ? 1 : 0;
}

export function drawText(
  ctx: DrawingContext,
  given: string | number,
  xCss: number,
  yCss: number,
  font: FontId,
  options?: TextOptions | null,
): DrawResult {
  checkContext(ctx);
  const text = textOf(given);
  checkPosition(xCss, yCss);
  const properties = propertiesOf(font);
  const style = styleOf(options, TEXT_DEFAULTS);
  const chain = chainFor(properties, text);
  if (!chain) return { rendered: false, status: noMetricsStatus(properties) };

  const key = text.length > MAX_CACHED_TEXT_LENGTH ? undefined : `${chain.id},${styleKey(style)},${text}`;
  // A scalable run's pixels depend on where in a pixel it starts, so it gets its key when it is rasterized.
  const run = placeLine(chain, text, style, chain.hasScalable ? undefined : key);
  let status = metricsStatus(run.missing, style);
  if (status.code) return { rendered: false, status };
  status = readyPixels([run], status);

  const density = properties.pixelDensity;
  const baseline = style.baseline === 'alphabetic' ? 0 : chain.font.line[style.baseline];
  const x = xCss * density - anchorOf(style.align, text, run) * run.width;
  const y = yCss * density - baseline;
  const exact = isExact(style, chain.font);
  if (chain.hasScalable) {
    const clip = boxOf(0, 0, ctx.canvas.width, ctx.canvas.height);
    drawRun(ctx, rasterizeRun(run, style, exact, { x, y, clip, key }));
  } else {
    const [left, top] = [Math.floor(x + 0.5), Math.floor(y + 0.5)];
    drawRun(ctx, {
      run,
      style,
      x: left,
      y: top,
      box: shift(paintedBox(run, style), left, top),
      isExact: exact,
    });
  }
  return { rendered: true, status };
}
