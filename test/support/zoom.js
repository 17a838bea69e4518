// node --expose-gc zoom.js SIZES: draws at ever new sizes, and prints the bytes held at each tenth.
import { BitmapText, Canvas, FontProperties } from '../../dist/node.js';

const sizes = Number(process.argv[2]);
const { default: data } = await import(
  '../fixtures/format-2/assets/font-density-1-0-Paths-style-normal-weight-400-size-0-0.mjs'
);
BitmapText.registerFont(data);
const ctx = new Canvas(400, 100).getContext('2d');
const held = [];
for (let i = 0; i < sizes; i++) {
  const font = new FontProperties(1.1, 'Paths', null, null, 6 + (90 * i) / sizes);
  if (BitmapText.drawTextFromAtlas(ctx, 'AV office', i / sizes, 80, font).status.code)
    throw new Error('Not drawn');
  if (i % (sizes / 10) === 0) {
    for (let pass = 0; pass < 2; pass++) gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    held.push(heapUsed + arrayBuffers);
  }
}
console.log(JSON.stringify(held));
