import { type Box, boxOf, heightOf, roundOut, shift, union, widthOf } from '../font/box.js';
import { MAX_CANVAS_SIDE } from '../font/limits.js';
import { drawLayout } from '../layout/draw-layout.js';
import { blockOf, type Layout } from '../layout/layout.js';
import { Canvas } from '../node/canvas/canvas.js';

/** Lengths are in CSS px. */
export interface Framing {
  color?: string;
  background?: string;
  padding?: number;
  width?: number;
  exact?: boolean;
  reveal?: number;
}

/** The box of all the ink, in device px. */
function inkOf(layout: Layout): Box {
  const block = blockOf(layout);
  const boxes = block?.flow.rows.flatMap((row) =>
    block.piecesOf(row).map(({ run }) => roundOut(shift(run, row.x, row.baseline))),
  );
  return (boxes ?? []).reduce(union, boxOf(0, 0, 0, 0));
}

/** A canvas of the lines' boxes and the padding. It grows only for ink that the padding does not hold. */
export function pictureOf(
  layout: Layout,
  { color, background, padding = 0, width, exact, reveal }: Framing,
): Canvas {
  const density = layout.font.pixelDensity;
  // Less than a millionth of a pixel is rounding error, and takes no column.
  const device = (css: number) => Math.max(1, Math.ceil(css * density - 1e-6));
  const lines = boxOf(0, 0, device(width ?? layout.width), device(layout.height));
  const padded = shift(lines, 0, 0, Math.round(padding * density));
  if (Math.max(widthOf(padded), heightOf(padded)) > MAX_CANVAS_SIDE) {
    const advice = widthOf(padded) > MAX_CANVAS_SIDE && !width ? '. Wrap the text with --width' : '';
    throw new Error(
      `The picture would be ${widthOf(padded)}×${heightOf(padded)} px; the limit is ${MAX_CANVAS_SIDE} a side${advice}`,
    );
  }
  const box = union(padded, inkOf(layout));

  const canvas = new Canvas(widthOf(box), heightOf(box));
  const ctx = canvas.getContext('2d');
  if (background) {
    ctx.fillStyle = background;
    ctx.fillRect(0, 0, canvas.width, canvas.height);
  }
  drawLayout(ctx, layout, -box.left / density, -box.top / density, { textColor: color, exact, reveal });
  return canvas;
}
