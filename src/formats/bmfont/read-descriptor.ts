/** From a descriptor's bytes to its records, in whichever syntax and encoding they are. */
import { decodeStrictly } from '../../font/text-decoding.js';
import { FormatError } from '../common/format-error.js';
import { isJson } from '../common/json-objects.js';
import { otherKindOf, wrongKindError } from '../common/other-kinds.js';
import { decodeAs, decodeDescriptor, decodeName, decodeUtf16 } from '../common/text-files.js';
import { GLYPH_RANGE_PROBLEM, isGlyphRange } from '../glyph-ranges/is-glyph-range.js';
import { isImage } from '../images/decode-image.js';
import { isBinary, parseBinary } from './binary-syntax.js';
import { encodingOfCharset } from './charsets.js';
import { type Descriptor, gatherRecords } from './gather-records.js';
import { parseJson } from './json-syntax.js';
import type { ReadRecord } from './records.js';
import { isText, parseText } from './text-syntax.js';
import { isXml, parseXml } from './xml-syntax.js';

/** In these a letter can end in the byte of `\`, which breaks JSON that is read a byte at a time. */
const TWO_BYTE_ENCODINGS = ['shift_jis', 'gbk', 'big5'];

function parserOf(bytes: Uint8Array, file: string) {
  const kind = isImage(bytes) ? 'an image' : otherKindOf(bytes);
  const text = kind ? '' : decodeDescriptor(bytes);
  if (isXml(text)) return parseXml;
  if (isJson(text)) return parseJson;
  if (isText(text)) return parseText;
  if (isGlyphRange(bytes, file)) throw new FormatError(file, undefined, GLYPH_RANGE_PROBLEM);
  throw wrongKindError(file, kind, 'a BMFont descriptor');
}

/** `decode` gives the text of the whole file, or in a binary one of each name. */
export function recordsOf(
  bytes: Uint8Array,
  file: string,
  decode: (part: Uint8Array) => string,
): Iterable<ReadRecord> {
  if (isBinary(bytes)) return parseBinary(bytes, file, decode);
  return parserOf(bytes, file)(decodeUtf16(bytes) ?? decode(bytes), file);
}

/** An encoding that the user gave is tried before UTF-8, and a guessed one after it. */
function gatherAs(bytes: Uint8Array, file: string, encoding: string, isGiven: boolean): Descriptor {
  let nameEncoding: string | undefined;
  let overrulesUtf8 = false;
  const records = recordsOf(bytes, file, (part) => {
    const utf8 = decodeStrictly(part, 'utf-8');
    const text = (isGiven || utf8 === undefined ? decodeAs(encoding, part) : undefined) ?? utf8;
    if (text === undefined)
      throw new FormatError(file, undefined, `it is neither UTF-8 nor ${encoding} text`);
    if (text === utf8) return text;
    nameEncoding = encoding;
    overrulesUtf8 ||= utf8 !== undefined;
    return text;
  });
  const descriptor = gatherRecords(records, file);
  if (overrulesUtf8 && /[^ -~]/.test(descriptor.info.text('face'))) {
    descriptor.notices.push(
      `${file} looks like UTF-8, but its face was read as ${encoding}; give --family if that is wrong.`,
    );
  }
  return { ...descriptor, nameEncoding };
}

/** What an XML declaration or a `charset` says. */
function declaredEncodingOf(bytes: Uint8Array): string | undefined {
  const start = decodeName(bytes.subarray(0, 1024));
  const inXml = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  return inXml ?? encodingOfCharset(/\bcharset"?\s*[=:]\s*["']?([\w-]+)/i.exec(start)?.[1] ?? '');
}

/** `encoding` is the user's. Without it, names that are not UTF-8 are in the first encoding that reads. */
export function readDescriptor(bytes: Uint8Array, file: string, encoding?: string): Descriptor {
  if (encoding) return gatherAs(bytes, file, encoding, true);
  const isLegacyJson = decodeStrictly(bytes, 'utf-8') === undefined && isJson(decodeName(bytes));
  const guesses = [
    declaredEncodingOf(bytes) ?? [],
    'windows-1252',
    isLegacyJson ? TWO_BYTE_ENCODINGS : [],
  ].flat();
  const errors: unknown[] = [];
  for (const guess of guesses) {
    try {
      return gatherAs(bytes, file, guess, false);
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[guesses.indexOf('windows-1252')];
}
