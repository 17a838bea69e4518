import { wrong } from '../../font/checks.js';
import { MAX_CLUSTER_LENGTH, MAX_GLYPHS } from '../../font/limits.js';
import { characterRange, cp437Characters, windows1252Characters } from '../common/code-pages.js';

const CODE_PAGES = new Map([
  ['ascii', () => characterRange(32, 126)],
  ['latin1', () => characterRange(32, 255)],
  ['cp1252', windows1252Characters],
  ['windows1252', windows1252Characters],
  ['cp437', cp437Characters],
]);
const RANGE = /^U\+([\da-f]{2,6})(?:-(?:U\+)?([\da-f]{2,6}))?$/i;
/** A character, with any selector, skin tone or keycap after it, and whatever is joined to it; or a flag. */
const CELL = /[\u{1f1e6}-\u{1f1ff}]{2}|.(?:\u200d.|\ufe0f|\u20e3|[\u{1f3fb}-\u{1f3ff}]){0,15}/gsu;

function rangeOf(spelt: string): string[] {
  const [, first, last = first] = RANGE.exec(spelt) as RegExpExecArray;
  const [from, to] = [first, last].map((digits) => Number.parseInt(digits, 16));
  if (from > to || to > 0x10ffff || to - from >= MAX_GLYPHS)
    wrong('characters', spelt, 'a rising range in Unicode');
  return characterRange(from, to);
}

/**
 * The text of each cell, in rows. A list is the characters themselves, a line for each row if need be;
 * or a code page's name, such as `cp437`; or ranges, such as `U+0020-007E,U+00A0-00FF`; or one text for each cell.
 */
export function sheetCharacters(list: string | readonly string[]): string[][] {
  if (typeof list !== 'string') {
    const long = list.find((text) => [...text].length > MAX_CLUSTER_LENGTH);
    return long ? wrong('characters', long, `up to ${MAX_CLUSTER_LENGTH} to a cell`) : [[...list]];
  }
  const codePage = CODE_PAGES.get(list.toLowerCase().replace(/([a-z])-(?=\d)/, '$1'));
  if (codePage) return [codePage()];
  const parts = list.trim().split(/[\s,]+/);
  if (parts.every((part) => RANGE.test(part))) return [parts.flatMap(rangeOf)];
  return list
    .replace(/[\r\n]+$/, '')
    .split(/\r\n?|\n/)
    .map((row) => row.match(CELL) ?? []);
}
