import type { FontProperties } from '../../font/font-properties.js';
import { countProduct, fontsAlong, isObject, readSetAxes, type SetAxes, toList } from './axes.js';
import { SpecError } from './spec-error.js';
import type { GivenSpec } from './spec-types.js';

/**
 * The fonts that a spec names, one at a time: their product is never held in memory.
 * A scalable face is listed once, at 16 px and density 1.
 *
 * @example
 * const fonts = new FontSetGenerator(spec);
 * await BitmapText.loadFonts([...fonts.iterator()]);
 */
export class FontSetGenerator {
  private readonly sets: { name: string; count: number; axes: SetAxes }[];

  /** Throws a `SpecError` unless every set has its lists in order. Other keys are the builder's to check. */
  constructor(spec: GivenSpec) {
    const sets: unknown = spec?.fontSets;
    if (!Array.isArray(sets) && !isObject(sets)) {
      throw new SpecError(['fontSets'], "Font set specification must contain 'fontSets' array", []);
    }
    this.sets = Array.from(toList(sets), (set, index) => {
      const axes = readSetAxes(set, ['fontSets', index]);
      const { name } = set as { name?: unknown };
      const count = countProduct(axes.fixed) + countProduct(axes.scalable);
      return { name: name ? String(name) : `Set ${index + 1}`, count, axes };
    });
  }

  /** Sets add up: a font that two of them name counts twice. */
  getCount(): number {
    return this.sets.reduce((sum, set) => sum + set.count, 0);
  }

  getSetsInfo(): { name: string; count: number }[] {
    return this.sets.map(({ name, count }) => ({ name, count }));
  }

  /** Set by set; within a set by density, family, style, weight and then size, with its scalable faces last. */
  *iterator(): Generator<FontProperties, void> {
    for (const { axes } of this.sets) {
      yield* fontsAlong(axes.fixed);
      yield* fontsAlong(axes.scalable);
    }
  }

  forEach(visit: (font: FontProperties, index: number, total: number) => void): void {
    const total = this.getCount();
    let index = 0;
    for (const font of this.iterator()) visit(font, index++, total);
  }
}
