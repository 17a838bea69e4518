// Draws a card from a font file. It needs nothing of Node or of a page, so it runs in both and at the edge.
import { FontProperties } from 'bitmaptext';
import { Canvas } from 'bitmaptext/canvas';
import { drawLayout, fitText } from 'bitmaptext/layout';

const [WIDTH, HEIGHT, MARGIN] = [600, 315, 40];

/** Gives the bytes of a PNG. The family `Card` must have been added. */
export function drawCard(title) {
  const canvas = new Canvas(WIDTH, HEIGHT);
  const ctx = canvas.getContext('2d');
  ctx.fillStyle = '#1d2433';
  ctx.fillRect(0, 0, WIDTH, HEIGHT);
  ctx.fillStyle = '#f2c14e';
  ctx.fillRect(MARGIN, 222, 64, 4);

  const fonts = [56, 44, 34, 26].map((size) => new FontProperties(1, 'Card', 'normal', 750, size));
  const box = { maxWidth: WIDTH - 2 * MARGIN, height: 166, verticalAlign: 'bottom' };
  const layout = fitText(title, fonts, { ...box, ellipsis: true, missingGlyph: 'box' });
  drawLayout(ctx, layout, MARGIN, MARGIN, { textColor: '#fbf8f1' });

  ctx.font = '20px Card';
  ctx.fillText('The same pixels on every server', MARGIN, 262);
  return canvas.toBuffer('image/png');
}
