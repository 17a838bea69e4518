import type { FaceSource } from '../../builder/font-job.js';
import type { Rasterizer, Strike, Typeface } from '../../builder/rasterizer.js';
import { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { type LoadedFace, loadFace } from '../fonts/load-face.js';
import { BitmapTypeface } from './bitmap-typeface.js';
import { hasOutlines, type OpenFace, ScalableTypeface } from './scalable-typeface.js';

/** Enough for the styles of a family and their fallbacks. The least recently used goes first. */
const MAX_OPEN_FACES = 12;

/** Runs some work on a face, and puts the face's name to whatever goes wrong. */
function naming<Result>({ family, file }: FaceSource, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    // FreeType's binding throws TypeErrors that are as terse as "invalid opcode".
    const { message } = cause as Error;
    const reason = cause instanceof TypeError ? `FreeType finds it damaged (${message})` : message;
    throw new Error(`Cannot use the font ${JSON.stringify(family)} (${file}): ${reason}`, { cause });
  }
}

export function openFace(source: FaceSource, { bytes, faceIndex, format }: LoadedFace): OpenFace {
  return naming(source, () => {
    const font = format === 'sfnt' ? new HarfBuzzFont(bytes, faceIndex) : undefined;
    const isScalable = font && (hasOutlines(font) || font.hasPngs());
    return isScalable ? new ScalableTypeface(font, bytes, faceIndex) : new BitmapTypeface(bytes, faceIndex);
  });
}

function namedStrike(source: FaceSource, strike: Strike): Strike {
  return {
    line: strike.line,
    emCss: strike.emCss,
    notices: strike.notices,
    whyMissing: strike.whyMissing,
    glyph: (text, form) => naming(source, () => strike.glyph(text, form)),
    kerning: (glyphs) => naming(source, () => strike.kerning(glyphs)),
    ligatures: (codePoints) => naming(source, () => strike.ligatures?.(codePoints) ?? []),
  };
}

/** Sources that differ only in name or synthetic style share one open face. */
export const faceKeyOf = ({ file, faceIndex, variations, encoding }: FaceSource) =>
  JSON.stringify([file, faceIndex, variations, encoding]);

export const typefaceOf = (source: FaceSource, face: OpenFace): Typeface => ({
  has: (codePoint) => face.has(codePoint),
  codePointsIn: (first, last) => face.codePointsIn(first, last),
  strike: (job) =>
    namedStrike(
      source,
      naming(source, () => face.strike(job, source)),
    ),
});

/** Rasterizes with FreeType and shapes with HarfBuzz. It reads a file once: make another to see a change. */
export function createFreeTypeRasterizer(load = loadFace): Rasterizer {
  const faces = new Map<string, Promise<OpenFace>>();
  return {
    async open(source): Promise<Typeface> {
      const key = faceKeyOf(source);
      const opening = faces.get(key) ?? load(source).then((loaded) => openFace(source, loaded));
      faces.delete(key);
      faces.set(key, opening);
      if (faces.size > MAX_OPEN_FACES) faces.delete(faces.keys().next().value as string);
      const face = await opening.catch((error) => {
        faces.delete(key);
        throw error;
      });
      return typefaceOf(source, face);
    },
  };
}
