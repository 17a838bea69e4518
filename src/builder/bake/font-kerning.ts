/**
 * A font's kerning: each face's own, rounded and kept from making letters touch, plus the corrections.
 * It is worked out between groups of glyphs that are treated alike, so its cost follows their number.
 */
import { classifyKerning, type KerningClasses, type KerningPair } from '../../font/kerning.js';
import { MARK } from '../../font/model.js';
import type { Look } from '../font-job.js';
import type { Strike } from '../rasterizer.js';
import type { KerningCorrection } from './corrections.js';
import { type StoredGlyph, toSubpixels } from './glyph-store.js';
import { factsOf } from './text-facts.js';
import { createTouchGuard } from './touching.js';

/** Scripts whose letters stand apart. The empty one holds digits and punctuation. */
const SEPARATE_SCRIPTS = ['Latn', 'Grek', 'Cyrl', ''];

/** The left or right side of a glyph, as kerning sees it. */
interface Side {
  /** The face's class on this side, numbered through all faces; 0 where the face never kerns it. */
  faceClass: number;
  /** Amounts that were reduced to keep a pair from touching, by the other glyph's index. */
  exceptions?: Map<number, number>;
  /** The corrections that name it. */
  corrections: KerningCorrection[];
  correctionsKey: string;
}

/** The faces' rounded amounts that are not 0: for each row, the amount by column. Sets each `faceClass`. */
function faceKerning(stored: readonly StoredGlyph[], lefts: Side[], rights: Side[], look: Look) {
  const round = look.advances === 'hinted' ? Math.round : toSubpixels;
  const rows = [new Map<number, number>()];
  let firstColumn = 0;
  for (const strike of new Set(stored.map((each) => each.strike))) {
    if (!strike || !look.kerning || look.monospace) continue;
    const indices = [...stored.keys()].filter(
      (i) => stored[i].strike === strike && !((stored[i].glyph.traits ?? 0) & MARK),
    );
    const { kerning, rowOf, columnOf } = classesOf(strike, stored, indices);
    const firstRow = rows.length - 1;
    const usedColumns = new Set<number>();
    for (let start = kerning.columns; start < kerning.values.length; start += kerning.columns) {
      const row = new Map<number, number>();
      for (let column = 1; column < kerning.columns; column++) {
        const amount = kerning.values[start + column] && round(kerning.values[start + column]);
        if (!amount) continue;
        row.set(firstColumn + column, amount);
        usedColumns.add(column);
      }
      rows.push(row);
    }
    indices.forEach((index, i) => {
      if (rowOf[i] && rows[firstRow + rowOf[i]].size) lefts[index].faceClass = firstRow + rowOf[i];
      if (usedColumns.has(columnOf[i])) rights[index].faceClass = firstColumn + columnOf[i];
    });
    firstColumn += kerning.columns;
  }
  return rows;
}

function classesOf(strike: Strike, stored: readonly StoredGlyph[], indices: number[]): KerningClasses {
  const kerning = strike.kerning(indices.map((index) => stored[index].plain));
  return 'rowOf' in kerning ? kerning : classifyKerning(indices.length, kerning);
}

/** The indices of some glyphs by their `faceClass`. */
function byFaceClass(sides: readonly Side[], indices: Iterable<number>): number[][] {
  const members: number[][] = [];
  for (const index of indices) {
    members[sides[index].faceClass] ??= [];
    members[sides[index].faceClass].push(index);
  }
  return members;
}

function keepApart(
  stored: readonly StoredGlyph[],
  lefts: Side[],
  rights: Side[],
  rows: Map<number, number>[],
) {
  const guard = createTouchGuard();
  const guarded = [...stored.keys()].filter(
    (i) =>
      (lefts[i].faceClass || rights[i].faceClass) &&
      stored[i].plain.width &&
      SEPARATE_SCRIPTS.includes(factsOf(stored[i].plain.text).script),
  );
  const columnMembers = byFaceClass(rights, guarded);
  for (const left of guarded) {
    rows[lefts[left].faceClass].forEach((amount, column) => {
      for (const right of columnMembers[column] ?? []) {
        const kept = guard(stored[left].plain, stored[right].plain, amount);
        if (kept === amount) continue;
        lefts[left].exceptions = (lefts[left].exceptions ?? new Map()).set(right, kept);
        rights[right].exceptions = (rights[right].exceptions ?? new Map()).set(left, kept);
      }
    });
  }
}

/** For each glyph, the first glyph that is treated just as it is. */
function representativesOf(sides: readonly Side[]): number[] {
  const representatives = new Map<string | number, number>();
  return sides.map(({ faceClass, exceptions, correctionsKey }, index) => {
    const key =
      exceptions || correctionsKey ? `${faceClass} ${correctionsKey} ${[...(exceptions ?? [])]}` : faceClass;
    if (!representatives.has(key)) representatives.set(key, index);
    return representatives.get(key) as number;
  });
}

export function kernGlyphs(
  stored: readonly StoredGlyph[],
  look: Look,
  corrections: readonly KerningCorrection[],
): KerningClasses {
  const sidesBy = (matches: 'isLeft' | 'isRight') =>
    stored.map(({ glyph }): Side => {
      const naming = corrections.filter((correction) => correction[matches](glyph.text));
      const correctionsKey = naming.map((correction) => corrections.indexOf(correction)).join();
      return { faceClass: 0, exceptions: undefined, corrections: naming, correctionsKey };
    });
  const [lefts, rights] = [sidesBy('isLeft'), sidesBy('isRight')];
  const rows = faceKerning(stored, lefts, rights, look);
  if (look.advances === 'hinted') keepApart(stored, lefts, rights, rows);

  const [leftRepresentatives, rightRepresentatives] = [representativesOf(lefts), representativesOf(rights)];
  const distinctRights = [...new Set(rightRepresentatives)];
  const columnMembers = byFaceClass(rights, distinctRights);
  const pairs: KerningPair[] = [];
  for (const left of new Set(leftRepresentatives)) {
    const { faceClass, exceptions, corrections: naming } = lefts[left];
    const row = rows[faceClass];
    const partners = naming.length
      ? distinctRights
      : [...row.keys()].flatMap((column) => columnMembers[column] ?? []);
    for (const right of partners) {
      let amount = exceptions?.get(right) ?? row.get(rights[right].faceClass) ?? 0;
      for (const each of naming) if (rights[right].corrections.includes(each)) amount += each.kern;
      if (amount) pairs.push([left, right, toSubpixels(amount)]);
    }
  }
  const { kerning, rowOf, columnOf } = classifyKerning(stored.length, pairs);
  return {
    kerning,
    rowOf: leftRepresentatives.map((representative) => rowOf[representative]),
    columnOf: rightRepresentatives.map((representative) => columnOf[representative]),
  };
}
