/** What differs between a page, Node and an edge runtime. Each entry point fills it in. */
import { wrong } from '../font/checks.js';
import type { HarfBuzzModules, WasmModule } from '../shaping/wasm.js';

declare const WebAssembly: { Module: abstract new () => WasmModule };

/** A file on disk. It is read straight into HarfBuzz's heap, as a copy of a large one costs time and memory. */
export interface UnreadFile {
  length: number;
  readInto(target: Uint8Array): Uint8Array;
}

export interface Platform {
  loadHarfBuzz(): HarfBuzzModules | Promise<HarfBuzzModules>;
  /** Takes a path or a file URL, and throws the cause alone. */
  findFile?(path: string): UnreadFile;
}

export const platform: Platform = {
  loadHarfBuzz() {
    throw new Error('HarfBuzz is not loaded; call useHarfBuzz first');
  },
};

let handedIn: HarfBuzzModules | undefined;

export const loadHarfBuzz = async () => handedIn ?? platform.loadHarfBuzz();

const checkModule = (name: string, module: WasmModule) =>
  module instanceof WebAssembly.Module
    ? module
    : wrong(name, ArrayBuffer.isView(module) ? 'bytes' : module, 'a WebAssembly.Module');

/**
 * Has later faces use a HarfBuzz that the caller compiled, so that the package loads none.
 *
 * @param harfBuzz `harfbuzzjs/dist/harfbuzz.wasm`, as a `WebAssembly.Module`.
 * @param callbacks `bitmaptext/dist/harfbuzz-callbacks.wasm`, for a host that compiles nothing at run time.
 */
export function useHarfBuzz(harfBuzz: WasmModule, callbacks?: WasmModule): void {
  handedIn = {
    harfBuzz: checkModule('harfBuzz', harfBuzz),
    callbacks: callbacks && checkModule('callbacks', callbacks),
  };
}
