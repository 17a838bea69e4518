import type { HarfBuzzModules } from '../shaping/wasm.js';

let compiling: Promise<WebAssembly.Module> | undefined;

/** HarfBuzz from the package's own script, which is fetched when it is first needed. */
export async function bundledHarfBuzz(): Promise<HarfBuzzModules> {
  const { default: bytes } = await import('./harfbuzz-bytes.js');
  compiling ??= WebAssembly.compile(bytes as BufferSource);
  return { harfBuzz: await compiling };
}
