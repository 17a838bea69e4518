// Writes the pictures of docs/looks.md. Run `npm run build` first.
import { mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BitmapText, Canvas, FontProperties, useFontFile } from 'bitmaptext/node';

const file = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const fontOf = (family, size) => new FontProperties(1, family, 'normal', 'normal', size);
const labelOf = ([key, value]) => `"${key}":${JSON.stringify(value)}`;

/** Each look on a row: its keys, and then the sample. */
async function drawLooks(name, { looks, font, shared, size, sample, sampleX, width, rowHeight, colorsOf }) {
  const canvas = new Canvas(width, rowHeight * looks.length + 14);
  const ctx = canvas.getContext('2d');
  ctx.fillStyle = 'white';
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  const draw = (text, x, y, properties, colors) =>
    BitmapText.drawTextFromAtlas(ctx, text, x, y, properties, { textBaseline: 'alphabetic', ...colors });
  for (const [row, look] of looks.entries()) {
    const [family, baseline] = [`${name} ${row}`, rowHeight * (row + 1)];
    await useFontFile(file(font), { family, ...shared, ...look });
    const labels = Object.entries(look).map(labelOf);
    (labels.length ? labels : ['the defaults']).forEach((label, line, { length }) => {
      draw(label, 10, baseline - 15 * (length - 1 - line), fontOf('Label', 13), { textColor: '#567' });
    });
    draw(sample, sampleX, baseline, fontOf(family, size), colorsOf(look));
  }
  writeFileSync(new URL(`../docs/images/${name}.png`, import.meta.url), canvas.toBuffer('image/png'));
}

/** In a temporary folder, which becomes the working one. */
function writeCheckPattern() {
  const tile = new Canvas(8, 8);
  const ctx = tile.getContext('2d');
  Object.assign(ctx, { fillStyle: '#2a9d8f' }).fillRect(0, 0, 8, 8);
  ctx.fillStyle = '#b8f0d8';
  for (const corner of [0, 4]) ctx.fillRect(corner, corner, 4, 4);
  process.chdir(mkdtempSync(join(tmpdir(), 'looks-')));
  writeFileSync('check.png', tile.toBuffer('image/png'));
  return 'check.png';
}

await useFontFile(file('DejaVuSansMono'), { family: 'Label' });
await drawLooks('looks', {
  looks: [
    {},
    { antialias: 4 },
    { antialias: 'gray' },
    { hinting: 'auto' },
    { hinting: 'none' },
    { advances: 'linear' },
    { features: ['liga'] },
    { monospace: true },
    { sizeOf: 'X' },
    { embolden: 1 },
    { slant: 12 },
    { scaleX: 0.75 },
    { outline: 1 },
  ],
  font: 'DejaVuSans',
  size: 16,
  sample: 'Office wave 1049 Åg',
  sampleX: 200,
  width: 560,
  rowHeight: 26,
  colorsOf: ({ outline }) => outline && { textColor: 'gold', outlineColor: 'maroon' },
});
await drawLooks('looks-fills', {
  looks: [
    { fill: { gradient: ['#fd0', '#f60'] } },
    { fill: { gradient: ['#cef 50%', '#27c 50%', '#9df'] }, outline: 2 },
    { fill: { gradient: ['crimson', 'navy'], angle: 90 } },
    { fill: { pattern: writeCheckPattern() }, outline: 1 },
    { fill: '#dcc9a8', innerShadow: { x: 1, y: 2, blur: 2, color: '#421' } },
    { fill: { gradient: ['#f9b', '#c26'] }, innerShadow: { y: 2, color: 'white' }, outline: 2 },
  ],
  font: 'DejaVuSans-Bold',
  shared: { antialias: 'gray' },
  size: 44,
  sample: 'High score',
  sampleX: 450,
  width: 740,
  rowHeight: 60,
  colorsOf: ({ outline }) =>
    outline && { outlineColor: '#123', shadow: { x: 0, y: 3, blur: 2, color: '#0006' } },
});
