/** BMFont's binary form, version 3: `BMF`, the version, then blocks of a type, a size and the data. */
import { FormatError } from '../common/format-error.js';
import { encodeUtf8 } from '../common/text-files.js';
import type { ReadRecord, WrittenDescriptor } from './records.js';

/** Each field's name and size in bytes, little-endian. A negative size is that of a signed field. */
type Layout = Record<string, number>;

const INFO: Layout = {
  size: -2,
  flags: 1,
  charset: 1,
  stretchH: 2,
  aa: 1,
  paddingUp: 1,
  paddingRight: 1,
  paddingDown: 1,
  paddingLeft: 1,
  spacingX: 1,
  spacingY: 1,
  outline: 1,
};
const COMMON: Layout = {
  lineHeight: 2,
  base: -2,
  scaleW: 2,
  scaleH: 2,
  pages: 2,
  packed: 1,
  alphaChnl: 1,
  redChnl: 1,
  greenChnl: 1,
  blueChnl: 1,
};
const CHAR: Layout = {
  id: -4,
  x: 2,
  y: 2,
  width: 2,
  height: 2,
  xoffset: -2,
  yoffset: -2,
  xadvance: -2,
  page: 1,
  chnl: 1,
};
const KERNING: Layout = { first: -4, second: -4, amount: -2 };

const PAGES_BLOCK = 3;
const BLOCKS: Record<number, [tag: string, layout: Layout] | undefined> = {
  1: ['info', INFO],
  2: ['common', COMMON],
  4: ['char', CHAR],
  5: ['kerning', KERNING],
};
/** The specification counts bits from the high one. */
const FLAGS = { smooth: 0x80, unicode: 0x40, italic: 0x20, bold: 0x10 };
const MAGIC = [66, 77, 70];
const VERSION = 3;
const TAB = 9;

const sizeOf = (layout: Layout) => Object.values(layout).reduce((sum, size) => sum + Math.abs(size), 0);

/** In a text that starts with `BMF`, a tab or a higher byte stands where the version would. */
export const isBinary = (bytes: Uint8Array) =>
  MAGIC.every((byte, i) => bytes[i] === byte) && (bytes[3] ?? 0) < TAB;

function readFields(bytes: Uint8Array, start: number, layout: Layout): Map<string, number> {
  const fields = new Map<string, number>();
  let at = start;
  for (const [name, size] of Object.entries(layout)) {
    const unusedBits = 32 - 8 * Math.abs(size);
    let value = 0;
    for (let shift = unusedBits; shift < 32; shift += 8) value |= bytes[at++] << shift;
    fields.set(name.toLowerCase(), size < 0 ? value >> unusedBits : value >>> unusedBits);
  }
  return fields;
}

export function* parseBinary(
  bytes: Uint8Array,
  file: string,
  decodeName: (name: Uint8Array) => string,
): Generator<ReadRecord> {
  const fail = (offset: number, problem: string) => new FormatError(file, { offset }, problem);
  if (bytes[3] !== VERSION) {
    throw fail(
      3,
      bytes.length > 3
        ? `it is a binary BMFont of version ${bytes[3]}; only 3 is read`
        : 'the file is cut short',
    );
  }
  for (let offset = 4, end = 0; offset < bytes.length; offset = end) {
    const type = bytes[offset];
    const start = offset + 5;
    end = start + (readFields(bytes, offset + 1, { size: 4 }).get('size') as number);
    if (end > bytes.length) {
      throw fail(offset, `the file is cut short: block ${type} lacks ${end - bytes.length} of its bytes`);
    }
    if (type === PAGES_BLOCK) {
      const names = decodeName(bytes.subarray(start, end)).split('\0').filter(Boolean);
      for (const [id, name] of names.entries()) {
        yield { tag: 'page', attributes: new Map(Object.entries({ id, file: name })), place: { offset } };
      }
      continue;
    }
    const [tag, layout] = BLOCKS[type] ?? [];
    if (!tag || !layout) throw fail(offset, `the file is damaged: there is no block of type ${type}`);
    const size = sizeOf(layout);
    const isList = type > PAGES_BLOCK;
    if (isList ? (end - start) % size : end - start < size) {
      throw fail(offset, `the ${tag} block is damaged: it cannot be ${end - start} bytes long`);
    }
    for (let at = start; at < end; at = isList ? at + size : end) {
      const attributes: ReadRecord['attributes'] = readFields(bytes, at, layout);
      if (layout === INFO) {
        for (const [name, bit] of Object.entries(FLAGS)) attributes.set(name, bytes[at + 2] & bit ? 1 : 0);
        attributes.set('padding', bytes.subarray(at + 7, at + 11).join());
        attributes.set('face', decodeName(bytes.subarray(at + size, end)).split('\0')[0]);
      }
      yield { tag, attributes, place: { offset: at } };
    }
  }
}

function fieldBytes(layout: Layout, values: Record<string, string | number>): number[] {
  return Object.entries(layout).flatMap(([name, size]) => {
    const value = +values[name];
    const min = size < 0 ? -(256 ** -size / 2) : 0;
    if (!(value >= min && value < min + 256 ** Math.abs(size))) {
      throw new RangeError(`A binary BMFont cannot hold ${name}=${value}; choose text, XML or JSON`);
    }
    return Array.from({ length: Math.abs(size) }, (_, byte) => (value >> (8 * byte)) & 255);
  });
}

const nameBytes = (name: string) => [...encodeUtf8(name.replaceAll('\0', '\ufffd')), 0];

export function writeBinary({ info, common, pages, chars, kernings }: WrittenDescriptor): Uint8Array {
  const { face, padding, spacing, ...numbers } = { ...info, charset: 0 };
  const [paddingUp, paddingRight, paddingDown, paddingLeft] = padding;
  const [spacingX, spacingY] = spacing;
  const sides = { paddingUp, paddingRight, paddingDown, paddingLeft, spacingX, spacingY };
  const flags = Object.entries(FLAGS).reduce(
    (sum, [name, bit]) => sum + bit * info[name as keyof typeof FLAGS],
    0,
  );
  const blocks = [
    [...fieldBytes(INFO, { ...numbers, ...sides, flags }), ...nameBytes(face)],
    fieldBytes(COMMON, common),
    pages.flatMap(nameBytes),
    chars.flatMap((char) => fieldBytes(CHAR, char)),
    kernings.flatMap((kerning) => fieldBytes(KERNING, kerning)),
  ];
  const body = blocks.flatMap((data, i) => {
    return data.length ? [i + 1, ...fieldBytes({ size: 4 }, { size: data.length }), ...data] : [];
  });
  return Uint8Array.from([...MAGIC, VERSION, ...body]);
}
