import { MAX_KERNING_CELLS } from './limits.js';
import type { Font, Glyph, Kerning } from './model.js';

/** Left and right are indices into a list of glyphs; the amount is in device px. */
export type KerningPair = readonly [left: number, right: number, amount: number];

export interface KerningClasses {
  kerning: Kerning;
  /** For each index, what its glyph's `kernRow` and `kernColumn` are to be. */
  rowOf: number[];
  columnOf: number[];
}

/** Numbers the distinct lines from 1, in order of first appearance. An empty line is class 0. */
function classify(lines: (Map<number, number> | undefined)[]): number[] {
  const classes = new Map<string, number>();
  return Array.from(lines, (line) => {
    if (!line) return 0;
    const signature = [...line].sort((a, b) => a[0] - b[0]).join();
    if (!classes.has(signature)) classes.set(signature, classes.size + 1);
    return classes.get(signature) as number;
  });
}

const classCount = (classes: number[]) => classes.reduce((most, each) => Math.max(most, each), 0) + 1;

/** Groups the glyphs that kern alike into classes. Of repeated pairs, the last counts. */
export function classifyKerning(glyphCount: number, pairs: Iterable<KerningPair>): KerningClasses {
  const rows = new Array<Map<number, number> | undefined>(glyphCount);
  for (const [left, right, amount] of pairs) {
    if (amount) rows[left] = (rows[left] ?? new Map()).set(right, amount);
    else if (rows[left]?.delete(right) && !rows[left].size) rows[left] = undefined;
  }
  const rowOf = classify(rows);

  const columnLines = new Array<Map<number, number> | undefined>(glyphCount);
  const seenRows = new Set<number>();
  rows.forEach((row, left) => {
    if (!row || seenRows.has(rowOf[left])) return;
    seenRows.add(rowOf[left]);
    for (const [right, amount] of row) {
      columnLines[right] = (columnLines[right] ?? new Map()).set(rowOf[left], amount);
    }
  });
  const columnOf = classify(columnLines);

  const columns = classCount(columnOf);
  const cells = classCount(rowOf) * columns;
  if (cells > MAX_KERNING_CELLS) {
    throw new RangeError(`The kerning needs ${cells} pairs of classes; the limit is ${MAX_KERNING_CELLS}`);
  }
  const values = new Float32Array(cells);
  columnLines.forEach((line, right) => {
    for (const [row, amount] of line ?? []) values[row * columns + columnOf[right]] = amount;
  });
  return { kerning: { columns, values }, rowOf, columnOf };
}

/** Copies of `glyphs` with their classes set, and the kerning that holds `pairs`. */
export function withKerning(
  glyphs: readonly Glyph[],
  pairs: Iterable<KerningPair>,
): Pick<Font, 'glyphs' | 'kerning'> {
  const { kerning, rowOf, columnOf } = classifyKerning(glyphs.length, pairs);
  return {
    kerning,
    glyphs: glyphs.map((glyph, i) => ({ ...glyph, kernRow: rowOf[i], kernColumn: columnOf[i] })),
  };
}

/** Every pair of a font that kerns. */
export function* kerningPairs({ glyphs, kerning }: Font): Generator<KerningPair> {
  const rights = [...glyphs.keys()].filter((index) => glyphs[index].kernColumn);
  for (const [left, { kernRow }] of glyphs.entries()) {
    if (!kernRow) continue;
    for (const right of rights) {
      const amount = kerning.values[kernRow * kerning.columns + (glyphs[right].kernColumn ?? 0)];
      if (amount) yield [left, right, amount];
    }
  }
}
