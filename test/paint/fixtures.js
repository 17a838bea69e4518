/** A font with a glyph of every kind, the canvases of Node, pictures to draw on, and their check. */
import { createCanvas } from '@napi-rs/canvas';
import { expect } from 'vitest';
import { BitmapText, Canvas } from '../../dist/node.js';
import { needs } from '../support/needs.js';
import { nodeCanvas } from '../support/node-canvas.js';
import { fontNamed, glyph, LINE, registerTiny, sprite } from '../support/tiny-font.js';
import { paintReference } from './reference-painter.js';

/** Bytes that look random, and are the same for the same seed. */
export function noise(length, seed) {
  let state = seed;
  return Uint8Array.from({ length }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state >>> 24;
  });
}

function graySprite(left, top, width, height) {
  const pixels = noise(width * height, left + top * height).map((byte, at) => (at % 7 === 3 ? 0 : byte | 1));
  return { left, top, width, height, pixels };
}

const picture = { left: 0, top: -3, width: 3, height: 3, isColor: true, pixels: noise(36, 5) };

/** Capitals are one-bit, and `p` is a picture. `f` and `j` reach far into their neighbours, and `w` is very wide. */
const GLYPHS = [
  glyph('L', '#. #. ##', 3, { outline: sprite('###. ###. #### #### ####', -1, 1) }),
  glyph('T', '### .#. .#.', 4),
  glyph(' ', '', 2),
  glyph('\xa0', '', 2),
  glyph('a', '', 4.25, { ...graySprite(0, -4, 4, 4), outline: graySprite(-1, -5, 6, 6) }),
  glyph('f', '', 2.5, { ...graySprite(0, -5, 8, 5), outline: graySprite(-1, -6, 10, 7) }),
  glyph('j', '', 2, graySprite(-6, -3, 8, 5)),
  glyph('p', '', 2, picture),
  glyph('w', '', 9, graySprite(-1, -2, 300, 2)),
];

/** Registers the font. The result is what the reference painter takes, with `properties` for the product. */
export function mixedFont(density = 1) {
  const properties = registerTiny(fontNamed('Mixed', 10, density), GLYPHS);
  return { properties, density, glyphs: GLYPHS, line: LINE, kerning: { LT: -1 } };
}

/** `create(width, height)` makes a context, and makes its library the source of scratch canvases. */
function host(name, createHostCanvas) {
  const factory = () => createHostCanvas(1, 1);
  const create = (width, height) => {
    if (BitmapText.getCanvasFactory() !== factory) BitmapText.setCanvasFactory(factory);
    return createHostCanvas(width, height).getContext('2d');
  };
  return { name, create };
}

export const SKIA = host('@napi-rs/canvas', createCanvas);
/** Cairo premultiplies and blends unlike Skia. */
export const HOSTS = [
  SKIA,
  ...(needs('the package canvas', nodeCanvas) ? [host('canvas', nodeCanvas.createCanvas)] : []),
];
export const BUILT_IN = {
  name: 'the built-in canvas',
  create: (width, height) => new Canvas(width, height).getContext('2d'),
};
export const CANVASES = [BUILT_IN, ...HOSTS];

/** Opaque: noise on the right, and one colour on the left, where the painter takes its short cuts. */
export function backdrop(width, height) {
  const data = noise(width * height * 4, 1);
  for (let at = 0; at < width * height; at++) {
    if (at % width < width / 2) data.set([200, 180, 90], at * 4);
    data[at * 4 + 3] = 255;
  }
  return { width, height, data };
}

export function contextWith({ create }, { width, height, data }) {
  const ctx = create(width, height);
  const image = ctx.createImageData(width, height);
  image.data.set(data);
  ctx.putImageData(image, 0, 0);
  return ctx;
}

export const bytesOf = (ctx) => Buffer.from(ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height).data);

/** The first pixel in which a context differs from some bytes, in words. */
export function firstDifference(ctx, expected) {
  const found = bytesOf(ctx);
  if (found.equals(expected)) return undefined;
  const at = found.findIndex((byte, i) => byte !== expected[i]) >> 2;
  const pixelOf = (bytes) => [...bytes.subarray(at * 4, at * 4 + 4)];
  const { width } = ctx.canvas;
  return `at ${at % width}, ${Math.floor(at / width)}: ${pixelOf(found)}, not ${pixelOf(expected)}`;
}

export const drawLabel = (ctx, font, { text, x, y, options }) =>
  BitmapText.drawTextFromAtlas(ctx, text, x, y, font.properties, options);

export function expectedBytes([width, height], font, labels, opacity) {
  const picture = backdrop(width, height);
  for (const label of labels) paintReference(picture, font, label, opacity);
  return picture.data;
}

/** The third round of separate calls comes from the run cache, which keeps what earlier tests left in it. */
export function expectAllWays(canvas, size, font, labels, opacity = 255) {
  const expected = expectedBytes(size, font, labels, opacity);
  for (const way of ['batch', 'first', 'second', 'cached', 'batch, once cached']) {
    const ctx = contextWith(canvas, backdrop(...size));
    ctx.globalAlpha = opacity / 255;
    const drawAll = () => labels.map((label) => drawLabel(ctx, font, label));
    if (way.startsWith('batch')) BitmapText.batch(ctx, drawAll);
    else drawAll();
    expect(firstDifference(ctx, expected), `${way}: ${JSON.stringify(labels.slice(0, 3))}`).toBeUndefined();
  }
}
