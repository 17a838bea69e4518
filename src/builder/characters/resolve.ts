/** From a font set's `characters` to code points and clusters. */

import { MAX_GLYPH_TEXT } from '../../font/limits.js';
import { decodeText, detectEncoding, markedEncoding } from '../../font/text-decoding.js';
import type { BuildHost } from '../build-host.js';
import type { CharactersItem } from '../characters-spec.js';
import type { CharacterSet } from '../font-job.js';
import { selectPresetOrRanges, selectScript, unknownName } from './named-characters.js';
import { rangesOf } from './ranges.js';
import { exclude, type Selection, select, toCharacterSet, unite, withComposed } from './selection.js';
import { selectText } from './text-characters.js';

const MAX_TEXT_FILE_BYTES = 64 * 2 ** 20;
/** Formats whose writers often spell characters as `\u00e9`. */
const FILES_WITH_ESCAPES = /\.(json[c5]?|arb|properties|ya?ml|toml|[cm]?[jt]sx?)$/i;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|\\)/g;

interface Context {
  readFile: BuildHost['readFile'];
  onNotice?: (notice: string) => void;
  /** Inside `exclude`, items stand for their own characters and bring no space. */
  isExcluding: boolean;
}

// Its tables are large, and few specs need them.
const legacyEncodings = () => import('./legacy-encodings.js');

async function readText(file: string, encoding: string | undefined, context: Context): Promise<string> {
  const decodeAsNamed = encoding === undefined ? undefined : (await legacyEncodings()).decoderFor(encoding);
  const bytes = await context.readFile(file);
  try {
    if (bytes.length > MAX_TEXT_FILE_BYTES) {
      throw new Error(`it is over the limit of ${MAX_TEXT_FILE_BYTES / 2 ** 20} MB`);
    }
    if (decodeAsNamed && !markedEncoding(bytes)) {
      const text = decodeAsNamed(bytes);
      if (text === undefined) throw new Error(`it is not valid ${encoding} text`);
      return text;
    }
    const detected = detectEncoding(bytes);
    const text = decodeText(bytes, detected);
    if (text.includes('\0\0')) throw new Error('it is not a text file');
    if (!text.trim()) context.onNotice?.(`${file} holds no characters.`);
    if (detected === 'windows-1252') {
      context.onNotice?.(
        `${file} is not UTF-8, so it is read as Windows-1252. If it is not, give its "encoding".`,
      );
    }
    return text;
  } catch (error) {
    throw new Error(`Cannot read characters from ${file}: ${(error as Error).message}`, { cause: error });
  }
}

const resolveEscapes = (text: string) =>
  text.replace(ESCAPE, (whole, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : whole,
  );

function checkedIconName(name: string): string {
  if ([...name].length <= MAX_GLYPH_TEXT) return name;
  throw new Error(`The icon name ${JSON.stringify(name)} is over the limit of ${MAX_GLYPH_TEXT} characters`);
}

async function selectItem(item: Exclude<CharactersItem, { exclude: unknown }>, context: Context) {
  const space = rangesOf(context.isExcluding ? '' : ' ');
  if (typeof item === 'string') {
    const listed = selectPresetOrRanges(item);
    if (listed) return listed;
    const script = selectScript(item);
    if (!script) throw unknownName(item);
    return unite([script, select({ optional: space })]);
  }
  if ('text' in item) return selectText(item.text);
  if ('icons' in item) return select({ icons: item.icons.map(checkedIconName), optional: space });
  if (!('file' in item)) return select({ required: (await legacyEncodings()).repertoireOf(item.encoding) });
  const text = await readText(item.file, item.encoding, context);
  const shown = FILES_WITH_ESCAPES.test(item.file) ? resolveEscapes(text) : text;
  return unite([selectText(shown), select({ required: space })]);
}

async function selectItems(items: CharactersItem[], context: Context): Promise<Selection> {
  const included: Selection[] = [];
  const excluded: Selection[] = [];
  for (const item of items) {
    if (typeof item !== 'string' && 'exclude' in item) {
      excluded.push(await selectItems([item.exclude].flat(), { ...context, isExcluding: true }));
    } else {
      included.push(await selectItem(item, context));
    }
  }
  if (!included.length && !context.isExcluding) included.push(await selectItem('default', context));
  const selection = unite(included);
  return exclude(context.isExcluding ? selection : withComposed(selection), unite(excluded));
}

/** Items add up, and an `exclude` takes from them all, wherever it stands; alone, it takes from `default`. */
export async function resolveCharacters(
  items: CharactersItem[],
  readFile: BuildHost['readFile'],
  onNotice?: (notice: string) => void,
): Promise<CharacterSet> {
  return toCharacterSet(await selectItems(items, { readFile, onNotice, isExcluding: false }));
}

/** What `{ text }` resolves to. */
export const charactersOfText = (text: string): CharacterSet => toCharacterSet(selectText(text));
