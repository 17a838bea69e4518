/** Measuring and drawing one line, and the status of each. */
import { type FontProperties, wrong } from '../font/font-properties.js';
import { MAX_TEXT_LENGTH } from '../font/limits.js';
import { RIGHT_TO_LEFT } from '../font/model.js';
import { drawStroke, isBatching } from '../paint/draw.js';
import type { DrawingContext } from '../paint/host-canvas.js';
import { hasEffects, paintedBox } from '../paint/ink.js';
import { shift } from '../paint/surface.js';
import type { FontChain } from '../text/font-chain.js';
import { pickGlyphs } from '../text/pick-glyphs.js';
import { placeGlyphs } from '../text/place-glyphs.js';
import { reverseRightToLeftWords } from '../text/reverse-glyphs.js';
import { createRun, type Run } from '../text/run.js';
import type { Status } from './status.js';
import { chainFor, type FontId, MIN_SIZE, propertiesOf } from './store.js';
import { type Style, styleOf, type TextOptions } from './text-properties.js';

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
/** A longer text gets a run of its own, so that the shared one stays small. */
const SHARED_RUN_LENGTH = 1024;

export function checkText(text: string): void {
  if (typeof text !== 'string') wrong('text', text, 'a string');
  if (text.length > MAX_TEXT_LENGTH) wrong('text length', text.length, `at most ${MAX_TEXT_LENGTH}`);
}

export function checkContext(ctx: DrawingContext): void {
  if (typeof ctx?.drawImage !== 'function') wrong('ctx', ctx, 'a 2D context');
}

export function checkPosition(x: number, y: number): void {
  if (!Number.isFinite(x)) wrong('x', x, 'a finite number');
  if (!Number.isFinite(y)) wrong('y', y, 'a finite number');
}

export const noMetricsStatus = ({ fontSize }: FontProperties): Status =>
  fontSize < MIN_SIZE
    ? { code: 1, requiresMinSize: true, requestedSize: fontSize, minSize: MIN_SIZE }
    : { code: 1 };

/** Code 0, or 2 where characters are missing and the style says to fail. */
export const metricsStatus = (missingChars: Set<string> | undefined, style: Style): Status =>
  missingChars ? { code: style.missingGlyph === 'fail' ? 2 : 0, missingChars } : SUCCESS;

/** Decodes the pixels that runs need, and turns `status` into code 3 or 4 where some are not loaded. */
export function readyPixels(runs: readonly Run[], status: Status): Status {
  let missingAtlasChars: Set<string> | undefined;
  let hasPixels = false;
  for (const { glyphs, count } of runs) {
    for (let i = 0; i < count; i++) {
      const glyph = glyphs[i];
      if (!glyph.width) continue;
      if (!glyph.pixels) glyph.font.fillPage(glyph.page);
      if (!glyph.pixels) missingAtlasChars = (missingAtlasChars ?? new Set()).add(glyph.text);
      else if (glyph.page >= 0) hasPixels = true;
    }
  }
  hasPixels ||= !runs.length || runs.some((run) => run.font.hasAtlas());
  if (hasPixels && !missingAtlasChars) return status;
  return {
    ...status,
    code: hasPixels ? 4 : 3,
    placeholdersUsed: true,
    missingAtlasChars: missingAtlasChars ?? new Set(),
  };
}

function placeLine(chain: FontChain, text: string, style: Style, isKept: boolean): Run {
  const run = isKept || text.length > SHARED_RUN_LENGTH ? createRun(chain.font) : chain.sharedRun;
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

  const run = placeLine(chain, text, style, false);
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

const styleKeys = new WeakMap<Style, string>();

function keyOf(style: Style): string {
  let key = styleKeys.get(style);
  if (!key) {
    key = JSON.stringify(Object.values(style));
    styleKeys.set(style, key);
  }
  return key;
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

  const run = placeLine(chain, text, style, isBatching(ctx));
  let status = metricsStatus(run.missing, style);
  if (status.code) return { rendered: false, status };
  status = readyPixels([run], status);

  const density = properties.pixelDensity;
  const baseline = style.baseline === 'alphabetic' ? 0 : chain.font.line[style.baseline];
  const x = Math.floor(xCss * density - style.share * run.width + 0.5);
  const y = Math.floor(yCss * density - baseline + 0.5);
  const key = () => `,${chain.id}${keyOf(style)}${text}`;
  drawStroke(ctx, { run, ink: style, x, y, box: shift(paintedBox(run, style), x, y), key });
  return { rendered: true, status };
}
