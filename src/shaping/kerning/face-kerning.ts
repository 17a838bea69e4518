/** A face's kerning in font units, measured by HarfBuzz once for each two classes and kept for all sizes. */
import type { KerningClasses } from '../../font/kerning.js';
import { MAX_KERNING_CELLS } from '../../font/limits.js';
import type { HarfBuzzFont } from '../harfbuzz.js';
import { ShapePlan } from '../shape-plan.js';
import { type KernPairs, readKernPairs } from './kern-table.js';
import { readSignatures, type Signatures } from './kerning-signatures.js';
import { FIRST_GLYPH_CODE, positioningFont } from './positioning-font.js';

/** What a character or cluster shows to its neighbours. */
export interface Edges {
  leftGlyph: number;
  rightGlyph: number;
  /** Empty for what all scripts share. */
  script: string;
  isRightToLeft: boolean;
}

/** Glyphs of one script that kern alike on one side, by the first of them. */
interface KerningClass {
  id: number;
  glyph: number;
  script: string;
  isRightToLeft: boolean;
  /** Whether GPOS lists it as the first of a pair. */
  leads: boolean;
  /** For a class on the left, the amounts measured so far, by the id of the class on the right. */
  amounts: number[];
}

/** Attaching marks and cursive letters moves glyphs too, but is not kerning. */
const NOT_KERNING = ['-curs', '-mark', '-mkmk', '-abvm', '-blwm'];
/** Scripts that are shaped as one run with Han. */
const WITH_HAN = ['Hira', 'Kana', 'Hani'];

export class FaceKerning {
  private readonly signatures: Signatures;
  private readonly oldPairs: KernPairs;
  private readonly oldRights: Set<number>;
  private readonly positioning: ShapePlan;
  private readonly classes = new Map<string, KerningClass>();
  private readonly classesOfEdges = new WeakMap<Edges, [asLeft: KerningClass, asRight: KerningClass]>();
  private readonly loneAdvances = new Map<string, number>();

  constructor(
    private readonly font: HarfBuzzFont,
    features: readonly string[],
    language?: string,
  ) {
    this.signatures = readSignatures(font);
    this.oldPairs = features.some((feature) => /^-kern|^kern=0$/.test(feature))
      ? new Map()
      : readKernPairs(font);
    this.oldRights = new Set([...this.oldPairs.values()].flatMap((row) => [...row.keys()]));
    this.positioning = new ShapePlan(positioningFont(font), [...features, ...NOT_KERNING], language);
  }

  private classOf(glyph: number, { script, isRightToLeft }: Edges, isOnLeft: boolean): KerningClass {
    const first = this.signatures.first.get(glyph) ?? '';
    const second = this.signatures.second.get(glyph) ?? '';
    const own = isOnLeft === isRightToLeft ? second : first;
    const oldPairs = (isOnLeft ? this.oldPairs : this.oldRights).has(glyph) ? glyph : '';
    // A shared character takes its neighbour's direction, so it may come first or second on either side.
    const key = `${isOnLeft} ${script} ${isRightToLeft} ${this.font.classOf(glyph)} ${oldPairs} ${script ? own : `${first}|${second}`}`;
    let found = this.classes.get(key);
    if (!found) {
      const leads = !!first && (!script || isOnLeft !== isRightToLeft);
      found = { id: this.classes.size, glyph, script, isRightToLeft, leads, amounts: [] };
      this.classes.set(key, found);
    }
    return found;
  }

  private widthOf(glyphs: number[], script: string, isRightToLeft: boolean): number {
    const codePoints = glyphs.map((glyph) => FIRST_GLYPH_CODE + glyph);
    const shaped = this.positioning.shape({ codePoints, script, isRightToLeft });
    return shaped.reduce((width, { advance }) => width + advance, 0);
  }

  private measure(left: KerningClass, right: KerningClass): number {
    const isRightToLeft = left.isRightToLeft || right.isRightToLeft;
    const inOrder = isRightToLeft ? [right, left] : [left, right];
    const isOneRun =
      !left.script ||
      !right.script ||
      (left.script === right.script && left.isRightToLeft === right.isRightToLeft) ||
      (WITH_HAN.includes(left.script) && WITH_HAN.includes(right.script));
    if (!isOneRun) return 0;
    const oldAmount = this.oldPairs.get(left.glyph)?.get(right.glyph) ?? 0;
    if (!inOrder[0].leads) return oldAmount;

    const script = inOrder[0].script || inOrder[1].script || 'Latn';
    const glyphs = inOrder.map(({ glyph }) => glyph);
    let amount = oldAmount + this.widthOf(glyphs, script, isRightToLeft);
    for (const glyph of glyphs) {
      const key = `${script}${glyph}${isRightToLeft}`;
      if (!this.loneAdvances.has(key))
        this.loneAdvances.set(key, this.widthOf([glyph], script, isRightToLeft));
      amount -= this.loneAdvances.get(key) as number;
    }
    return amount;
  }

  /** The kerning among some characters or clusters, times `scale`. */
  among(items: readonly Edges[], scale: number): KerningClasses {
    const rows = new Map<KerningClass, number>();
    const columns = new Map<KerningClass, number>();
    const numberIn = (numbers: Map<KerningClass, number>, each: KerningClass) =>
      numbers.get(each) ?? numbers.set(each, numbers.size + 1).size;
    const rowOf: number[] = [];
    const columnOf: number[] = [];
    for (const edges of items) {
      let sides = this.classesOfEdges.get(edges);
      if (!sides) {
        sides = [this.classOf(edges.rightGlyph, edges, true), this.classOf(edges.leftGlyph, edges, false)];
        this.classesOfEdges.set(edges, sides);
      }
      rowOf.push(numberIn(rows, sides[0]));
      columnOf.push(numberIn(columns, sides[1]));
    }

    const width = columns.size + 1;
    const cells = (rows.size + 1) * width;
    if (cells > MAX_KERNING_CELLS) {
      throw new RangeError(`its kerning needs ${cells} pairs of classes; the limit is ${MAX_KERNING_CELLS}`);
    }
    const values = new Float32Array(cells);
    const rights = [...columns.keys()];
    for (const [left, row] of rows) {
      for (let i = 0; i < rights.length; i++) {
        left.amounts[rights[i].id] ??= this.measure(left, rights[i]);
        values[row * width + i + 1] = left.amounts[rights[i].id] * scale;
      }
    }
    return { kerning: { columns: width, values }, rowOf, columnOf };
  }
}
