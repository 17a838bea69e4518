import type { BuildHost } from '../../builder/build-host.js';
import { createFreeTypeRasterizer } from '../freetype/rasterizer.js';
import { createSourceHost } from './source-host.js';

/** A host that bakes in this process, with FreeType. */
export const createNodeHost = async (baseDirectory: string): Promise<BuildHost> => ({
  ...createSourceHost(baseDirectory),
  rasterizer: await createFreeTypeRasterizer(),
});
