import type { HarfBuzzModules } from '../shaping/wasm.js';

let compiling: Promise<WebAssembly.Module> | undefined;

/** HarfBuzz from an import of dist/harfbuzz-bytes.js, compiled once. */
export async function compiledFrom(script: Promise<{ default: object }>): Promise<HarfBuzzModules> {
  const { default: bytes } = await script;
  compiling ??= WebAssembly.compile(bytes as BufferSource);
  return { harfBuzz: await compiling };
}

/** The script is fetched when it is first needed. */
export const bundledHarfBuzz = () => compiledFrom(import('./harfbuzz-bytes.js'));
