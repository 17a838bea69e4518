// Draws a line at 18, 18.5 and 19 px, and writes it to output/multi-size.png.
import { mkdir, writeFile } from 'node:fs/promises';
import { BitmapText, Canvas, FontProperties, getStatusDescription } from 'bitmaptext/node';

const fonts = [18, 18.5, 19].map((size) => new FontProperties(1, 'Arial', 'normal', 'normal', size));
BitmapText.configure({ fontDirectory: new URL('../font-assets/', import.meta.url).href });
await BitmapText.loadFonts(fonts);

const canvas = new Canvas(300, 110);
const ctx = canvas.getContext('2d');
ctx.fillStyle = 'white';
ctx.fillRect(0, 0, canvas.width, canvas.height);

for (const [row, font] of fonts.entries()) {
  const { status } = BitmapText.drawTextFromAtlas(
    ctx,
    `Hello, world at ${font.fontSize} px`,
    10,
    34 + row * 30,
    font,
  );
  console.log(`${font.fontSize} px: ${getStatusDescription(status)}`);
}

await mkdir('output', { recursive: true });
await writeFile('output/multi-size.png', canvas.toBuffer('image/png'));
console.log('Wrote output/multi-size.png');
