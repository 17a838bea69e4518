/**
 * Finds the glyphs that a font's GPOS table cannot tell apart in a pair. HarfBuzz then measures one pair for all
 * pairs of two such classes. Every lookup counts, whatever its feature: a class too many only costs time.
 */
import type { HarfBuzzFont } from '../harfbuzz.js';
import { LayoutTable } from '../layout-table.js';

/** By glyph: everything that the table says of it as the first, and as the second, of a pair in logical order. */
export interface Signatures {
  first: Map<number, string>;
  second: Map<number, string>;
}

const [PAIR, CONTEXT, CHAINED_CONTEXT, EXTENSION] = [2, 7, 8, 9];

function note(side: Map<number, string>, glyph: number, fact: string): void {
  side.set(glyph, `${side.get(glyph) ?? ''}${fact};`);
}

/** The numbers in a ValueRecord: one for each bit of its format. */
const valueCount = (format: number) => (format & 255).toString(2).replaceAll('0', '').length;

function readGlyphPairs(table: LayoutTable, at: number, { first, second }: Signatures): void {
  const recordLength = 1 + valueCount(table.uint16(at + 4)) + valueCount(table.uint16(at + 6));
  const offsets = table.list(at + 10);
  const setsByContent = new Map<string, number>();
  table.coverage(table.follow(at, 2)).forEach((glyph, index) => {
    if (!offsets[index]) return;
    const set = at + offsets[index];
    const records = table.list(set + 2, table.uint16(set) * recordLength);
    const content = records.join();
    if (!setsByContent.has(content)) {
      setsByContent.set(content, set);
      for (let i = 0; i < records.length; i += recordLength) {
        note(second, records[i], `${set}=${records.slice(i + 1, i + recordLength)}`);
      }
    }
    note(first, glyph, `${at}=${setsByContent.get(content)}`);
  });
}

function readClassPairs(table: LayoutTable, at: number, { first, second }: Signatures): void {
  const classesAt = (field: number) =>
    table.uint16(at + field) ? table.classes(table.follow(at, field)) : undefined;
  const firstClasses = classesAt(8);
  for (const glyph of table.coverage(table.follow(at, 2)))
    note(first, glyph, `${at}=${firstClasses?.get(glyph) ?? 0}`);
  for (const [glyph, value] of classesAt(10) ?? []) if (value) note(second, glyph, `${at}=${value}`);
}

/** A rule with context can match a pair too. Which of the two a glyph would be is not worked out. */
function readContext(table: LayoutTable, at: number, isChained: boolean, signatures: Signatures): void {
  const noteBoth = (glyph: number, fact: string) => {
    note(signatures.first, glyph, fact);
    note(signatures.second, glyph, fact);
  };
  const format = table.uint16(at);
  if (format === 3) {
    const coverages = isChained ? chainedLists(table, at + 2, 0) : table.list(at + 6, table.uint16(at + 2));
    if (coverages.length > 2) return;
    for (const offset of coverages)
      for (const glyph of table.coverage(at + offset)) noteBoth(glyph, `${at + offset}`);
    return;
  }
  for (const glyph of table.coverage(table.follow(at, 2)))
    noteBoth(glyph, format === 1 ? `#${glyph}` : `${at}`);
  if (format === 2) {
    for (const offset of table.list(at + 4, isChained ? 3 : 1)) {
      for (const [glyph, value] of offset ? table.classes(at + offset) : [])
        noteBoth(glyph, `${at + offset}=${value}`);
    }
    return;
  }
  for (const set of table.list(at + 6).filter(Boolean)) {
    for (const offset of table.list(at + set + 2)) {
      const rule = at + set + offset;
      const others = isChained ? chainedLists(table, rule, 1) : table.list(rule + 4, table.uint16(rule) - 1);
      if (others.length === 1) noteBoth(others[0], `#${others[0]}`);
    }
  }
}

/** A chained rule's backtrack, input and lookahead lists as one. `implied` input items are counted but not stored. */
function chainedLists(table: LayoutTable, at: number, implied: number): number[] {
  const items: number[] = [];
  for (let list = 0; list < 3; list++) {
    const countAt = at + 2 * (list + items.length);
    items.push(...table.list(countAt + 2, table.uint16(countAt) - (list === 1 ? implied : 0)));
  }
  return items;
}

export function readSignatures(font: HarfBuzzFont): Signatures {
  const signatures: Signatures = { first: new Map(), second: new Map() };
  const gpos = font.table('GPOS');
  if (!gpos) return signatures;
  const table = new LayoutTable('GPOS', gpos);
  for (const { type, at } of table.subtables(EXTENSION)) {
    if (type === PAIR) (table.uint16(at) === 1 ? readGlyphPairs : readClassPairs)(table, at, signatures);
    if (type === CONTEXT || type === CHAINED_CONTEXT)
      readContext(table, at, type === CHAINED_CONTEXT, signatures);
  }
  return signatures;
}
