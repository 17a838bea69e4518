import { intersect, shift } from '../font/box.js';
import { wrong } from '../font/checks.js';
import { drawRuns } from '../paint/draw.js';
import { canvasBox } from '../paint/draw-on-host.js';
import type { DrawingContext } from '../paint/host-canvas.js';
import type { PaintStyle } from '../paint/paint-style.js';
import { checkContext, checkPosition } from '../runtime/arguments.js';
import { type DrawResult, metricsStatus, noMetricsStatus } from '../runtime/draw-text.js';
import { readyPixels } from '../runtime/pixels.js';
import { styleOf, type TextOptions } from '../runtime/text-properties.js';
import { firstOrLast, type Row, round } from '../text/paragraph/model.js';
import type { ReadyFont } from '../text/ready-font.js';
import { isScalable, outlineWidthOf } from '../text/scaled-font.js';
import { type Block, joinMissing } from './block.js';
import { blockOf, Layout } from './layout.js';
import { checkNumbers, refuseColorSynonyms } from './options.js';
import { inLayers, positionRow, withBox } from './place-runs.js';
import { styledRunsOf } from './styled-runs.js';

export interface DrawOptions
  extends Pick<
    TextOptions,
    'textColor' | 'matteColor' | 'outlineColor' | 'shadow' | 'underline' | 'strikethrough' | 'exact'
  > {
  /** Draws only the text before this UTF-16 index, each glyph in its final place. */
  readonly reveal?: number;
}

/** The box of a missing character is at least this high, however small the font. */
const MIN_REACH = 16;
/** A font file's glyphs are not known ahead. Stacked marks are assumed to stay within this many line heights. */
const FONT_FILE_REACH = 4;

/** By a font's pages, which all sizes of a scalable face share. */
const glyphReaches = new WeakMap<ReadyFont['pages'], number>();

/** How far from the baseline anything of a font can lie, in device px. */
function reachOf(font: ReadyFont): number {
  const { pages, line } = font;
  if (!pages.length) return FONT_FILE_REACH * (line.ascent + line.descent) + MIN_REACH;
  let unscaled = glyphReaches.get(pages);
  if (unscaled === undefined) {
    unscaled = 0;
    for (const glyph of pages.flat()) {
      const { top, height } = glyph.outline ?? glyph;
      unscaled = Math.max(unscaled, -top, top + height);
    }
    glyphReaches.set(pages, unscaled);
  }
  const ofGlyphs = unscaled * font.scale + (isScalable(font) ? outlineWidthOf(font) + 2 : 0);
  const ofRules = Object.values(line).reduce((sum, value) => sum + Math.abs(value), 0) / 2;
  return Math.max(ofGlyphs, ofRules + MIN_REACH);
}

/** The rows that can paint between two heights, so that a long text costs only what shows. At least one. */
function rowsBetween(
  { content, flow: { rows } }: Block,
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
  refuseColorSynonyms('options', options);
  const reveal = options?.reveal ?? Infinity;
  checkNumbers({ reveal });
  const block = blockOf(layout);
  if (!block) return { rendered: false, status: layout.status };
  if (block.unloaded) return { rendered: false, status: noMetricsStatus(block.unloaded) };

  const { density, base } = block.content;
  const left = isScalable(base.font) ? xCss * density : round(xCss * density);
  const top = round(yCss * density);
  const clip = intersect(shift(block.clip, round(left), top), canvasBox(ctx));
  const rows = rowsBetween(block, style, clip.top - top, clip.bottom - top);
  const runs = rows.flatMap((row) => block.piecesOf(row).map(({ run }) => run));
  let status = metricsStatus(joinMissing(runs), block.settings.style);
  if (status.code) return { rendered: false, status };
  status = readyPixels(runs, status);

  const positioned = rows.flatMap((row) => {
    const styled = styledRunsOf(block, row, style, Math.floor(reveal));
    return positionRow(styled, { x: left + row.x, y: top + row.baseline, clip }, style);
  });
  drawRuns(
    ctx,
    inLayers(positioned, style).map((each) => withBox(each, clip)),
  );
  return { rendered: true, status };
}
