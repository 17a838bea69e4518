// The package's public function has no bound on its output, so a small file could take all memory.
import { BrotliDecompress } from '../../../../node_modules/brotli/dec/decode.js';
import { BrotliInput, BrotliOutput } from '../../../../node_modules/brotli/dec/streams.js';

export function inflatePortably(packed: Uint8Array, maxBytes: number): Uint8Array {
  const output = new BrotliOutput(new Uint8Array(maxBytes));
  // The decoder would swap in a larger buffer. Now that throws.
  Object.defineProperty(output, 'buffer', { writable: false });
  BrotliDecompress(new BrotliInput(packed), output);
  return output.buffer.subarray(0, output.pos);
}
