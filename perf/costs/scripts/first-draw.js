// Prints the milliseconds from `loadFont` to the end of the first drawing, twenty times over in one process.
import { BitmapText, Canvas, FontProperties } from '../../../dist/node.js';

const font = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
const ctx = new Canvas(300, 40).getContext('2d');
BitmapText.configure({ fontDirectory: process.argv[2] });

async function loadAndDraw() {
  const start = performance.now();
  await BitmapText.loadFont(font);
  const { status } = BitmapText.drawTextFromAtlas(ctx, 'Revenue North: 104729', 4, 30, font);
  const elapsed = performance.now() - start;
  if (status.code) throw new Error(`Status ${status.code}`);
  BitmapText.unloadFont(font);
  return elapsed;
}

const times = [];
while (times.length < 20) times.push(await loadAndDraw());
console.log(JSON.stringify(times));
