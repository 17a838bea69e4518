/** FreeType finds a BDF or PCF font's characters only if they are coded as Unicode, so others are coded again. */
import { binaryToBytes, bytesToBinary } from '../../font/asset-file.js';
import type { FaceInfo } from './face-info.js';
import type { FontFile } from './font-file.js';
import { readPcfEncodings, readPcfProperties, readPcfTables, writePcf } from './pcf-tables.js';

/** Undefined for a code that stands for no known character. */
type Recode = (code: number) => number | undefined;

const HEADER_BYTES = 2 ** 14;
const UNICODE_CHARSETS = /^(iso10646-|iso8859-1$|iso646\.1991-irv$)/i;
/** Fonts from pixel editors often name no encoding, or none in earnest, and mean Unicode. */
const UNNAMED_CHARSETS = /^$|fontspecific|unicode|iso-?10646|^iso8859$/i;
/** X11 codes the East Asian sets by row and cell, which is their EUC form less 0x8080. */
const EAST_ASIAN_CHARSETS: [RegExp, encoding: string, highBits: number][] = [
  [/^jisx0208/i, 'euc-jp', 0x8080],
  [/^jisx0201/i, 'shift_jis', 0],
  [/^gb2312/i, 'gbk', 0x8080],
  [/^gbk/i, 'gbk', 0],
  [/^ksc5601/i, 'euc-kr', 0x8080],
  [/^big5/i, 'big5', 0],
];

async function recoderFor(charset: string): Promise<Recode> {
  if (UNNAMED_CHARSETS.test(charset)) return (code) => code;
  const { decoderFor, encodingName } = await import('../characters/legacy-encodings.js');
  const [, eastAsian, highBits = 0] = EAST_ASIAN_CHARSETS.find(([pattern]) => pattern.test(charset)) ?? [];
  const encoding =
    eastAsian ??
    encodingName(charset.replace(/^iso8859/i, 'iso-8859')) ??
    encodingName(charset.replace(/^(microsoft|ibm|oem)-(cp)?/i, 'cp'));
  // Nearly every encoding agrees with ASCII. The rest would be a guess, so it is reported as missing.
  if (!encoding) return (code) => (code < 0x80 ? code : undefined);
  const decode = decoderFor(encoding);
  return (code) => {
    const bytes = code > 0xff ? [(code | highBits) >> 8, code | highBits] : [code];
    return decode(Uint8Array.from(bytes))?.codePointAt(0);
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

/** The same font. Its bytes change only if it is a BDF or PCF in another encoding, or short of properties. */
export async function inUnicode(font: FontFile): Promise<FontFile> {
  const { bytes, format, faces } = font;
  if (format === 'sfnt') return font;
  const [face] = faces;
  const header = bytesToBinary(bytes.subarray(0, HEADER_BYTES));
  const isUnicode = UNICODE_CHARSETS.test(face.charset ?? '');
  if (isUnicode && propertiesOf(face).every(([key]) => header.includes(key))) return font;
  const recode = await recoderFor(isUnicode ? '' : (face.charset ?? ''));
  return { ...font, bytes: (format === 'bdf' ? recodeBdf : recodePcf)(bytes, face, recode) };
}
