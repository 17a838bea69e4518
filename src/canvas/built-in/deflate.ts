/**
 * A zlib stream (RFC 1950) of one deflate block with the fixed codes (RFC 1951), for hosts without Node's zlib.
 * Libraries build their tables as they load, which would cost every page a third of the drop-in's start.
 */

const WINDOW = 32_768;
const MIN_MATCH = 3;
const MAX_MATCH = 258;
const END_OF_BLOCK = 256;
const HASH_BITS = 15;
/** How many earlier places are tried for each match. */
const MAX_TRIES = 16;

/** The bytes written so far, and the bits that do not fill one yet. */
interface Output {
  bytes: Uint8Array;
  length: number;
  bits: number;
  bitCount: number;
}

function writeBits(output: Output, value: number, count: number): void {
  output.bits |= value << output.bitCount;
  for (output.bitCount += count; output.bitCount >= 8; output.bitCount -= 8) {
    output.bytes[output.length++] = output.bits;
    output.bits >>>= 8;
  }
}

/** Huffman codes go from their highest bit, unlike all else. */
function writeCode(output: Output, code: number, count: number): void {
  let reversed = 0;
  for (let bit = 0; bit < count; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
  writeBits(output, reversed, count);
}

/** A byte, the end of the block, or the class of a match's length. */
function writeSymbol(output: Output, symbol: number): void {
  if (symbol < 144) writeCode(output, 0b00110000 + symbol, 8);
  else if (symbol < 256) writeCode(output, 0b110010000 + symbol - 144, 9);
  else if (symbol < 280) writeCode(output, symbol - 256, 7);
  else writeCode(output, 0b11000000 + symbol - 280, 8);
}

/** The leading bits of a length or a distance pick its code, and the others follow as they are. */
const extraBitsOf = (value: number, leadingBits: number) => Math.max(0, 32 - Math.clz32(value) - leadingBits);

function writeMatch(output: Output, length: number, distance: number): void {
  const surplus = length - MIN_MATCH;
  const lengthBits = extraBitsOf(surplus, 3);
  if (length === MAX_MATCH) writeSymbol(output, 285);
  else {
    writeSymbol(output, 257 + 4 * lengthBits + (surplus >> lengthBits));
    writeBits(output, surplus % (1 << lengthBits), lengthBits);
  }
  const gap = distance - 1;
  const gapBits = extraBitsOf(gap, 2);
  writeCode(output, 2 * gapBits + (gap >> gapBits), 5);
  writeBits(output, gap % (1 << gapBits), gapBits);
}

function writeBlock(output: Output, bytes: Uint8Array): void {
  // Places that start with the same three bytes are chained, from the latest back.
  const latest = new Int32Array(2 ** HASH_BITS).fill(-1);
  const earlier = new Int32Array(WINDOW);
  for (let at = 0, written = 0; written < bytes.length; at++) {
    const triple = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    const hash = Math.imul(triple, 0x9e3779b1) >>> (32 - HASH_BITS);
    earlier[at % WINDOW] = latest[hash];
    latest[hash] = at;
    if (at < written) continue;

    const limit = Math.min(MAX_MATCH, bytes.length - at);
    let longest = 0;
    let distance = 0;
    let from = earlier[at % WINDOW];
    for (let tries = 0; tries < MAX_TRIES && from >= 0 && at - from < WINDOW && longest < limit; tries++) {
      let length = 0;
      while (length < limit && bytes[from + length] === bytes[at + length]) length++;
      if (length > longest) {
        longest = length;
        distance = at - from;
      }
      from = earlier[from % WINDOW];
    }
    if (longest < MIN_MATCH) writeSymbol(output, bytes[written++]);
    else {
      writeMatch(output, longest, distance);
      written += longest;
    }
  }
  writeSymbol(output, END_OF_BLOCK);
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65_521;
    high = (high + low) % 65_521;
  }
  return (high << 16) | low;
}

export function deflate(bytes: Uint8Array): Uint8Array {
  // A byte takes at most nine bits.
  const output = {
    bytes: new Uint8Array(Math.ceil(bytes.length * 1.125) + 16),
    length: 0,
    bits: 0,
    bitCount: 0,
  };
  // zlib's header, and then that of a last block with the fixed codes.
  writeBits(output, 0x0178, 16);
  writeBits(output, 0b011, 3);
  writeBlock(output, bytes);
  writeBits(output, 0, (8 - output.bitCount) % 8);
  new DataView(output.bytes.buffer).setInt32(output.length, adler32(bytes));
  return output.bytes.subarray(0, output.length + 4);
}
