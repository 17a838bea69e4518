import { readFileSync } from 'node:fs';
import type { HarfBuzzModules } from '../shaping/wasm.js';
import { pathInDependency } from './own-files.js';

let modules: HarfBuzzModules | undefined;

/** HarfBuzz from its installed package, compiled once. */
export function harfBuzzFromDisk(): HarfBuzzModules {
  modules ??= {
    harfBuzz: new WebAssembly.Module(readFileSync(pathInDependency('harfbuzzjs/dist/harfbuzz.wasm'))),
  };
  return modules;
}
