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
  ...'gbk gb2312 big5 shift_jis euc-jp euc-kr koi8-r koi8-u cp437 cp866 macintosh utf-8 utf-16le utf-16be'.split(
    ' ',
  ),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8].map((digit) => `windows-125${digit}`),
  ...[1, 2, 5, 7, 15].map((part) => `iso-8859-${part}`),
];
/** The IBM PC's upper half. The web never had it, but pixel fonts and text-mode games do. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';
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
  ['cp950', [[0xa1, 0xf9], WHOLE_PLANE[1]]],
  ['big5', [[0xa1, 0xf9], WHOLE_PLANE[1]]],
]);
const TWO_BYTE_ENCODINGS = ['gbk', 'gb18030', 'big5', 'shift_jis', 'euc-jp', 'iso-2022-jp', 'euc-kr'];

const decodeCp437 = (bytes: Uint8Array) =>
  Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('');

/** The standard's name for an encoding; undefined if it is unknown. */
export function encodingName(label: string): string | undefined {
  const typed = label.trim().toLowerCase();
  if (/^(cp|ibm)-?437$/.test(typed)) return 'cp437';
  const name = normalizeEncoding(WINDOWS_NAMES.get(typed) ?? typed);
  return name && name !== 'replacement' ? name : undefined;
}

function knownName(label: string): string {
  const name = encodingName(label);
  if (name) return name;
  const advice = didYouMean(label, COMMON_NAMES) || ' Expected one such as gbk, shift_jis or windows-1251.';
  throw new Error(`Unknown encoding ${JSON.stringify(label)}.${advice}`);
}

/** Throws for an unknown encoding. The decoder gives undefined for bytes that are not valid in it. */
export function decoderFor(label: string): (bytes: Uint8Array) => string | undefined {
  const name = knownName(label);
  if (name === 'cp437') return decodeCp437;
  // Throwing is slow, and a repertoire tries thousands of invalid pairs. Only Unicode can spell U+FFFD itself.
  const fatal = name.startsWith('utf-');
  const decoder = new TextDecoder(name, { fatal });
  return (bytes) => {
    try {
      const text = decoder.decode(bytes);
      return fatal || !text.includes('\ufffd') ? text : undefined;
    } catch {
      return undefined;
    }
  };
}

/** Every character that an encoding can write in one or two bytes, but for its private use area. */
export function repertoireOf(label: string): Range[] {
  const name = knownName(label);
  const alias = label.trim().toLowerCase();
  if (name.startsWith('utf-')) {
    throw new Error(`The encoding ${JSON.stringify(label)} covers all of Unicode: write "all" instead.`);
  }
  const decode = decoderFor(name === 'iso-2022-jp' ? 'euc-jp' : name);
  const characters = new Set<string>();
  const add = (...bytes: number[]) => {
    for (const character of decode(Uint8Array.from(bytes)) ?? '') characters.add(character);
  };

  // The web also reads ASCII and some ISO encodings as the Windows ones that extend them.
  const firstHighByte = alias.includes('ascii') ? 0x100 : /^(iso|latin|tis)/.test(alias) ? 0xa0 : 0x80;
  for (let byte = 0x20; byte <= 0xff; byte++) if (byte < 0x7f || byte >= firstHighByte) add(byte);
  if (TWO_BYTE_ENCODINGS.includes(name)) {
    const [leads, trails] = ORIGINAL_PLANES.get(alias) ?? WHOLE_PLANE;
    for (let lead = leads[0]; lead <= leads[1]; lead++) {
      for (let trail = trails[0]; trail <= trails[1]; trail++) add(lead, trail);
    }
  }
  return subtract(rangesOf(characters), [PRIVATE_USE]);
}
