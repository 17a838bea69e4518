// node long-loop.js DRAWS: draws new labels on @napi-rs/canvas without a pause, and prints the bytes that it took.
import { createCanvas } from '@napi-rs/canvas';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { ROOT } from '../support/server.js';

BitmapText.configure({
  fontDirectory: `${ROOT}public/conformance/fonts`,
  canvasFactory: () => createCanvas(1, 1),
});
const font = new FontProperties(1, 'Plain', 'normal', 'normal', 16);
await BitmapText.loadFont(font);
const ctx = createCanvas(300, 40).getContext('2d');
const before = process.memoryUsage.rss();
for (let i = 0; i < Number(process.argv[2]); i++)
  BitmapText.drawTextFromAtlas(ctx, `Revenue by region: ${i}`, 4, 30, font);
console.log(process.memoryUsage.rss() - before);
