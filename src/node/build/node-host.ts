import type { BuildHost } from '../../builder/build-host.js';
import { createFreeTypeRasterizer } from '../freetype/rasterizer.js';
import { createSourceHost } from './source-host.js';

/** A host that bakes in this process, with FreeType. */
export const createNodeHost = (baseDirectory: string): BuildHost => ({
  ...createSourceHost(baseDirectory),
  rasterizer: createFreeTypeRasterizer(),
});
