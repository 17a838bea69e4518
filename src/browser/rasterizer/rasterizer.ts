import type { FaceSource } from '../../builder/font-job.js';
import { messageOf } from '../../builder/message-of.js';
import type { Rasterizer } from '../../builder/rasterizer.js';
import { isBlank } from '../../font/unicode/properties.js';
import { CanvasTypeface } from './canvas-typeface.js';
import { type FaceBytes, installedFace, openFileFace } from './css-face.js';
import { checkReadback, type Readback } from './readback-noise.js';
import { loadBlankFont } from './ruler.js';
import { substituteFor } from './substitutes.js';

export interface CanvasRasterizer extends Rasterizer {
  /** Takes the faces that it opened out of the page again. */
  close(): Promise<void>;
}

/** A family that has no character in the first two planes is not there. */
const LAST_PROBED = 0x1ffff;

/** Browsers make up some spaces for any font, so those do not count. */
function hasAnyGlyph({ coverage }: CanvasTypeface): boolean {
  for (const codePoint of coverage.within(0, LAST_PROBED)) if (!isBlank(codePoint)) return true;
  return false;
}

async function openInstalled(source: FaceSource, readback: Readback): Promise<CanvasTypeface> {
  const family = JSON.stringify(source.family);
  const face = new CanvasTypeface(installedFace(source), readback);
  if (!hasAnyGlyph(face)) {
    throw new Error(
      `Unknown font family ${family}: this browser does not have it, or hides it, and would draw another in its place. Name its font file under "fonts".`,
    );
  }
  const substitute = await substituteFor(source.family);
  if (substitute)
    face.notices.push(`${family} is not installed, so the browser draws "${substitute}" in its place.`);
  return face;
}

/** Rasterizes with Canvas, in a page or a worker. `loadFace` is asked once for each face that has a file. */
export function createCanvasRasterizer(
  loadFace: (source: FaceSource) => Promise<FaceBytes>,
): CanvasRasterizer {
  const faces = new Map<string, Promise<CanvasTypeface>>();
  let readback: Readback | undefined;

  async function openFace(source: FaceSource): Promise<CanvasTypeface> {
    readback ??= checkReadback();
    await loadBlankFont();
    if (source.file === undefined) return openInstalled(source, readback);
    const css = await openFileFace(await loadFace(source)).catch((cause) => {
      const name = `${JSON.stringify(source.family)} (${source.file})`;
      throw new Error(`Cannot use the font ${name}: ${messageOf(cause)}`, { cause });
    });
    return new CanvasTypeface(css, readback);
  }

  return {
    async open(source) {
      const key = JSON.stringify([source.family, source.file, source.faceIndex, source.variations]);
      const opening = faces.get(key) ?? openFace(source);
      faces.set(key, opening);
      const face = await opening.catch((error) => {
        // A file may arrive on another try. Looking for an absent family again would only cost time.
        if (source.file) faces.delete(key);
        throw error;
      });
      return {
        has: (codePoint) => face.coverage.has(codePoint),
        codePointsIn: (first, last) => [...face.coverage.within(first, last)],
        designSize() {
          throw new Error('A canvas gives out no outlines, so it cannot make a scalable font');
        },
        strike: (job) => face.strike(job, source),
      };
    },
    async close() {
      for (const opened of await Promise.allSettled(faces.values())) {
        if (opened.status === 'fulfilled') opened.value.css.close();
      }
      faces.clear();
    },
  };
}
