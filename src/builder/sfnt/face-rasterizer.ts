/** A `Rasterizer` over font files: it keeps the last few faces open, and names the face in every error. */
import type { Shaper } from '../bake/shaper.js';
import type { StrikeJob } from '../bake/synthetic-style.js';
import type { FaceSource } from '../font-job.js';
import { messageOf } from '../message-of.js';
import type { Rasterizer, Strike, Typeface } from '../rasterizer.js';

/** An opened font file, which serves every family name and synthetic style that is made from it. */
export interface OpenFace extends Omit<Typeface, 'strike'> {
  strike(job: StrikeJob, source: FaceSource): Strike;
}

/** Enough for the styles of a family and their fallbacks. The least recently used goes first. */
const MAX_OPEN_FACES = 12;

/** Runs some work on a face, and puts the face's name to whatever goes wrong. */
export function naming<Result>({ family, file }: FaceSource, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    // FreeType's binding throws TypeErrors that are as terse as "invalid opcode".
    const reason = cause instanceof TypeError ? `it seems damaged (${cause.message})` : messageOf(cause);
    throw new Error(`Cannot use the font ${JSON.stringify(family)} (${file}): ${reason}`, { cause });
  }
}

/** A shaper reads its tables as they are needed, so any of its members may meet damage. */
const namedShaper = (source: FaceSource, shaper: Shaper) =>
  new Proxy(shaper, {
    get(target, key) {
      const member = naming(source, () => Reflect.get(target, key));
      if (typeof member !== 'function') return member;
      return (...args: unknown[]) => naming(source, () => member.apply(target, args));
    },
  });

function namedStrike(source: FaceSource, strike: Strike): Strike {
  return {
    family: source.family,
    line: strike.line,
    emCss: strike.emCss,
    notices: strike.notices,
    whyMissing: strike.whyMissing,
    shaper: strike.shaper && namedShaper(source, strike.shaper),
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
  designSize: (sizeOf) => naming(source, () => face.designSize(sizeOf)),
  strike: (job) => {
    const strike = naming(source, () => face.strike(job, source));
    return namedStrike(source, strike);
  },
});

/** It opens a file once: make another to see a change. */
export function createFaceRasterizer(openFace: (source: FaceSource) => Promise<OpenFace>): Rasterizer {
  const faces = new Map<string, Promise<OpenFace>>();
  return {
    async open(source): Promise<Typeface> {
      const key = faceKeyOf(source);
      const opening = faces.get(key) ?? openFace(source);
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
