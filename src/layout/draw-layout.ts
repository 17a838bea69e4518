import { intersect, shift } from '../font/box.js';
import { wrong } from '../font/checks.js';
import { batch, drawRun } from '../paint/draw.js';
import type { DrawingContext } from '../paint/host-canvas.js';
import { type PaintStyle, paintedBox } from '../paint/paint-style.js';
import { checkContext, checkPosition } from '../runtime/arguments.js';
import { type DrawResult, metricsStatus, noMetricsStatus } from '../runtime/draw-text.js';
import { readyPixels } from '../runtime/pixels.js';
import { styleOf, type TextOptions } from '../runtime/text-properties.js';
import { firstOrLast, type Row, round } from '../text/paragraph/model.js';
import type { ReadyFont } from '../text/ready-font.js';
import { Layout, sheetOf } from './layout.js';
import { refuseColorSlips } from './options.js';
import { inLayers, paintsOf } from './paints.js';
import { joinMissing, type Sheet } from './sheet.js';

export type DrawOptions = Pick<
  TextOptions,
  'textColor' | 'matteColor' | 'outlineColor' | 'shadow' | 'underline' | 'strikethrough'
>;

const reaches = new WeakMap<ReadyFont, number>();

/** How far from the baseline anything of a font can lie. */
function reachOf(font: ReadyFont): number {
  let reach = reaches.get(font);
  if (reach === undefined) {
    // The box of a missing character is at least 15 px high, however small the font.
    reach = 16 + Object.values(font.line).reduce((sum, value) => sum + Math.abs(value), 0) / 2;
    for (const glyph of font.pages.flat()) {
      const { top, height } = glyph.outline ?? glyph;
      reach = Math.max(reach, -top, top + height);
    }
    reaches.set(font, reach);
  }
  return reach;
}

/** The rows that can paint between two heights, so that a long text costs only what shows. At least one. */
function rowsBetween(
  { content, flow: { rows } }: Sheet,
  { shadow }: PaintStyle,
  top: number,
  bottom: number,
): Row[] {
  let reach = 0;
  for (const { fonts, invariant } of new Set(content.fonts.map(({ chain }) => chain))) {
    reach = Math.max(reach, ...fonts.map(reachOf), invariant ? reachOf(invariant) : 0);
  }
  if (shadow) reach += (Math.abs(shadow.y) + 2 * shadow.blur) * content.density + 4;
  const first = firstOrLast(rows, (row) => Math.max(row.bottom, row.baseline) + reach > top);
  const last = firstOrLast(rows, (row) => Math.min(row.top, row.baseline) - reach >= bottom);
  return rows.slice(first, Math.max(first, last) + 1);
}

/** Draws a layout with its top left corner at a position in CSS px. The context's transform is ignored. */
export function drawLayout(
  ctx: DrawingContext,
  layout: Layout,
  xCss: number,
  yCss: number,
  options?: DrawOptions | null,
): DrawResult {
  checkContext(ctx);
  if (!(layout instanceof Layout)) wrong('layout', layout, 'what layoutText returned');
  checkPosition(xCss, yCss);
  const style = styleOf(options);
  refuseColorSlips('options', options);
  const sheet = sheetOf(layout);
  if (!sheet) return { rendered: false, status: layout.status };
  if (sheet.unloaded) return { rendered: false, status: noMetricsStatus(sheet.unloaded) };

  const left = round(xCss * sheet.content.density);
  const top = round(yCss * sheet.content.density);
  const clip = shift(sheet.clip, left, top);
  const rows = rowsBetween(
    sheet,
    style,
    Math.max(0, clip.top) - top,
    Math.min(ctx.canvas.height, clip.bottom) - top,
  );
  const runs = rows.flatMap((row) => sheet.piecesOf(row).map(({ run }) => run));
  let status = metricsStatus(joinMissing(runs), sheet.settings.style);
  if (status.code) return { rendered: false, status };
  status = readyPixels(runs, status);

  batch(ctx, () => {
    for (const { run, row, style: own } of inLayers(
      rows.flatMap((row) => paintsOf(sheet, row, style)),
      style,
    )) {
      const [x, y] = [left + row.x, top + row.baseline];
      drawRun(ctx, { run, style: own, x, y, box: intersect(shift(paintedBox(run, own), x, y), clip) });
    }
  });
  return { rendered: true, status };
}
