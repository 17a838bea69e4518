/** Truevision TGA: colour-mapped, true-colour or gray, with or without run lengths, from any corner. */
import { binaryToBytes } from '../../font/asset-file.js';
import { FormatError } from '../common/format-error.js';
import { decodeName } from '../common/text-files.js';
import { type Bitmap, checkImageSize } from './bitmap.js';

const HEADER_BYTES = 18;
const MAPPED = 1;
const TRUE_COLOR = 2;
const GRAY = 3;
const RUN_LENGTHS = 8;
const FROM_RIGHT = 0x10;
const FROM_TOP = 0x20;
const MAX_PACKET_PIXELS = 128;

// Version 2 ends in an extension area, and a footer that points to it.
const EXTENSION_BYTES = 495;
const COMMENT_AT = 43;
const COMMENT_LENGTH = 80;
const FOOTER_BYTES = 26;
const SIGNATURE = 'TRUEVISION-XFILE.\0';

/** The format has no magic number, so this asks whether the header makes sense. */
export function isTga(bytes: Uint8Array): boolean {
  const [, hasMap, type] = bytes;
  return hasMap <= 1 && [1, 2, 3, 9, 10, 11].includes(type) && [8, 15, 16, 24, 32].includes(bytes[16]);
}

/** Alpha is read whatever the header says of it, as many tools declare none and write it all the same. */
function copyColor(from: Uint8Array, at: number, bits: number, to: Uint8Array, toAt: number): void {
  const packed = from[at] | (from[at + 1] << 8);
  for (let channel = 0; channel < 3; channel++) {
    to[toAt + channel] =
      bits > 16 ? from[at + 2 - channel] : Math.round((((packed >> (10 - 5 * channel)) & 31) * 255) / 31);
  }
  const isClear = bits === 16 && !(packed >> 15);
  if (bits === 32) to[toAt + 3] = from[at + 3];
  else to[toAt + 3] = isClear ? 0 : 255;
}

function readComment(bytes: Uint8Array, view: DataView): string | undefined {
  const footerAt = bytes.length - FOOTER_BYTES;
  if (footerAt < 0 || decodeName(bytes.subarray(footerAt + 8)) !== SIGNATURE) return undefined;
  const at = view.getUint32(footerAt, true) + COMMENT_AT;
  return decodeName(bytes.subarray(at, at + COMMENT_LENGTH)).split('\0')[0];
}

export function decodeTga(bytes: Uint8Array, file: string): Bitmap {
  const fail = (offset: number, problem: string) => new FormatError(file, { offset }, problem);
  const cutShort = () => fail(bytes.length, 'the TGA is cut short');
  if (bytes.length < HEADER_BYTES) throw cutShort();
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [idLength, hasMap, type] = bytes;
  const [mapStart, mapLength, width, height] = [3, 5, 12, 14].map((at) => view.getUint16(at, true));
  const [mapBits, bits, flags] = [bytes[7], bytes[16], bytes[17]];
  const kind = type & ~RUN_LENGTHS;
  checkImageSize(width, height, file, { offset: 12 });
  if (kind === TRUE_COLOR ? bits === 8 : bits !== 8 && bits !== 16) {
    throw fail(16, `a TGA of type ${type} cannot have ${bits} bits a pixel`);
  }
  if (kind === MAPPED && !(hasMap && [15, 16, 24, 32].includes(mapBits))) {
    throw fail(7, 'the TGA needs a colour map and has none');
  }

  const count = width * height;
  const pixelBytes = Math.ceil(bits / 8);
  const entryBytes = Math.ceil(mapBits / 8);
  const mapAt = HEADER_BYTES + idLength;
  let at = mapAt + (hasMap ? mapLength * entryBytes : 0);
  const fewestBytes =
    type & RUN_LENGTHS ? (count / MAX_PACKET_PIXELS) * (1 + pixelBytes) : count * pixelBytes;
  if (at + fewestBytes > bytes.length) throw cutShort();

  const data = new Uint8Array(count * 4);
  const writePixel = (index: number) => {
    const [column, row] = [index % width, Math.floor(index / width)];
    const x = flags & FROM_RIGHT ? width - 1 - column : column;
    const to = ((flags & FROM_TOP ? row : height - 1 - row) * width + x) * 4;
    if (kind === TRUE_COLOR) copyColor(bytes, at, bits, data, to);
    else if (kind === GRAY) {
      data.fill(bytes[at], to, to + 3);
      data[to + 3] = bits === 16 ? bytes[at + 1] : 255;
    } else {
      const entry = (bits === 16 ? view.getUint16(at, true) : bytes[at]) - mapStart;
      if (entry < 0 || entry >= mapLength) throw fail(at, "a pixel is not in the TGA's colour map");
      copyColor(bytes, mapAt + entry * entryBytes, mapBits, data, to);
    }
  };
  for (let index = 0; index < count; ) {
    const packet = type & RUN_LENGTHS ? bytes[at++] : 0;
    const isRun = packet >= MAX_PACKET_PIXELS;
    const end = type & RUN_LENGTHS ? Math.min(count, index + (packet % MAX_PACKET_PIXELS) + 1) : count;
    if (!(at + (isRun ? 1 : end - index) * pixelBytes <= bytes.length)) throw cutShort();
    while (index < end) {
      writePixel(index++);
      if (!isRun || index === end) at += pixelBytes;
    }
  }
  return { width, height, data, comment: readComment(bytes, view) };
}

/** Uncompressed, 32 bits, from the top left: as AngelCode's BMFont writes, and as the simplest loaders expect. */
export function encodeTga({ width, height, data, comment = '' }: Bitmap): Uint8Array {
  const extensionAt = HEADER_BYTES + data.length;
  const footerAt = extensionAt + EXTENSION_BYTES;
  const bytes = new Uint8Array(footerAt + FOOTER_BYTES);
  const view = new DataView(bytes.buffer);
  bytes[2] = TRUE_COLOR;
  view.setUint16(12, width, true);
  view.setUint16(14, height, true);
  bytes.set([32, FROM_TOP | 8], 16);
  bytes.set(data, HEADER_BYTES);
  for (let at = 0; at < data.length; at += 4) {
    bytes[HEADER_BYTES + at] = data[at + 2];
    bytes[HEADER_BYTES + at + 2] = data[at];
  }
  view.setUint16(extensionAt, EXTENSION_BYTES, true);
  bytes.set(binaryToBytes(comment.slice(0, COMMENT_LENGTH)), extensionAt + COMMENT_AT);
  // The extension's last byte: alpha is meant, and is not premultiplied.
  bytes[footerAt - 1] = 3;
  view.setUint32(footerAt, extensionAt, true);
  bytes.set(binaryToBytes(SIGNATURE), footerAt + 8);
  return bytes;
}
