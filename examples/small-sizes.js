// Draws a line from 9 px down to 0, and writes it to output/small-sizes.png.
// Only 9 px is built. The smaller sizes borrow its metrics, and draw as placeholders.
import { mkdir, writeFile } from 'node:fs/promises';
import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';

const TEXT = 'Sphinx of black quartz';
const sizes = [9, 8.5, 8, 7, 6, 5, 4, 3, 2, 1, 0];
const fonts = sizes.map((size) => new FontProperties(1, 'Arial', 'normal', 'normal', size));
BitmapText.configure({ fontDirectory: new URL('../font-assets/', import.meta.url).href });
await BitmapText.loadFonts(fonts);

const canvas = new Canvas(120, 160);
const ctx = canvas.getContext('2d');
ctx.fillStyle = 'white';
ctx.fillRect(0, 0, canvas.width, canvas.height);

for (const [row, font] of fonts.entries()) {
  const { status } = BitmapText.drawTextFromAtlas(ctx, TEXT, 10, 20 + row * 13, font);
  const { width } = BitmapText.measureText(TEXT, font).metrics;
  console.log(`${font.fontSize} px: ${width.toFixed(2)} px wide, code ${status.code}`);
}

await mkdir('output', { recursive: true });
await writeFile('output/small-sizes.png', canvas.toBuffer('image/png'));
console.log('Wrote output/small-sizes.png');
