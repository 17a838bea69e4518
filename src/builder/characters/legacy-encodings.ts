/** Legacy encodings, from the tables of the WHATWG Encoding Standard. The host's own differ by platform. */
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { didYouMean } from '../suggest.js';
import { type Range, rangesOf, subtract } from './ranges.js';

const WINDOWS_NAMES = new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'windows-949'],
  ['cp950', 'big5'],
  ['shiftjis', 'shift_jis'],
  ['latin-1', 'latin1'],
]);
const COMMON_NAMES = [
  ...'gbk gb2312 big5 shift_jis euc-jp euc-kr koi8-r koi8-u ibm866 macintosh utf-8 utf-16le utf-16be'.split(
    ' ',
  ),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((digit) => `windows-125${digit}`),
  ...[1, 2, 5, 7, 15].map((part) => `iso-8859-${part}`),
];
const PRIVATE_USE: Range = [0xe000, 0xf8ff];

/** The byte values that start and end a two-byte character. */
type Plane = [leads: Range, trails: Range];

const WHOLE_PLANE: Plane = [
  [0x81, 0xfe],
  [0x40, 0xfe],
];
const EUC_BYTES: Range = [0xa1, 0xfe];
/** The web reads these names as larger encodings. Someone who picks a repertoire means the original. */
const ORIGINAL_PLANES = new Map<string, Plane>([
  ['gb2312', [[0xa1, 0xf7], EUC_BYTES]],
  ['euc-kr', [EUC_BYTES, EUC_BYTES]],
  ['big5', [[0xa1, 0xf9], WHOLE_PLANE[1]]],
]);
const TWO_BYTE_ENCODINGS = ['gbk', 'gb18030', 'big5', 'shift_jis', 'euc-jp', 'euc-kr'];

function identify(label: string): { alias: string; name: string } {
  const typed = label.trim().toLowerCase();
  const alias = WINDOWS_NAMES.get(typed) ?? typed;
  const name = normalizeEncoding(alias);
  if (name && name !== 'replacement') return { alias, name };
  const advice = didYouMean(label, COMMON_NAMES) || ' Expected one such as gbk, shift_jis or windows-1251.';
  throw new Error(`Unknown encoding ${JSON.stringify(label)}.${advice}`);
}

/** Throws at once for an unknown encoding; the decoder throws for bytes that are not valid in it. */
export function decoderFor(label: string): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder(identify(label).name, { fatal: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch {
      throw new Error(`it is not valid ${label} text`);
    }
  };
}

/** Every character that an encoding can write in one or two bytes, but for its private use area. */
export function repertoireOf(label: string): Range[] {
  const { alias, name } = identify(label);
  if (name.startsWith('utf-')) {
    throw new Error(`The encoding ${JSON.stringify(label)} covers all of Unicode: write "all" instead.`);
  }
  const decoder = new TextDecoder(name === 'iso-2022-jp' ? 'euc-jp' : name);
  const characters = new Set<string>();
  const add = (...bytes: number[]) => {
    const text = decoder.decode(Uint8Array.from(bytes));
    if (!text.includes('\ufffd')) for (const character of text) characters.add(character);
  };

  // The web also reads ASCII and some ISO encodings as the Windows ones that extend them.
  const firstHighByte = alias.includes('ascii') ? 0x100 : /^(iso|latin|tis)/.test(alias) ? 0xa0 : 0x80;
  for (let byte = 0x20; byte <= 0xff; byte++) if (byte < 0x7f || byte >= firstHighByte) add(byte);
  if (TWO_BYTE_ENCODINGS.includes(decoder.encoding)) {
    const [leads, trails] = ORIGINAL_PLANES.get(alias) ?? WHOLE_PLANE;
    for (let lead = leads[0]; lead <= leads[1]; lead++) {
      for (let trail = trails[0]; trail <= trails[1]; trail++) add(lead, trail);
    }
  }
  return subtract(rangesOf(characters), [PRIVATE_USE]);
}
