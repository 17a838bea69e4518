/** The portable rasterizer in a page or a worker. It gives the bytes that it gives in Node. */
import { type FontFile, fontFileError } from '../../builder/faces/font-file.js';
import { checkSfnt } from '../../builder/faces/sfnt-check.js';
import type { FaceSource } from '../../builder/font-job.js';
import type { Rasterizer } from '../../builder/rasterizer.js';
import { createFaceRasterizer, naming } from '../../builder/sfnt/face-rasterizer.js';
import { pinAxes } from '../../builder/sfnt/pin-axes.js';
import { isScalable, SfntTypeface } from '../../builder/sfnt/sfnt-typeface.js';
import { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { bundledHarfBuzz } from '../harfbuzz-modules.js';
import { throwWithAdvice } from './bundled-faces.js';
import { fetchBytes } from './fetch-bytes.js';

let subsetter: WebAssembly.Module | undefined;

async function loadSubsetter(directory?: URL): Promise<WebAssembly.Module> {
  if (!directory) throw new Error('This page cannot set the axes of a variable font; serve it over HTTP');
  subsetter ??= await fetchBytes(new URL('harfbuzz-subset.wasm', directory))
    .then((bytes) => WebAssembly.compile(bytes as BufferSource))
    .catch(throwWithAdvice);
  return subsetter;
}

const bitmapFontError = () => new Error('it is a bitmap font, which only the builder in Node can read');

/** `directory` holds HarfBuzz's subsetter, which is fetched for the first variable font. */
export function createPortableRasterizer(
  openFont: (file: string) => Promise<FontFile>,
  directory?: URL,
): Rasterizer {
  async function staticFace(file: string, { faceIndex, variations = {} }: FaceSource) {
    const { bytes, format, faces } = await openFont(file);
    const module = faces[faceIndex].axes.length ? await loadSubsetter(directory) : undefined;
    try {
      if (format !== 'sfnt') throw bitmapFontError();
      checkSfnt(bytes, faceIndex);
      return module
        ? { bytes: pinAxes(module, bytes, faceIndex, variations), faceIndex: 0 }
        : { bytes, faceIndex };
    } catch (error) {
      throw fontFileError(file, error);
    }
  }

  return createFaceRasterizer(async (source) => {
    if (source.file === undefined) {
      throw new Error(
        `A page cannot read the outlines of the installed font ${JSON.stringify(source.family)}. Name its file under "fonts", or use the browser rasterizer at sizes in px.`,
      );
    }
    const [modules, { bytes, faceIndex }] = await Promise.all([
      bundledHarfBuzz(),
      staticFace(source.file, source),
    ]);
    return naming(source, () => {
      const font = new HarfBuzzFont(bytes, faceIndex, modules);
      if (!isScalable(font)) throw bitmapFontError();
      return new SfntTypeface(font);
    });
  });
}
