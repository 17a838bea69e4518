/** What a BDF or PCF font says of its character codes, and whether to believe it. */
import { bytesToBinary } from '../../font/asset-file.js';
import { readPcfEncodings, readPcfGlyphNames, readPcfTables } from './pcf-tables.js';

/** Glyph names by character code. */
export type Codes = Map<number, string>;

/** Their codes are Unicode's. */
export const UNICODE_CHARSETS = /^(iso10646-|iso8859-1$|iso646\.1991-irv$)/i;
/** Fonts from pixel editors often name no encoding, or a placeholder, and mean Unicode. */
export const UNNAMED_CHARSETS = /^$|fontspecific|unicode|iso-?10646|^iso8859$|^utf-?8/i;

/** Words in the name of a font or a glyph that point away from Latin-1, and the usual encoding of such fonts. */
const OTHER_SCRIPTS: [words: RegExp, encoding: string][] = [
  [/katakana|(\b|_)kana|hankaku|jis.?x.?0?201|shift.?jis/i, 'shift_jis'],
  [/koi-?8/i, 'koi8-r'],
  [/cyrillic|russian|afii10\d{3}|(cp|windows).?1251/i, 'windows-1251'],
  [/greek|tonos|^(alpha|gamma|delta|theta|lambda|sigma|omega)$/i, 'iso-8859-7'],
  [/hebrew|afii576\d\d/i, 'iso-8859-8'],
  [/arabic|afii574\d\d/i, 'iso-8859-6'],
  [/\bthai|tis.?620/i, 'windows-874'],
  [/^[a-z](caron|ogonek|breve|dotaccent|hungarumlaut)$|^lslash$|^[cnsz]acute$|latin.?2\b/i, 'iso-8859-2'],
  [/cp.?437|^SF\d{6}$/i, 'cp437'],
];

const FIRST_UPPER_CODE = 0xa1;
const LAST_BYTE = 0xff;

export function readCodes(bytes: Uint8Array, format: 'bdf' | 'pcf'): Codes {
  if (format === 'pcf') {
    const tables = readPcfTables(bytes);
    const nameOf = readPcfGlyphNames(tables);
    // Only the names of one-byte codes are looked at.
    return new Map(
      Array.from(readPcfEncodings(tables), ([code, glyph]) => [code, code > LAST_BYTE ? '' : nameOf(glyph)]),
    );
  }
  const glyphs = bytesToBinary(bytes).matchAll(/^STARTCHAR[ \t]*(.{0,200})\s+ENCODING[ \t]+(\d+)/gm);
  return new Map(Array.from(glyphs, ([, name, code]) => [+code, name.trim()]));
}

const usualEncodingOf = (name: string) => OTHER_SCRIPTS.find(([words]) => words.test(name))?.[1];

/** Whether a name such as `uniFF71` or `kana_A` is that of another character than Latin-1 has at its code. */
function isMisnamed([code, name]: [number, string]): boolean {
  const digits = /^(?:uni|u\+?)([\da-f]{4,6})$/i.exec(name)?.[1];
  return digits ? Number.parseInt(digits, 16) !== code : !!usualEncodingOf(name);
}

const advice = (example = '') =>
  `If its letters come out wrong, give its encoding: --encoding ${example || 'NAME'}, or "encoding" in a spec.`;

/**
 * Why a font may not be in its `charset`, for the user. `charsetInName` is the end of its X11 name, and
 * `description` holds its other names and its comments.
 */
export function doubtOfCharset(
  charset: string,
  charsetInName: string,
  description: string,
  codes: Codes,
): string | undefined {
  const isUnicode = (name: string) => UNICODE_CHARSETS.test(name) || UNNAMED_CHARSETS.test(name);
  if (
    charsetInName.toLowerCase() !== charset.toLowerCase() &&
    !UNNAMED_CHARSETS.test(charsetInName) &&
    !(isUnicode(charset) && isUnicode(charsetInName))
  ) {
    return `it is read as ${JSON.stringify(charset)}, but its name ends in ${JSON.stringify(charsetInName)}. ${advice(usualEncodingOf(charsetInName))}`;
  }
  if (!isUnicode(charset)) return undefined;

  const upper = [...codes].filter(([code]) => code >= FIRST_UPPER_CODE && code <= LAST_BYTE);
  const misnamed = upper.filter(isMisnamed);
  // A stray name or two is common in sound fonts.
  if (misnamed.length > upper.length / 8) {
    const [code, name] = misnamed[misnamed.length >> 1];
    return `it is read as Latin-1, but its glyph for "${String.fromCharCode(code)}" is named ${JSON.stringify(name)}. ${advice(usualEncodingOf(name))}`;
  }
  if (!upper.length || [...codes.keys()].some((code) => code > LAST_BYTE)) return undefined;
  for (const [words, encoding] of OTHER_SCRIPTS) {
    const word = words.exec(description)?.[0];
    if (word)
      return `it is read as Latin-1, but describes itself with ${JSON.stringify(word)}. ${advice(encoding)}`;
  }
  return /^$|fontspecific/i.test(charset)
    ? `it names no encoding, and is read as Latin-1. ${advice()}`
    : undefined;
}
