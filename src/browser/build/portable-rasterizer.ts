/** The portable rasterizer in a page or a worker. It gives the bytes that it gives in Node. */
import { type FontFile, fontFileError } from '../../builder/faces/font-file.js';
import { checkSfnt } from '../../builder/faces/sfnt-check.js';
import type { FaceSource } from '../../builder/font-job.js';
import type { Rasterizer } from '../../builder/rasterizer.js';
import { createFaceRasterizer, naming } from '../../builder/sfnt/face-rasterizer.js';
import { pinAxes } from '../../builder/sfnt/pin-axes.js';
import { isScalable, SfntTypeface } from '../../builder/sfnt/sfnt-typeface.js';
import { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { fetchBytes } from './fetch-bytes.js';

/** By address. */
const modules = new Map<string, Promise<WebAssembly.Module>>();

function compiled(name: string, directory?: URL): Promise<WebAssembly.Module> {
  if (!directory) throw new Error(`This page cannot load ${name}; serve it over HTTP`);
  const url = new URL(name, directory);
  const module =
    modules.get(url.href) ?? fetchBytes(url).then((bytes) => WebAssembly.compile(bytes as BufferSource));
  modules.set(url.href, module);
  module.catch(() => modules.delete(url.href));
  return module;
}

const bitmapFontError = () => new Error('it is a bitmap font, which only the builder in Node can read');

/** `directory` holds HarfBuzz's modules. Each is fetched when a face first needs it. */
export function createPortableRasterizer(
  openFont: (file: string) => Promise<FontFile>,
  directory?: URL,
): Rasterizer {
  async function staticFace(file: string, { faceIndex, variations = {} }: FaceSource) {
    const { bytes, format, faces } = await openFont(file);
    const subsetter = faces[faceIndex].axes.length
      ? await compiled('harfbuzz-subset.wasm', directory)
      : undefined;
    try {
      if (format !== 'sfnt') throw bitmapFontError();
      checkSfnt(bytes, faceIndex);
      return subsetter
        ? { bytes: pinAxes(subsetter, bytes, faceIndex, variations), faceIndex: 0 }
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
    const [harfBuzz, { bytes, faceIndex }] = await Promise.all([
      compiled('harfbuzz.wasm', directory),
      staticFace(source.file, source),
    ]);
    return naming(source, () => {
      const font = new HarfBuzzFont(bytes, faceIndex, { harfBuzz });
      if (!isScalable(font)) throw bitmapFontError();
      return new SfntTypeface(font);
    });
  });
}
