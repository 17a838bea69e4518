import type { Glyph, LineMetrics, RgbaImage } from '../../font/model.js';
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

/** A picture stands on the baseline, unless that takes it above the line. */
const topFor = (height: number, { ascent, descent }: LineMetrics) =>
  height <= ascent ? -height : Math.round((descent - ascent - height) / 2) + 0;

/** The runtime smooths a picture as it scales it, so pixel art is first enlarged to this height, in whole steps. */
const MIN_STORED_HEIGHT = 64;
const MAX_STORED_SIDE = 512;

/** One em high. */
function scalablePicture(image: RgbaImage, { look }: FontJob, em: number, line: LineMetrics) {
  const scale = Math.min(
    Math.ceil(MIN_STORED_HEIGHT / image.height),
    MAX_STORED_SIDE / Math.max(image.width, image.height),
  );
  const whole = (length: number) => Math.max(1, Math.round(length));
  const stored = { width: whole(image.width * scale), height: whole(image.height * scale) };
  const picture = { ...stored, data: resample(image, stored.width, stored.height, false) };
  const width = whole(((em * image.width) / image.height) * look.scaleX);
  const height = whole(em * look.scaleY);
  return {
    advance: width,
    left: 0,
    top: topFor(height, line),
    width,
    height,
    isColor: true,
    drawing: { picture },
  };
}

/**
 * A picture as a colour glyph. One that fits the line keeps its pixels, at the largest whole multiple that
 * the em holds; a taller one shrinks to the em.
 */
export function pictureGlyph(text: string, job: FontJob, emCss: number, line: LineMetrics): Glyph {
  const name = `The picture for ${nameOfText(text)}`;
  const image = decodePng(job.pictures[text], name);
  if (job.isScalable) return { text, ...scalablePicture(image, job, emCss, line) };
  const fitsLine = image.height <= 1.25 * emCss;
  const scale =
    job.density * (fitsLine ? Math.max(1, Math.floor(emCss / image.height)) : emCss / image.height);
  const width = Math.max(1, Math.round(image.width * scale * job.look.scaleX));
  const height = Math.max(1, Math.round(image.height * scale * job.look.scaleY));
  checkGlyphSize(width, height, name);
  const top = topFor(height, line);
  const pixels = resample(image, width, height, false);
  return { text, advance: width, ...trimSprite({ left: 0, top, width, height, isColor: true, pixels }) };
}
