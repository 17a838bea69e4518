/** The rasterizers of Node. FreeType is loaded only once a hinted glyph or a bitmap font needs it. */
import type { FaceSource } from '../../builder/font-job.js';
import type { Rasterizer } from '../../builder/rasterizer.js';
import { createFaceRasterizer, naming, type OpenFace } from '../../builder/sfnt/face-rasterizer.js';
import { isScalable, SfntTypeface } from '../../builder/sfnt/sfnt-typeface.js';
import { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { type LoadedFace, loadFace } from '../fonts/load-face.js';
import { harfBuzzFromDisk } from '../harfbuzz-modules.js';
import { BitmapTypeface } from './bitmap-typeface.js';
import { freeTypeRenderers } from './outline-renderer.js';

/** Those that read font files themselves, with no browser. */
export type FileRasterizerName = 'freetype' | 'portable';

export function openFace(
  source: FaceSource,
  { bytes, faceIndex, format }: LoadedFace,
  name: FileRasterizerName = 'freetype',
): OpenFace {
  return naming(source, () => {
    const font = format === 'sfnt' ? new HarfBuzzFont(bytes, faceIndex, harfBuzzFromDisk()) : undefined;
    if (!font || !isScalable(font)) return new BitmapTypeface(bytes, faceIndex);
    return new SfntTypeface(
      font,
      name === 'freetype' ? freeTypeRenderers(font, bytes, faceIndex) : undefined,
    );
  });
}

/** Both shape with HarfBuzz, and both give the same scalable fonts. */
export const createNodeRasterizer = (name: FileRasterizerName, load = loadFace): Rasterizer =>
  createFaceRasterizer(async (source) => openFace(source, await load(source), name));

export const createFreeTypeRasterizer = (load = loadFace) => createNodeRasterizer('freetype', load);
