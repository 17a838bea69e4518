/** Built as dist/msdfgen.js, which only an MSDF export loads. */
import wasmBinary from '@zappar/msdf-generator/msdfgen_wasm.wasm';
import createModule from 'msdfgen-module';
import type { Path } from '../../font/path.js';
import { CODE_POINT, pathAsFont } from './path-as-font.js';

/** The multi-channel field of a path, as opaque RGBA. The path is in px from the field's top left corner. */
export type FieldGenerator = (path: Path, width: number, height: number, range: number) => Uint8Array;

export async function createFieldGenerator(): Promise<FieldGenerator> {
  const msdfgen = await createModule({ wasmBinary, locateFile: (name) => name });
  return (path, width, height, range) => {
    const { bytes, pxPerEm } = pathAsFont(path, width, height);
    const file = new msdfgen.VectorUnsignedChar();
    const font = new msdfgen.Font();
    try {
      for (const byte of bytes) file.push_back(byte);
      if (!font.loadFromMemory(file)) throw new Error('msdfgen did not take an outline');
      // The fix merges contours that overlap, whose hidden edges would show as holes.
      const { data } = font.generateMSDFWithOverlapFix(CODE_POINT, width, height, range, 0, 0, pxPerEm);
      const pixels = new Uint8Array(width * height * 4).fill(255);
      for (let from = 0, to = 0; to < pixels.length; to++) if (to % 4 < 3) pixels[to] = data.get(from++);
      data.delete();
      return pixels;
    } finally {
      font.delete();
      file.delete();
    }
  };
}
