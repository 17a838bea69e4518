import { dirname, resolve } from 'node:path';
import { MAX_SPEC_BYTES } from '../../builder/build-limits.js';
import { parseSpec } from '../../builder/spec/parse-spec.js';
import type { NormalSpec } from '../../builder/spec/spec-types.js';
import { decodeText } from '../../font/text-decoding.js';
import { readInput } from './read-input.js';

export interface LoadedSpec {
  spec: NormalSpec;
  /** Where the spec's paths start from. */
  baseDirectory: string;
}

export async function readSpecFile(path: string): Promise<LoadedSpec> {
  const bytes = await readInput(path, MAX_SPEC_BYTES);
  try {
    return { spec: parseSpec(decodeText(bytes)), baseDirectory: dirname(resolve(path)) };
  } catch (error) {
    if (error instanceof Error) error.message = `${path}: ${error.message}`;
    throw error;
  }
}
