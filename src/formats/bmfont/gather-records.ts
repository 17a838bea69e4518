/** Sorts the records of any syntax, and checks each. The records decide; counts in headers do not. */
import { MAX_GLYPH_SIDE, MAX_GLYPHS } from '../../font/limits.js';
import { FormatError, type Place } from '../common/format-error.js';
import { MAX_KERNING_PAIRS, MAX_LENGTH, MAX_PAGES } from '../common/limits.js';
import { distanceFieldProblem } from '../distance-fields/refusal.js';
import type { Rectangle } from '../images/bitmap.js';
import { Attributes } from '../reading/attributes.js';
import type { PageName } from '../reading/page-files.js';
import type { ReadRecord } from './records.js';

export interface Char extends Rectangle {
  id: number;
  xoffset: number;
  yoffset: number;
  xadvance: number;
  page: number;
  chnl: number;
  /** The character itself, where the tool writes that too. */
  letter: string;
  place: Place;
}

export interface Descriptor {
  info: Attributes;
  common: Attributes;
  pages: Map<number, PageName>;
  /** By id. Of repeated records the last counts, as in engines. */
  chars: Map<number, Char>;
  kernings: [first: number, second: number, amount: number][];
  /** The number of records, and how many the file says that it has: 0 where it does not say. */
  counts: Record<'chars' | 'kernings', { found: number; declared: number }>;
  /** Where the file ends, if that is straight after a char record. */
  endAmongChars?: Place;
  /** Of the names, where that is not Unicode. */
  nameEncoding?: string;
  notices: string[];
}

const UNSIGNED_MINUS_ONE = 0xffffffff;

function readId(values: Attributes, name: string): number {
  const id = values.number(name, -1, UNSIGNED_MINUS_ONE);
  if (id === UNSIGNED_MINUS_ONE) return -1;
  if (id % 1 || id > 0x10ffff) throw values.error(`${name} is ${id}, which is not a character`);
  return id;
}

function readChar(values: Attributes): Char {
  const id = readId(values, 'id');
  // A blank char may leave out its rectangle, but not half of it.
  const sideOf = (name: string, otherName: string) =>
    values.whole(name, 0, MAX_GLYPH_SIDE, +values.text(otherName) ? undefined : 0);
  const [width, height] = [sideOf('width', 'height'), sideOf('height', 'width')];
  const [x, y] = ['x', 'y'].map((name) =>
    values.whole(name, -MAX_LENGTH, 65_535, width && height ? undefined : 0),
  );
  const [xoffset, yoffset] = ['xoffset', 'yoffset'].map((name) =>
    values.whole(name, -MAX_LENGTH, MAX_LENGTH, 0),
  );
  const xadvance = values.number('xadvance');
  const page = values.whole('page', -1, MAX_LENGTH, 0);
  const chnl = values.whole('chnl', -1, 255, 15);
  const letter = values.text('letter') || values.text('char');
  return { id, letter, x, y, width, height, xoffset, yoffset, xadvance, page, chnl, place: values.place };
}

function readKerning(values: Attributes): Descriptor['kernings'][number] {
  return [readId(values, 'first'), readId(values, 'second'), values.number('amount')];
}

function addPage({ pages, notices }: Descriptor, values: Attributes, file: string): void {
  const name = values.text('file');
  if (!name) throw values.error('the page has no file');
  const id = values.whole('id', 0, MAX_PAGES - 1, pages.size);
  if ((pages.get(id)?.name ?? name) !== name) {
    notices.push(`${file} names two images for page ${id}; it may hold two fonts.`);
  }
  pages.set(id, { name, place: values.place });
}

function addRecord(descriptor: Descriptor, record: ReadRecord, file: string): void {
  const { tag } = record;
  const values = new Attributes(record, file);
  const { chars, kernings, counts } = descriptor;
  if (tag === 'info' || tag === 'common') {
    descriptor[tag] = values;
  } else if (tag === 'chars' || tag === 'kernings') {
    counts[tag].declared = +values.text('count') || 0;
  } else if (tag === 'distancefield' && values.text('fieldType') !== 'none') {
    throw values.error(distanceFieldProblem(values.text('fieldType')));
  } else if (tag === 'page') {
    addPage(descriptor, values, file);
  } else if (tag === 'char') {
    const char = readChar(values);
    chars.set(char.id, char);
    counts.chars.found++;
    if (chars.size >= MAX_GLYPHS)
      throw values.error(`the font has ${MAX_GLYPHS} characters or more, which is the limit`);
  } else if (tag === 'kerning') {
    kernings.push(readKerning(values));
    counts.kernings.found++;
    if (kernings.length > MAX_KERNING_PAIRS) {
      throw values.error(`the font has over ${MAX_KERNING_PAIRS} kerning pairs, which is the limit`);
    }
  }
}

function checkCounts({ counts, notices }: Descriptor, last: ReadRecord | undefined, file: string): void {
  if (!counts.chars.found)
    throw new FormatError(
      file,
      last?.place ?? { offset: 0 },
      'it has no characters; it may be cut short, or be no BMFont descriptor',
    );
  for (const [tag, { found, declared }] of Object.entries(counts)) {
    if (declared <= found) continue;
    const shortfall = `declares ${declared} ${tag} and has ${found}`;
    if (last?.looksCut) throw new FormatError(file, last.place, `the file is cut short: it ${shortfall}`);
    notices.push(`${file} ${shortfall}; it may be cut short.`);
  }
}

export function gatherRecords(records: Iterable<ReadRecord>, file: string): Descriptor {
  const none = new Attributes({ attributes: new Map(), place: { line: 1 } }, file);
  const descriptor: Descriptor = {
    info: none,
    common: none,
    pages: new Map(),
    chars: new Map(),
    kernings: [],
    counts: { chars: { found: 0, declared: 0 }, kernings: { found: 0, declared: 0 } },
    notices: [],
  };
  let last: ReadRecord | undefined;
  for (const record of records) {
    addRecord(descriptor, record, file);
    last = record;
  }
  checkCounts(descriptor, last, file);
  return { ...descriptor, endAmongChars: last?.mayEndEarly && last.tag === 'char' ? last.place : undefined };
}
