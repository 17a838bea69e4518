/** Measuring and drawing one line, and the status of each. */

import { shift } from '../font/box.js';
import { checkNumber, checkType, wrong } from '../font/checks.js';
import type { FontProperties } from '../font/font-properties.js';
import { MAX_TEXT_LENGTH } from '../font/limits.js';
import { RIGHT_TO_LEFT } from '../font/model.js';
import { inkedSprites } from '../font/sprite.js';
import { drawRun } from '../paint/draw.js';
import type { DrawingContext } from '../paint/host-canvas.js';
import { hasEffects, paintedBox } from '../paint/paint-style.js';
import { cachedRun } from '../paint/run-cache.js';
import { MAX_CACHED_TEXT_LENGTH, pooledRun } from '../paint/run-pool.js';
import type { FontChain } from '../text/font-chain.js';
import { pickGlyphs } from '../text/pick-glyphs.js';
import { placeGlyphs } from '../text/place-glyphs.js';
import type { ReadyFont } from '../text/ready-font.js';
import { reverseRightToLeftWords } from '../text/reverse-glyphs.js';
import type { Run } from '../text/run.js';
import { attempt } from './register.js';
import type { Status } from './status.js';
import { chainFor, type FontId, MIN_SIZE, propertiesOf } from './store.js';
import { keyOf, type Style, styleOf, type TextOptions } from './text-properties.js';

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

export const checkText = (text: string) =>
  checkNumber('text length', checkType('text', text, 'string').length, 0, MAX_TEXT_LENGTH);

export function checkContext(ctx: DrawingContext): void {
  if (!ctx?.drawImage) wrong('ctx', ctx, 'a 2D context');
}

export function checkPosition(x: number, y: number): void {
  checkNumber('x', x);
  checkNumber('y', y);
}

export const noMetricsStatus = ({ fontSize }: FontProperties): Status =>
  fontSize < MIN_SIZE
    ? { code: 1, requiresMinSize: true, requestedSize: fontSize, minSize: MIN_SIZE }
    : { code: 1 };

/** Code 0, or 2 where characters are missing and the style says to fail. */
export const metricsStatus = (missingChars: Set<string> | undefined, style: Style): Status =>
  missingChars ? { code: style.missingGlyph === 'fail' ? 2 : 0, missingChars } : SUCCESS;

/** Decodes a page's pixels into its glyphs, if the page is loaded. */
export function fillPage({ atlas, pages, properties }: ReadyFont, index: number): void {
  attempt(`draw ${properties.idString}`, () => atlas.get(index)?.fill(inkedSprites(pages[index])));
}

/** Decodes the pixels that runs need, and turns `status` into code 3 or 4 where some are not loaded. */
export function readyPixels(runs: readonly Run[], status: Status): Status {
  let missingAtlasChars: Set<string> | undefined;
  let hasPixels = !runs.length;
  for (const { glyphs, count, font } of runs) {
    if (font.atlas.size) hasPixels = true;
    for (let i = 0; i < count; i++) {
      const glyph = glyphs[i];
      if (!glyph.width) continue;
      if (!glyph.pixels) fillPage(glyph.font, glyph.page);
      if (!glyph.pixels) missingAtlasChars = (missingAtlasChars ?? new Set()).add(glyph.text);
      else if (glyph.page >= 0) hasPixels = true;
    }
  }
  if (hasPixels && !missingAtlasChars) return status;
  return {
    ...status,
    code: hasPixels ? 4 : 3,
    placeholdersUsed: true,
    missingAtlasChars: missingAtlasChars ?? new Set(),
  };
}

/** With a key, a run that holds the line already is used as it is: frames mostly repeat the one before. */
export function placeLine(chain: FontChain, text: string, style: Style, key?: string): Run {
  const run = (key && cachedRun(key)) || pooledRun(chain.font, text.length);
  // A caller may change the set of missing characters, so each gets its own.
  if (key && run.cacheKey === key && !run.missing) return run;
  run.cacheKey = key;
  pickGlyphs(run, chain, text, style.missingGlyph);
  if (run.traits & RIGHT_TO_LEFT) reverseRightToLeftWords(run);
  return placeGlyphs(run, style);
}

export function measureText(text: string, font: FontId, options?: TextOptions | null): MeasureResult {
  checkText(text);
  const properties = propertiesOf(font);
  const style = styleOf(options);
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

/** Names all in a style that decides a run's pixels. The usual styles get a short name, which is quick to look up. */
function inkKey(style: Style): string | number {
  const { missingGlyph, color } = style;
  const isUsual =
    style.isKerningEnabled &&
    typeof missingGlyph === 'string' &&
    !(style.letterSpacing || style.wordSpacing || style.matte || hasEffects(style));
  if (!isUsual) return style.key ?? keyOf(style);
  return missingGlyph === 'fail' ? color : missingGlyph + color;
}

export function drawText(
  ctx: DrawingContext,
  text: string,
  xCss: number,
  yCss: number,
  font: FontId,
  options?: TextOptions | null,
): DrawResult {
  checkContext(ctx);
  checkText(text);
  checkPosition(xCss, yCss);
  const properties = propertiesOf(font);
  const style = styleOf(options);
  const chain = chainFor(properties, text);
  if (!chain) return { rendered: false, status: noMetricsStatus(properties) };

  const key = text.length > MAX_CACHED_TEXT_LENGTH ? undefined : `${chain.id},${inkKey(style)},${text}`;
  const run = placeLine(chain, text, style, key);
  let status = metricsStatus(run.missing, style);
  if (status.code) return { rendered: false, status };
  status = readyPixels([run], status);

  const density = properties.pixelDensity;
  const baseline = style.baseline === 'alphabetic' ? 0 : chain.font.line[style.baseline];
  const x = Math.floor(xCss * density - style.share * run.width + 0.5);
  const y = Math.floor(yCss * density - baseline + 0.5);
  drawRun(ctx, { run, style, x, y, box: shift(paintedBox(run, style), x, y) });
  return { rendered: true, status };
}
