/** FreeType and HarfBuzz called directly, with none of the builder between, to compare it against. */
import { readFileSync } from 'node:fs';
import freetype from '@julusian/freetype2';
import * as hb from 'harfbuzzjs';

export const [NORMAL, LIGHT, MONO] = [0, 1, 2];

export function freeTypeFace(file, em) {
  const face = freetype.NewMemoryFace(readFileSync(file));
  face.setCharSize(0, em * 72, 1, 1);
  return face;
}

/** Adds a rendered glyph to `ink`, coverage by `x,y`, where it is the greater. */
export function addBitmap(ink, { bitmap, bitmapLeft, bitmapTop }, penX = 0, penY = 0) {
  for (let y = 0; y < (bitmap?.height ?? 0); y++) {
    const row = bitmap.buffer.subarray(y * bitmap.pitch);
    for (let x = 0; x < bitmap.width; x++) {
      const coverage = bitmap.pixelMode === 1 ? ((row[x >> 3] >> (7 - (x & 7))) & 1) * 255 : row[x];
      const key = `${penX + bitmapLeft + x},${penY - bitmapTop + y}`;
      if (coverage > (ink.get(key) ?? 0)) ink.set(key, coverage);
    }
  }
  return ink;
}

/** Gives a function that shapes a text of one direction: its glyphs from left to right, and its width, in px. */
export function harfBuzzShaper(file, em, features = []) {
  const face = new hb.Face(new hb.Blob(readFileSync(file)));
  const font = new hb.Font(face);
  const buffer = new hb.Buffer();
  const scale = em / face.upem;
  const settings = features.map((feature) => hb.Feature.fromString(feature));
  return (text, script) => {
    buffer.clearContents();
    buffer.addText(text);
    if (script) buffer.setScript(script);
    buffer.guessSegmentProperties();
    hb.shape(font, buffer, settings);
    const infos = buffer.getGlyphInfos();
    let width = 0;
    const glyphs = buffer.getGlyphPositions().map(({ xAdvance, xOffset, yOffset }, i) => {
      const x = width + xOffset * scale;
      width += xAdvance * scale;
      return { id: infos[i].codepoint, x, y: -yOffset * scale };
    });
    return { glyphs, width };
  };
}
