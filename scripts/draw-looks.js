// Writes docs/images/looks.png, which shows the options of docs/looks.md. Run `npm run build` first.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { BitmapText, Canvas, FontProperties, useFontFile } from 'bitmaptext/node';

const SAMPLE = 'Office wave 1049 Åg';
const LOOKS = [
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
];
const ROW_HEIGHT = 26;

const file = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`);
const fontOf = (family, size) => new FontProperties(1, family, 'normal', 'normal', size);

const canvas = new Canvas(560, ROW_HEIGHT * LOOKS.length + 12);
const ctx = canvas.getContext('2d');
ctx.fillStyle = 'white';
ctx.fillRect(0, 0, canvas.width, canvas.height);
await useFontFile(file('DejaVuSansMono'), { family: 'Label' });
for (const [row, look] of LOOKS.entries()) {
  await useFontFile(file('DejaVuSans'), { family: `Look ${row}`, ...look });
  const draw = (text, x, font, colors) =>
    BitmapText.drawTextFromAtlas(ctx, text, x, ROW_HEIGHT * (row + 1), font, {
      textBaseline: 'alphabetic',
      ...colors,
    });
  draw(JSON.stringify(look).slice(1, -1) || 'the defaults', 10, fontOf('Label', 13), { textColor: '#567' });
  draw(SAMPLE, 200, fontOf(`Look ${row}`, 16), look.outline && { textColor: 'gold', outlineColor: 'maroon' });
}
writeFileSync(new URL('../docs/images/looks.png', import.meta.url), canvas.toBuffer('image/png'));
