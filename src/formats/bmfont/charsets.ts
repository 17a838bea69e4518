/** Which character each id of a descriptor stands for. */
import { windows1252 } from '../common/code-pages.js';
import { decodeAs, isEncoding } from '../common/text-files.js';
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
/** A binary file's 0 is both ANSI and "none named"; no font has glyphs for the controls where they differ. */
const ANSI = /^(ANSI|0|)$/;
/** Other names under which ids are Unicode's. */
const PLAIN_CHARSETS = /^(DEFAULT|1|UNICODE|(US-?)?ASCII|LATIN-?1|ISO-?8859-1|UTF.*)$/;
/** Some tools put their list of characters in place of a name. */
const CHARSET_NAME = /^([A-Z][\w-]{1,15}|\d{1,3})$/;
const LAST_BYTE = 0xff;

const bareName = (charset: string) =>
  charset
    .trim()
    .toUpperCase()
    .replace(/_CHARSET$/, '');

/** Of a Windows character set, or of an encoding's own name, such as `KOI8-R`. */
export function encodingOfCharset(charset: string): string | undefined {
  const wanted = bareName(charset);
  const listed = CHARSETS.find(([name, number]) => wanted === name || wanted === `${number}`)?.[2];
  return listed ?? (!PLAIN_CHARSETS.test(wanted) && isEncoding(wanted) ? wanted.toLowerCase() : undefined);
}

/** What `OEM` and `SYMBOL` hold above ASCII depends on the machine or the font, and an unknown name tells nothing. */
const isVague = (charset: string) =>
  CHARSET_NAME.test(charset) && !ANSI.test(charset) && !PLAIN_CHARSETS.test(charset);

const isUnicodeEncoding = (encoding: string | undefined) => /^utf/i.test(encoding ?? '');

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
  if (isUnicodeEncoding(given)) return undefined;
  const ids = [...chars.keys()].filter((id) => id >= 0);
  const fits = (encoding: string, some: number[]) => some.every((id) => decodeId(id, encoding) !== undefined);
  const large = ids.filter((id) => id > LAST_BYTE);
  const isUnicode = info.isSet('unicode');
  // Where the names needed the user's encoding, it may have been given for them alone.
  if (given && (nameEncoding ? !isUnicode && fits(given, ids) : fits(given, large))) return given;
  const named = isUnicode ? undefined : encodingOfCharset(info.text('charset'));
  return named && fits(named, large) ? named : undefined;
}

/** Some tools write each character beside its id, as `letter` or `char`. Only those of one `kind` are compared. */
function doubtOfLetters(texts: Map<number, string>, chars: Char[], kind: RegExp): string | undefined {
  const spelt = chars.filter(({ letter }) => kind.test(letter));
  const wrong = spelt.filter(({ id, letter }) => texts.get(id) !== letter);
  if (wrong.length * 2 <= spelt.length) return undefined;
  const [{ id, letter }] = wrong;
  return `calls character ${id} ${JSON.stringify(letter)}, which is read as ${JSON.stringify(texts.get(id) ?? '')}`;
}

/** Why the ids may have been read as the wrong letters. `vagueCharset` is given where that had to be guessed at. */
function doubtOfTexts(texts: Map<number, string>, chars: Char[], vagueCharset?: string): string | undefined {
  // All encodings agree on ASCII, so none would mend this.
  const inAscii = doubtOfLetters(texts, chars, /^[a-z\d]$/i);
  if (inAscii) return `${inAscii}. Its ids may not be character codes.`;
  const doubt =
    vagueCharset && chars.some(({ id }) => id >= 0x80)
      ? `has the charset ${vagueCharset}, which does not say what its ids from 128 are, so they are read as Latin-1`
      : doubtOfLetters(texts, chars, /^[^\0-\x7f\ufffd]$/u);
  return doubt && `${doubt}. If its letters come out wrong, give --encoding.`;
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
  const charset = bareName(info.text('charset'));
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
  if (given && !isUnicodeEncoding(given) && !encoding && !nameEncoding) {
    notices.push(`${file} has ids that are no characters in ${given}, so all are read as Unicode.`);
  }
  const isGuessed = !given && !encoding && isOneByte && isVague(charset);
  const doubt = doubtOfTexts(texts, [...chars.values()], isGuessed ? charset : undefined);
  if (doubt) notices.push(`${file} ${doubt}`);
  return texts;
}
