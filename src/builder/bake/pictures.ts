import type { Glyph, LineMetrics } from '../../font/model.js';
import { trimSprite } from '../../font/sprite.js';
import { codePointsOf } from '../../font/unicode/properties.js';
import { decodePng } from '../../formats/images/png-reader.js';
import type { FontJob } from '../font-job.js';
import { resample } from './resample.js';
import { checkGlyphSize } from './sprites.js';

/** Such as `U+1F44D U+1F3FD`. */
const nameOfText = (text: string) =>
  codePointsOf(text)
    .map((codePoint) => `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`)
    .join(' ');

/**
 * A picture as a colour glyph. One that fits the line keeps its pixels, at the largest whole multiple that
 * the em holds; a taller one shrinks to the em. It stands on the baseline unless that takes it above the line.
 */
export function pictureGlyph(text: string, job: FontJob, emCss: number, line: LineMetrics): Glyph {
  const name = `The picture for ${nameOfText(text)}`;
  const image = decodePng(job.pictures[text], name);
  const fitsLine = image.height <= 1.25 * emCss;
  const scale =
    job.density * (fitsLine ? Math.max(1, Math.floor(emCss / image.height)) : emCss / image.height);
  const width = Math.max(1, Math.round(image.width * scale * job.look.scaleX));
  const height = Math.max(1, Math.round(image.height * scale * job.look.scaleY));
  checkGlyphSize(width, height, name);
  const top = height <= line.ascent ? -height : Math.round((line.descent - line.ascent - height) / 2) + 0;
  const pixels = resample(image, width, height, false);
  return { text, advance: width, ...trimSprite({ left: 0, top, width, height, isColor: true, pixels }) };
}
