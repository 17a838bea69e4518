/** FreeType finds a BDF or PCF font's characters only if they are coded as Unicode, so others are coded again. */
import { binaryToBytes, bytesToBinary } from '../../font/asset-file.js';
import type { FaceInfo } from './face-info.js';
import type { FontFile } from './font-file.js';
import { readPcfEncodings, readPcfProperties, readPcfTables, writePcf } from './pcf-tables.js';
import { UNICODE_CHARSETS, UNNAMED_CHARSETS } from './x11-charsets.js';

/** Undefined for a code that stands for no known character. */
type Recode = (code: number) => number | undefined;

const HEADER_BYTES = 2 ** 14;
/** X11's names for the East Asian sets. */
const EAST_ASIAN_CHARSETS: [RegExp, encoding: string][] = [
  [/^jis.?x.?0208/i, 'euc-jp'],
  [/^jis.?x.?0201/i, 'shift_jis'],
  [/^gb2312/i, 'gb2312'],
  [/^gbk/i, 'gbk'],
  [/^ksc5601/i, 'euc-kr'],
  [/^big5/i, 'big5'],
];
/** X11 codes these by row and cell, which is their EUC form less 0x8080. */
const BY_ROW_AND_CELL = /^(euc-|gb2312)/i;

/** `charset` is X11's name or the web's. One that the user gave must be known. */
async function recoderFor(charset: string, isGiven: boolean): Promise<Recode> {
  if (UNICODE_CHARSETS.test(charset) || UNNAMED_CHARSETS.test(charset)) return (code) => code;
  const { decoderFor, encodingName } = await import('../characters/legacy-encodings.js');
  const encoding =
    EAST_ASIAN_CHARSETS.find(([pattern]) => pattern.test(charset))?.[1] ??
    encodingName(charset.replace(/^iso8859/i, 'iso-8859')) ??
    encodingName(charset.replace(/^(microsoft|ibm|oem)-(cp)?/i, 'cp'));
  // Nearly every encoding agrees with ASCII. The rest would be a guess, so it is reported as missing.
  if (!encoding && !isGiven) return (code) => (code < 0x80 ? code : undefined);
  const decode = decoderFor(encoding ?? charset);
  const highBits = BY_ROW_AND_CELL.test(encoding ?? '') ? 0x8080 : 0;
  return (code) => {
    if (code > 0xffff) return undefined;
    const bytes = code > 0xff ? [(code | highBits) >> 8, code | highBits] : [code];
    const [character, ...more] = decode(Uint8Array.from(bytes)) ?? '';
    return more.length ? undefined : character?.codePointAt(0);
  };
}

/** What FreeType looks for among the properties. It does not read them from the font's name, as we do. */
const propertiesOf = ({ family, pixelSizes }: FaceInfo) =>
  Object.entries({
    FAMILY_NAME: family || 'Unnamed',
    PIXEL_SIZE: pixelSizes[0],
    CHARSET_REGISTRY: 'ISO10646',
    CHARSET_ENCODING: '1',
  });

function recodeBdf(bytes: Uint8Array, face: FaceInfo, recode: Recode): Uint8Array {
  const properties = propertiesOf(face);
  const lines = properties.map(([key, value]) => `${key} ${JSON.stringify(value)}\n`).join('');
  const opening = (count: number) => `STARTPROPERTIES ${count + properties.length}\n${lines}`;
  const text = bytesToBinary(bytes)
    .replace(/\r\n?/g, '\n')
    .replace(new RegExp(`^(${properties.map(([key]) => key).join('|')})\\b.*\n`, 'gm'), '')
    .replace(/^ENCODING[ \t]+(\d+)/gm, (_, code) => `ENCODING ${recode(+code) ?? -1}`);
  return binaryToBytes(
    /^STARTPROPERTIES/m.test(text)
      ? text.replace(/^STARTPROPERTIES[ \t]+(\d+).*\n/m, (_, count) => opening(+count))
      : text.replace(/^CHARS\b/m, () => `${opening(0)}ENDPROPERTIES\nCHARS`),
  );
}

function recodePcf(bytes: Uint8Array, face: FaceInfo, recode: Recode): Uint8Array {
  const tables = readPcfTables(bytes);
  const glyphs = new Map<number, number>();
  for (const [code, glyph] of readPcfEncodings(tables)) {
    const codePoint = recode(code);
    if (codePoint !== undefined) glyphs.set(codePoint, glyph);
  }
  return writePcf(tables, new Map([...readPcfProperties(tables), ...propertiesOf(face)]), glyphs);
}

/**
 * The same font. Its bytes change only if it is a BDF or PCF in another encoding, or short of properties.
 * `encoding` overrules what such a font declares.
 */
export async function inUnicode(font: FontFile, encoding?: string): Promise<FontFile> {
  const { bytes, format, faces } = font;
  if (format === 'sfnt') return font;
  const [face] = faces;
  const header = bytesToBinary(bytes.subarray(0, HEADER_BYTES));
  const isReady =
    UNICODE_CHARSETS.test(face.charset ?? '') && propertiesOf(face).every(([key]) => header.includes(key));
  if (isReady && !encoding) return font;
  const recode = await recoderFor(encoding?.trim() || (face.charset ?? ''), !!encoding);
  return { ...font, bytes: (format === 'bdf' ? recodeBdf : recodePcf)(bytes, face, recode) };
}
