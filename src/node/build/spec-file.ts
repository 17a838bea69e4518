import { dirname, resolve } from 'node:path';
import { MAX_SPEC_BYTES } from '../../builder/build-limits.js';
import { parseSpecFile } from '../../builder/spec/spec-encoding.js';
import type { NormalSpec } from '../../builder/spec/spec-types.js';
import { readInput } from './read-input.js';

export interface LoadedSpec {
  spec: NormalSpec;
  /** Where the spec's paths start from. */
  baseDirectory: string;
  /** What was assumed in reading it. */
  notices?: string[];
}

export async function readSpecFile(path: string): Promise<LoadedSpec> {
  const bytes = await readInput(path, MAX_SPEC_BYTES);
  try {
    const { spec, notices } = parseSpecFile(bytes);
    return {
      spec,
      baseDirectory: dirname(resolve(path)),
      notices: notices.map((notice) => `${path}: ${notice}`),
    };
  } catch (error) {
    if (error instanceof Error) error.message = `${path}: ${error.message}`;
    throw error;
  }
}
