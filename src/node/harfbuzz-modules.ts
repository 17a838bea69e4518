import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { HarfBuzzModules } from '../shaping/wasm.js';

let modules: HarfBuzzModules | undefined;

/** HarfBuzz from its installed package, compiled once. */
export function harfBuzzFromDisk(): HarfBuzzModules {
  modules ??= {
    harfBuzz: new WebAssembly.Module(
      readFileSync(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz.wasm')),
    ),
  };
  return modules;
}
