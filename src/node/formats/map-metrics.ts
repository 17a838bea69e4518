/**
 * Other generators of glyph ranges hand on what FreeType gives them. Our glyphs have the same pixels; this gives
 * them the same metrics too, so that our ranges can stand in for theirs and no label moves.
 */
import type { FontFace } from '@julusian/freetype2';
import type { FontJob } from '../../builder/font-job.js';
import { lookOf } from '../../builder/spec/look-of.js';
import type { Font, Glyph } from '../../font/model.js';
import { loadFace } from '../fonts/load-face.js';
import { openFreeTypeFace } from '../freetype/freetype.js';

const PLAIN_LOOK = lookOf({ antialias: 'gray', hinting: 'none', advances: 'linear', kerning: false });
const SOFT_HYPHEN = 0xad;

/** FreeType's bitmap holds the whole outline, even where that only grazes a column and leaves it clear. */
function inOutlineBox(glyph: Glyph, face: FontFace): Glyph {
  const [character, ...rest] = glyph.text;
  const id = character && !rest.length && face.getCharIndex(character.codePointAt(0) as number);
  if (!id || glyph.form || glyph.isColor || !glyph.width) return glyph;
  const box = face.loadGlyph(id, { noHinting: true, noBitmap: true }).metrics;
  const left = Math.min(glyph.left, Math.floor(box.horiBearingX / 64));
  const top = Math.min(glyph.top, Math.floor(-box.horiBearingY / 64));
  const width = Math.max(glyph.left + glyph.width, Math.ceil((box.horiBearingX + box.width) / 64)) - left;
  const height = Math.max(glyph.top + glyph.height, Math.ceil((box.height - box.horiBearingY) / 64)) - top;
  if (width === glyph.width && height === glyph.height) return glyph;
  const pixels = new Uint8Array(width * height);
  for (let y = 0; y < glyph.height; y++) {
    const row = glyph.pixels?.subarray(y * glyph.width, (y + 1) * glyph.width) ?? [];
    pixels.set(row, (glyph.top - top + y) * width + glyph.left - left);
  }
  return { ...glyph, left, top, width, height, pixels };
}

/** A font that is styled in any way has no counterpart among other tools' ranges, and stays as it is. */
export async function withMapMetrics(font: Font, job: FontJob, load = loadFace): Promise<Font> {
  const [source] = job.faces;
  const isPlain = JSON.stringify(job.look) === JSON.stringify(PLAIN_LOOK);
  if (!isPlain || source.syntheticBold || source.syntheticItalic) return font;
  const { bytes, faceIndex } = await load(source);
  const face = openFreeTypeFace(bytes, faceIndex);
  if (!face.properties().faceFlags.scalable) return font;
  face.setCharSize(0, Math.round(job.size * job.density * 72), 1, 1);

  const glyphs = font.glyphs.map((glyph) => inOutlineBox(glyph, face));
  // The builder leaves the soft hyphen out, since our own layout draws the plain one at a break.
  const hyphen = face.getCharIndex(SOFT_HYPHEN) && glyphs.find(({ text }) => text === '-');
  if (hyphen) glyphs.push({ ...hyphen, text: String.fromCharCode(SOFT_HYPHEN) });
  return { ...font, glyphs, line: { ...font.line, ascent: face.properties().size.ascender / 64 } };
}
