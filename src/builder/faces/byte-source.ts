/** A file that is read in pieces, so that looking at a large font's headers is cheap. */
export interface ByteSource {
  size: number;
  /** The range lies within the file. */
  read(offset: number, length: number): Uint8Array;
}

export const sourceOfBytes = (bytes: Uint8Array): ByteSource => ({
  size: bytes.length,
  read: (offset, length) => bytes.subarray(offset, offset + length),
});

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Throws unless the range lies within the file. `what` names it, such as `its "glyf" table`. */
export function checkRange(size: number, offset: number, length: number, what: string): void {
  if (offset + length > size) {
    throw new Error(`it is cut short or damaged: ${what} ends at byte ${offset + length} of ${size}`);
  }
}

export function readView(source: ByteSource, offset: number, length: number, what: string): DataView {
  checkRange(source.size, offset, length, what);
  return viewOf(source.read(offset, length));
}

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** Up to the next multiple of four. */
export const padded = (length: number) => Math.ceil(length / 4) * 4;

export const tagAt = (view: DataView, offset: number) =>
  String.fromCharCode(...[0, 1, 2, 3].map((i) => view.getUint8(offset + i)));

/** Runs a parser. A DataView checks every read, so its RangeError means that `what` points outside itself. */
export function parsing<T>(what: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RangeError ? new Error(`${what} is damaged`) : error;
  }
}
