import { resolve } from 'node:path';
import { MAX_INPUT_BYTES } from '../../builder/build-limits.js';
import type { SourceHost } from '../../builder/plan.js';
import { createFaceFinder } from '../fonts/face-finder.js';
import { readInput } from './read-input.js';

/** Finds and reads on disk. Kept apart from the rasterizer, so that a build with nothing to do loads none. */
export const createSourceHost = (baseDirectory: string): SourceHost => ({
  readFile: (path) => readInput(resolve(baseDirectory, path), MAX_INPUT_BYTES),
  findFace: createFaceFinder(baseDirectory),
});
