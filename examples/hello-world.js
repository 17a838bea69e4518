// Draws a line with the ready-made fonts, and writes it to output/hello-world.png.
import { mkdir, writeFile } from 'node:fs/promises';
import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';

const font = new FontProperties(1, 'Arial', 'normal', 'normal', 19);
BitmapText.configure({ fontDirectory: new URL('../font-assets/', import.meta.url).href });
await BitmapText.loadFont(font);

const canvas = new Canvas(300, 60);
const ctx = canvas.getContext('2d');
ctx.fillStyle = 'white';
ctx.fillRect(0, 0, canvas.width, canvas.height);
BitmapText.drawTextFromAtlas(ctx, 'Hello, world', 10, 40, font, { textColor: 'navy' });

await mkdir('output', { recursive: true });
await writeFile('output/hello-world.png', canvas.toBuffer('image/png'));
console.log('Wrote output/hello-world.png');
