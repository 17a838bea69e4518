import { lookOf } from '../../builder/spec/look-of.js';
import { createFreeTypeRasterizer } from '../freetype/rasterizer.js';
import { pathInDependency } from '../own-files.js';
import { bakeAssets } from './bake-assets.js';

/**
 * Bakes a few letters and drops them. Loading FreeType and compiling HarfBuzz take as long as ten fonts do,
 * and a worker that starts before the build is planned has that time to spare.
 */
export async function warmUp(): Promise<void> {
  const file = pathInDependency('dejavu-fonts-ttf/ttf/DejaVuSerif.ttf');
  await bakeAssets(
    {
      job: {
        id: 'warm-up',
        density: 1,
        style: 'normal',
        weight: 'normal',
        size: 12,
        faces: [{ family: 'DejaVu Serif', file, faceIndex: 0, syntheticBold: false, syntheticItalic: false }],
        characters: { required: [0x41, 0x56, 0xe9], optional: [], clusters: [] },
        pictures: {},
        look: lookOf({}),
        atlasFormat: 'packed',
      },
      extras: {},
    },
    createFreeTypeRasterizer(),
  );
}
