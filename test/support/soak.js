// node --expose-gc soak.js DRAWS: draws ever new strings, colours and fonts, and prints the bytes held at each tenth.
import { BitmapText, Canvas, FontProperties } from '../../dist/node.js';

const draws = Number(process.argv[2]);

/** Takes the path of a host's canvas, run cache included, and holds its pixels where the heap's counters see them. */
class CountedCanvas {
  width = 200;
  height = 30;
  canvas = this;
  globalAlpha = 1;
  globalCompositeOperation = 'source-over';
  getContext = () => this;
  createImageData = (width, height) => ({ data: new Uint8ClampedArray(width * height * 4) });
  putImageData(image) {
    this.image = image;
  }
  save() {}
  restore() {}
  resetTransform() {}
  drawImage() {}
}

const { default: data } = await import(
  '../fixtures/format-1/assets/font-density-1-0-One bit-style-normal-weight-normal-size-9-0.mjs'
);
BitmapText.configure({ canvasFactory: () => new CountedCanvas() });
const contexts = [
  new CountedCanvas(),
  new CountedCanvas(),
  new CountedCanvas(),
  new Canvas(200, 30).getContext('2d'),
];
const held = [];
let font;
for (let i = 0; i < draws; i++) {
  // A change of fonts empties the run cache, so the second half makes none and lets it fill.
  if (i % 500 === 0 && i < draws / 2) {
    if (font) BitmapText.unloadFont(font);
    font = BitmapText.registerFont({
      ...data,
      id: new FontProperties(1, `Family ${i}`, null, null, 9).idString,
    });
  }
  const run = i >> 2;
  const small = i % 101 ? font : new FontProperties(1, font.fontFamily, null, null, (8 * i) / draws);
  const options = { textColor: `#${(run + 0x100000).toString(16)}`, missingGlyph: 'box' };
  const text = `Label ${run}${run % 50 ? '' : String.fromCodePoint(0x20000 + run)}`;
  if (!BitmapText.drawTextFromAtlas(contexts[i & 3], text, 2, 20, small, options).rendered)
    throw new Error(`${text} was not drawn`);
  if (i % (draws / 10) === 0) {
    for (let pass = 0; pass < 2; pass++) gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    held.push(heapUsed + arrayBuffers);
  }
}
console.log(JSON.stringify(held));
