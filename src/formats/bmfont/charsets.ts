/** Which character each id of a descriptor stands for. */
import { windows1252 } from '../common/code-pages.js';
import { decodeAs } from '../common/text-files.js';
import type { Char, Descriptor } from './gather-records.js';

/** Windows character sets: the name in text, the number in binary, and the encoding. */
const CHARSETS: [name: string, number: number, encoding: string][] = [
  ['MAC', 77, 'macintosh'],
  ['SHIFTJIS', 128, 'shift_jis'],
  ['HANGUL', 129, 'euc-kr'],
  ['GB2312', 134, 'gbk'],
  ['CHINESEBIG5', 136, 'big5'],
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
/** Sets whose upper half depends on the machine or the font. */
const VAGUE_CHARSETS = /^(OEM|255|SYMBOL|2|JOHAB|130)$/;
/** A binary file's 0 is both ANSI and "none named"; no font has glyphs for the controls where they differ. */
const ANSI = /^(ANSI|0|)$/;
const LAST_BYTE = 0xff;

export function encodingOfCharset(charset: string): string | undefined {
  const wanted = charset.trim().toUpperCase();
  return CHARSETS.find(([name, number]) => wanted === name || wanted === `${number}`)?.[2];
}

/** Undefined for an id that is not the code of one character. */
function decodeId(id: number, encoding: string): string | undefined {
  if (id < 0x80) return String.fromCodePoint(id);
  const text =
    id > 0xffff
      ? undefined
      : decodeAs(encoding, id > LAST_BYTE ? Uint8Array.of(id >> 8, id) : Uint8Array.of(id));
  return text !== undefined && [...text].length === 1 ? text : undefined;
}

/**
 * The encoding of the ids, or undefined for Unicode. Many tools write `unicode=0` and mean Unicode all the same,
 * so an encoding applies only where the ids fit it.
 */
function encodingOfIds(
  { info, chars, nameEncoding }: Descriptor,
  given: string | undefined,
): string | undefined {
  const ids = [...chars.keys()].filter((id) => id >= 0);
  const fits = (encoding: string, some: number[]) => some.every((id) => decodeId(id, encoding) !== undefined);
  const large = ids.filter((id) => id > LAST_BYTE);
  const isUnicode = info.isSet('unicode');
  // Where the names needed the user's encoding, it may have been given for them alone.
  if (given && (nameEncoding ? !isUnicode && fits(given, ids) : fits(given, large))) return given;
  const named = isUnicode ? undefined : encodingOfCharset(info.text('charset'));
  return named && fits(named, large) ? named : undefined;
}

/** Some tools write each character beside its id, as `letter` or `char`. */
function doubtOfLetters(texts: Map<number, string>, chars: Char[]): string | undefined {
  const spelt = chars.filter(({ letter }) => /^[^\0-\x7f\ufffd]$/u.test(letter));
  const wrong = spelt.filter(({ id, letter }) => texts.get(id) !== letter);
  if (wrong.length * 2 <= spelt.length) return undefined;
  const [{ id, letter }] = wrong;
  return `calls character ${id} ${JSON.stringify(letter)}, which is read as ${JSON.stringify(texts.get(id) ?? '')}`;
}

/** Each id's text. The glyph for missing characters has the empty one, and an id that stands for nothing has none. */
export function textsOfIds(
  descriptor: Descriptor,
  given: string | undefined,
  file: string,
): Map<number, string> {
  const { info, chars, nameEncoding, notices } = descriptor;
  const encoding = encodingOfIds(descriptor, given);
  const ids = [...chars.keys()];
  const charset = info.text('charset').trim().toUpperCase();
  const isOneByte = !info.isSet('unicode') && ids.every((id) => id <= LAST_BYTE);
  const plainText = isOneByte && ANSI.test(charset) ? windows1252 : String.fromCodePoint;
  const texts = new Map<number, string>();
  for (const id of ids) {
    const text = id < 0 ? '' : encoding ? decodeId(id, encoding) : plainText(id);
    if (text !== undefined) texts.set(id, text);
  }

  if (texts.size < ids.length) {
    notices.push(
      `${file} has ${ids.length - texts.size} ids that are no characters in ${encoding}; they are left out.`,
    );
  }
  if (given && !encoding && !nameEncoding) {
    notices.push(`${file} has ids that are no characters in ${given}, so all are read as Unicode.`);
  }
  const isVague = !encoding && isOneByte && VAGUE_CHARSETS.test(charset) && ids.some((id) => id >= 0x80);
  const doubt = isVague
    ? `has the charset ${charset}, which does not say what its ids from 128 are, so they are read as Latin-1`
    : doubtOfLetters(texts, [...chars.values()]);
  if (doubt) notices.push(`${file} ${doubt}. If its letters come out wrong, give --encoding.`);
  return texts;
}
