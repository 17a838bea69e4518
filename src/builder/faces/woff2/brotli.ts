/** Brotli by Node's zlib where there is one, and else in JavaScript, which edge runtimes allow too. */

/** Throws if the data is damaged, or goes on past `maxBytes`. */
type Inflate = (packed: Uint8Array, maxBytes: number) => Uint8Array;

interface Zlib {
  brotliDecompressSync?(
    packed: Uint8Array,
    options: { maxOutputLength: number; chunkSize: number },
  ): Uint8Array;
}

const MIN_ZLIB_CHUNK_BYTES = 64;

/** A classic script, whose `import()` may not know the script's URL, loads it in its own way. */
export const portableBrotli = { load: () => import('./portable-brotli.js') };

async function loadBrotli(): Promise<Inflate> {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: 'node:zlib'): Zlib | undefined } };
  const native = process?.getBuiltinModule?.('node:zlib')?.brotliDecompressSync;
  if (!native) return (await portableBrotli.load()).inflatePortably;
  // With one chunk for all, the result is not copied.
  return (packed, maxBytes) =>
    native(packed, { maxOutputLength: maxBytes, chunkSize: maxBytes + MIN_ZLIB_CHUNK_BYTES });
}

/** Undefined if the data is damaged, or goes on past `maxBytes`. */
export async function inflateBrotli(packed: Uint8Array, maxBytes: number): Promise<Uint8Array | undefined> {
  const inflate = await loadBrotli();
  try {
    return inflate(packed, maxBytes);
  } catch {
    return undefined;
  }
}
