import { joinBytes } from './byte-source.js';

// Every platform has it, but this layer compiles without a platform's types.
declare const DecompressionStream: new (
  format: 'gzip' | 'deflate',
) => {
  writable: { getWriter(): { write(bytes: Uint8Array): Promise<void>; close(): Promise<void> } };
  readable: { getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> } };
};

/** Unpacks gzip or zlib data and verifies its checksum. Gives undefined as soon as it passes `maxBytes`. */
export async function inflate(
  packed: Uint8Array,
  format: 'gzip' | 'deflate',
  maxBytes: number,
): Promise<Uint8Array | undefined> {
  const { writable, readable } = new DecompressionStream(format);
  const writer = writable.getWriter();
  // The reader reports the same failures.
  void Promise.allSettled([writer.write(packed), writer.close()]);

  const reader = readable.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (;;) {
    const { value } = await reader.read().catch(() => {
      throw new Error('its compressed data is cut short or damaged');
    });
    if (!value) return joinBytes(chunks);
    length += value.length;
    if (length > maxBytes) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(value);
  }
}
