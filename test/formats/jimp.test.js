import { Jimp, loadFont, measureText } from 'jimp';
import { expect, test } from 'vitest';
import { exportFont } from '../../dist/formats-node.js';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { builtFont, differences, drawn } from '../support/font-models.js';
import { createProject } from '../support/project.js';

const TEXT = 'AVATAR: To "jump" é€';
const oneBit = await builtFont({ sizes: [20] });

async function printed({ font, properties }, format, options) {
  const files = exportFont(font, properties, format, { fillColor: 'black', ...options });
  const loaded = await loadFont(createProject(files).path(Object.keys(files)[0]));
  const image = new Jimp({ width: 300, height: 60, color: 0xffffffff });
  image.print({ font: loaded, x: 10, y: 40 - font.line.ascent, text: TEXT });
  return { pixels: image.bitmap.data, width: measureText(loaded, TEXT) };
}

test.each([
  ['bmfont-text', {}],
  ['bmfont-xml', { padding: 2 }],
  ['bmfont-binary', { pageSize: 64 }],
  ['bmfont-json', { powerOfTwo: true, square: true }],
])('Jimp prints %s with %j in the pixels that we draw', async (format, options) => {
  const { pixels, width } = await printed(oneBit, format, options);
  expect(differences(pixels, drawn(oneBit, TEXT, { background: 'white' }))).toBe(0);
  expect(width).toBe(BitmapText.measureText(TEXT, oneBit.properties).metrics.width);
});

test.each(['bmfont-text', 'bmfont-xml'])('Jimp reads %s whose family is hostile', async (format) => {
  const properties = new FontProperties(1, 'a" size=1 <b>&\nchar id=65', null, null, 20);
  const { pixels } = await printed({ ...oneBit, properties }, format);
  expect(differences(pixels, drawn(oneBit, TEXT, { background: 'white' }))).toBe(0);
});
