import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bakeFont } from '../../src/builder/bake/bake-font.ts';
import { charactersOfText } from '../../src/builder/characters/resolve.ts';
import { createFreeTypeRasterizer } from '../../src/node/freetype/rasterizer.ts';
import { needs } from './needs.js';

const { resolve } = createRequire(import.meta.url);
export const dejavu = (name = 'Sans') => resolve(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`);
export const arimo = (name = '400Regular') => resolve(`@expo-google-fonts/arimo/${name}/Arimo_${name}.ttf`);
export const noto = (name) => `/usr/share/fonts/truetype/noto/Noto${name}.ttf`;
export const liberation = (name) => `/usr/share/fonts/truetype/liberation/Liberation${name}.ttf`;
export const x11 = (name) => `/usr/share/fonts/X11/misc/${name}.pcf.gz`;
export const NOTO_CJK = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';

/** For `test.runIf(installed(path))`. */
export const installed = (...files) => files.every((file) => needs(`the font ${file}`, existsSync(file)));

export const ASCII = String.fromCodePoint(...Array.from({ length: 95 }, (_, i) => 32 + i));

export const rasterizer = createFreeTypeRasterizer();

/** A job for one file or a list of them. Options that are not the job's own are its look. */
export function jobFor(files, size, options = {}) {
  const {
    density = 1,
    text = ASCII,
    characters = charactersOfText(text),
    pictures = {},
    isScalable,
    face,
    ...look
  } = options;
  return {
    id: 'test',
    density,
    style: 'normal',
    weight: 'normal',
    size,
    isScalable,
    faces: [files].flat().map((file) => ({
      family: 'Test',
      file,
      faceIndex: 0,
      syntheticBold: false,
      syntheticItalic: false,
      ...face,
    })),
    characters,
    pictures,
    atlasFormat: 'packed',
    look: {
      levels: 2,
      advances: 'hinted',
      features: [],
      kerning: true,
      outline: 0,
      embolden: 0,
      slant: 0,
      scaleX: 1,
      scaleY: 1,
      corrections: [],
      ...look,
    },
  };
}

/** A baked font, with `glyph(text, form)`, `kern(left, right)` and `width(text)` to question it. */
export async function bake(files, size, options, through = rasterizer) {
  const baked = await bakeFont(jobFor(files, size, options), through);
  const { glyphs, kerning, line } = baked.font;
  const byText = new Map(glyphs.map((each) => [each.form + each.text, each]));
  const glyph = (text, form = 0) => byText.get(form + text);
  const kernGlyphs = (left, right) => kerning.values[left.kernRow * kerning.columns + right.kernColumn];
  const kern = (left, right) => kernGlyphs(glyph(left), glyph(right));
  const width = (text) =>
    [...text].reduce((sum, each, i, all) => sum + glyph(each).advance + (i ? kern(all[i - 1], each) : 0), 0);
  return { ...baked, glyphs, line, glyph, kern, kernGlyphs, width };
}

/** The inked pixels of a sprite whose pen is at `pen`, as coverage by `x,y`. */
export function inkOf({ left, top, width, pixels, isColor }, pen = 0) {
  const ink = new Map();
  (isColor ? pixels.filter((_, i) => i % 4 === 3) : pixels).forEach((value, i) => {
    if (value) ink.set(`${pen + left + (i % width)},${top + Math.floor(i / width)}`, value);
  });
  return ink;
}

export const inkTotal = (sprite) => [...inkOf(sprite).values()].reduce((sum, value) => sum + value / 255, 0);

/** All that shows of a glyph, without the class numbers that change with its company. */
export const looksOf = ({ left, top, width, height, advance, isColor, pixels, outline }) => ({
  box: [left, top, width, height, advance, isColor],
  pixels: Buffer.from(pixels).toString('hex'),
  outline: outline && looksOf(outline),
});

/** By how much two inks differ, at each pixel that either covers. */
export const differencesOf = (a, b) =>
  Array.from(new Set([...a.keys(), ...b.keys()]), (key) => Math.abs((a.get(key) ?? 0) - (b.get(key) ?? 0)));

export const meanOf = (values) => values.reduce((sum, value) => sum + value) / values.length;
