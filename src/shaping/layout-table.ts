/** The structures that OpenType's layout tables share. Offsets are from the start of the table. */
import type { HarfBuzzFont } from './harfbuzz.js';

/** Many times what the largest real tables need. A damaged one, whose lists overlap, could ask for billions. */
const MAX_STEPS = 8_000_000;

export class LayoutTable {
  private readonly view: DataView;
  private steps = 0;

  constructor(
    private readonly tag: string,
    bytes: Uint8Array,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  private step(count: number, end = 0): void {
    this.steps += count;
    if (this.steps > MAX_STEPS || end > this.view.byteLength)
      throw new Error(`its ${this.tag} table is damaged`);
  }

  get length(): number {
    return this.view.byteLength;
  }

  uint16(at: number): number {
    this.step(1, at + 2);
    return this.view.getUint16(at);
  }

  int16(at: number): number {
    return (this.uint16(at) << 16) >> 16;
  }

  uint32(at: number): number {
    return this.uint16(at) * 0x10000 + this.uint16(at + 2);
  }

  tagAt(at: number): string {
    const tag = this.uint32(at);
    return String.fromCharCode(tag >>> 24, (tag >> 16) & 255, (tag >> 8) & 255, tag & 255);
  }

  /** `count` numbers; by default, as many as the number before them says. */
  list(at: number, count = this.uint16(at - 2)): number[] {
    const numbers: number[] = [];
    for (let i = 0; i < count; i++) numbers.push(this.uint16(at + 2 * i));
    return numbers;
  }

  /** Where the offset at `base + field` leads. */
  follow(base: number, field: number): number {
    return base + this.uint16(base + field);
  }

  /** The glyphs of a Coverage table, in the order of their indices. */
  coverage(at: number): number[] {
    if (this.uint16(at) === 1) return this.list(at + 4);
    return [...this.ranges(at).keys()];
  }

  /** The class of each glyph that a ClassDef table lists. */
  classes(at: number): Map<number, number> {
    if (this.uint16(at) !== 1) return this.ranges(at);
    const first = this.uint16(at + 2);
    return new Map(this.list(at + 6).map((value, i) => [first + i, value]));
  }

  private ranges(at: number): Map<number, number> {
    const values = new Map<number, number>();
    for (let count = this.uint16(at + 2), record = at + 4; count--; record += 6) {
      const [first, last, value] = this.list(record, 3);
      this.step(Math.max(0, last - first));
      for (let glyph = first; glyph <= last; glyph++) values.set(glyph, value);
    }
    return values;
  }

  /** Each subtable of a GSUB or GPOS table's lookups, once, with extension lookups seen through. */
  subtables(extensionType: number): { type: number; at: number }[] {
    const lookups = this.uint16(8);
    const types = new Map<number, number>();
    for (const offset of lookups ? this.list(lookups + 2) : []) {
      const lookup = lookups + offset;
      const type = this.uint16(lookup);
      for (const subtable of this.list(lookup + 6)) {
        const at = lookup + subtable;
        if (type === extensionType) types.set(at + this.uint32(at + 4), this.uint16(at + 2));
        else types.set(at, type);
      }
    }
    return Array.from(types, ([at, type]) => ({ type, at }));
  }

  /** The tags of a GSUB or GPOS table's features. */
  featureTags(): string[] {
    const features = this.uint16(6);
    return Array.from({ length: features && this.uint16(features) }, (_, i) =>
      this.tagAt(features + 2 + 6 * i),
    );
  }
}

export function featureTagsOf(font: HarfBuzzFont, tag: 'GSUB' | 'GPOS'): string[] {
  const bytes = font.tableView(tag);
  return bytes ? new LayoutTable(tag, bytes).featureTags() : [];
}
