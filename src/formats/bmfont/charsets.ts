import { decodeAs, windows1252 } from '../common/text-files.js';

/** Windows character sets of one byte: the name in text, the number in binary, and the code page. */
const CHARSETS: [name: string, number: number, encoding: string][] = [
  ['GREEK', 161, 'windows-1253'],
  ['TURKISH', 162, 'windows-1254'],
  ['VIETNAMESE', 163, 'windows-1258'],
  ['HEBREW', 177, 'windows-1255'],
  ['ARABIC', 178, 'windows-1256'],
  ['BALTIC', 186, 'windows-1257'],
  ['RUSSIAN', 204, 'windows-1251'],
  ['THAI', 222, 'windows-874'],
  ['EASTEUROPE', 238, 'windows-1250'],
];

/**
 * What character each id stands for. Many tools write `unicode=0` and mean Unicode all the same, so a code page
 * applies only where the descriptor names one and no id is above 255.
 */
export function characterDecoder(charset: string, isUnicode: boolean, ids: number[]): (id: number) => string {
  const isCodePage = !isUnicode && ids.every((id) => id < 256);
  const name = charset.trim().toUpperCase();
  const encoding = CHARSETS.find((entry) => entry[0] === name || `${entry[1]}` === name)?.[2];
  return (id) => {
    if (id < 0) return '';
    if (isCodePage && encoding) return decodeAs(encoding, Uint8Array.of(id));
    // A binary file's 0 is both ANSI and "none named"; no font has glyphs for the controls where they differ.
    return isCodePage && /^(ANSI|0|)$/.test(name) ? windows1252(id) : String.fromCodePoint(id);
  };
}
