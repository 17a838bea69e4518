/** Text files as people save them. */

// Every platform has it, but this layer compiles without a platform's types.
declare const TextDecoder: new (
  label: string,
  options?: { fatal: boolean },
) => { encoding: string; decode(bytes: Uint8Array): string };

/** Bytes 0x80 to 0x9F. Node 20's own decoder reads them as Latin-1's controls in some releases. */
export const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const BYTE_ORDER_MARKS: [label: string, mark: number[]][] = [
  ['utf-32', [0xff, 0xfe, 0, 0]],
  ['utf-32', [0, 0, 0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** The encoding that a byte order mark declares. */
export const markedEncoding = (bytes: Uint8Array) =>
  BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];

/** The text, or undefined if the bytes are not valid in that encoding. */
export function decodeStrictly(bytes: Uint8Array, label: string): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const isControlByte = (byte: number) => byte < 9 || (byte > 13 && byte < 26);

/** How much a UTF-16 unit looks like part of a text: ASCII, then other alphabets, then kana, Han and Hangul. */
function plausibility(unit: number): number {
  if (unit < 0x80) return isControlByte(unit) ? -4 : 8;
  if (unit < 0x1000) return 2;
  const isEastAsian =
    unit >> 8 === 0x30 || (unit >= 0x4e00 && unit < 0xa000) || (unit >= 0xac00 && unit < 0xd7a4);
  return isEastAsian ? 1 : -2;
}

/** Eight-bit text has no control bytes. UTF-16 has one in each space, line end and letter of most alphabets. */
function guessUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2) return undefined;
  let controls = 0;
  let littleEndianLead = 0;
  for (let i = 0; i < bytes.length; i += 2) {
    const [first, second] = [bytes[i], bytes[i + 1]];
    if (isControlByte(first) || isControlByte(second)) controls++;
    littleEndianLead += plausibility((second << 8) | first) - plausibility((first << 8) | second);
  }
  // One stray control byte in a long file does not make it UTF-16.
  if (controls * 50 <= bytes.length) return undefined;
  return littleEndianLead >= 0 ? 'utf-16le' : 'utf-16be';
}

const decodeWindows1252 = (bytes: Uint8Array) =>
  new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);

function canonicalName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new Error(`the encoding ${JSON.stringify(label)} is not supported`);
  }
}

/** UTF-8 with a stray byte is still UTF-8: read as Windows-1252, its every other accent would be wrong. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder('utf-8').decode(bytes);
  let lead = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0x7f) lead += unit === 0xfffd ? -1 : 1;
  }
  return lead > 0;
}

/** The encoding of a file that names none: UTF-8 or UTF-16, with or without a mark, or else Windows-1252. */
export function detectEncoding(bytes: Uint8Array): string {
  return (
    markedEncoding(bytes) ??
    guessUtf16(bytes) ??
    (decodeStrictly(bytes, 'utf-8') !== undefined || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252')
  );
}

/** Decodes a text file, without its byte order mark. A mark overrules `encoding`, as it does on the web. */
export function decodeText(bytes: Uint8Array, encoding?: string): string {
  const name = canonicalName(markedEncoding(bytes) ?? encoding ?? detectEncoding(bytes));
  const text = name === 'windows-1252' ? decodeWindows1252(bytes) : decodeStrictly(bytes, name);
  if (text !== undefined) return text;
  const [sound] = new TextDecoder(name).decode(bytes).split('\ufffd', 1);
  throw new Error(`it is not valid ${name.toUpperCase()} text (line ${sound.split('\n').length})`);
}
