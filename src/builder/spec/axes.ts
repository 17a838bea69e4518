/** The five lists of a font set. No schema library here: pages get this file with the runtime. */
import { FontProperties } from '../../font/font-properties.js';
import { LISTED_SIZE } from '../../font/scalable-id.js';
import { quoted, SpecError, type SpecPath } from './spec-error.js';

export const STYLES = ['normal', 'italic', 'oblique'] as const;
export const WEIGHT_NAMES = ['normal', 'bold', 'bolder', 'lighter'] as const;
export const NUMERIC_WEIGHT = /^(1000|[1-9]\d{0,2}(\.\d+)?)$/;

/** In place of a size: one scalable face, which draws every size and density. */
export const ANY_SIZE = 'any';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

// Each of these turns a loose spelling into the clean one, and leaves all else for a check to refuse.
export const toList = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
export const toName = (value: unknown) => (typeof value === 'string' ? value.trim() : value);
export const toKeyword = (value: unknown) => (typeof value === 'string' ? value.trim().toLowerCase() : value);
export const toNumber = (value: unknown) =>
  typeof value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+) ?(px|x|deg)?$/i.test(value.trim())
    ? Number.parseFloat(value)
    : value;

export const isAnySize = (value: unknown) => toKeyword(value) === ANY_SIZE;

const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isAmong = (names: readonly unknown[], value: unknown) => names.includes(value);

interface AxisRule {
  noun: string;
  expected: string;
  tidy(value: unknown): unknown;
  accepts(value: unknown): boolean;
  takesRanges?: boolean;
  /** Absent where the list must be given. */
  defaultValue?: unknown;
}

/** In the order of `FontProperties`' arguments. */
const RULES: Record<string, AxisRule> = {
  density: {
    noun: 'density',
    expected: 'a number above 0',
    tidy: toNumber,
    accepts: (value) => isNumber(value) && value > 0,
    takesRanges: true,
    defaultValue: 1,
  },
  families: {
    noun: 'family',
    expected: 'a name',
    tidy: toName,
    accepts: (value) => typeof value === 'string' && value !== '',
  },
  styles: {
    noun: 'style',
    expected: 'normal, italic or oblique',
    tidy: toKeyword,
    accepts: (value) => isAmong(STYLES, value),
    defaultValue: 'normal',
  },
  weights: {
    noun: 'weight',
    expected: 'normal, bold, bolder, lighter or a number from 1 to 1000',
    tidy: toKeyword,
    accepts: (value) =>
      isAmong(WEIGHT_NAMES, value) || (typeof value !== 'object' && NUMERIC_WEIGHT.test(String(value))),
    takesRanges: true,
    defaultValue: 'normal',
  },
  sizes: {
    noun: 'size',
    expected: 'a number of CSS px, not negative, or "any"',
    tidy: (value) => (isAnySize(value) ? ANY_SIZE : toNumber(value)),
    accepts: (value) => value === ANY_SIZE || (isNumber(value) && value >= 0),
    takesRanges: true,
  },
};

/** One item of a list: a single value, or a range that is never written out. */
interface Run {
  count: number;
  at(index: number): unknown;
}

export type Axis = Run[];

const singleRun = (value: unknown): Run => ({ count: 1, at: () => value });

function checked(rule: AxisRule, value: unknown, path: SpecPath): unknown {
  if (rule.accepts(value)) return value;
  throw new SpecError(path, `Invalid ${rule.noun}: ${quoted(value)}; expected ${rule.expected}`);
}

function readRange(rule: AxisRule, range: unknown[], path: SpecPath): Run {
  const invalid = (reason: string) => new SpecError(path, `Invalid range: ${reason}`, []);
  const numbers = range.map(toNumber);
  if (numbers.length !== 3 || !numbers.every(isNumber)) {
    throw invalid(
      `expected three numbers, [start, stop, step], not [${range.slice(0, 5).map(quoted).join(', ')}]`,
    );
  }
  const [start, stop, step] = numbers;
  if (start > stop) throw invalid(`start (${start}) > stop (${stop})`);
  if (step <= 0) throw invalid(`step (${step}) must be positive`);
  checked(rule, start, path);
  checked(rule, stop, path);
  // Multiplying and then rounding keeps 0.1 + 0.2 from becoming a font of 0.30000000000000004 px.
  const at = (index: number) => Number((start + index * step).toFixed(9));
  const last = Math.round((stop - start) / step);
  return { count: at(last) > Number(stop.toFixed(9)) ? last : last + 1, at };
}

/** A set's five lists, checked. */
export function readAxes(set: unknown, setPath: SpecPath): Axis[] {
  if (!isObject(set)) throw new SpecError(setPath, `Expected an object, not ${quoted(set)}`);
  const rules = Object.entries(RULES);
  for (const [key, rule] of rules) {
    if ((set[key] ?? rule.defaultValue) === undefined)
      throw new SpecError([...setPath, key], `Missing required field '${key}'`, setPath);
  }
  return rules.map(([key, rule]) => {
    const items = toList(set[key] ?? rule.defaultValue);
    if (!items.length) throw new SpecError([...setPath, key], `Field '${key}' cannot be empty`, setPath);
    return Array.from(items, (item, index) => {
      const path = [...setPath, key, index];
      if (rule.takesRanges && Array.isArray(item)) return readRange(rule, item, path);
      return singleRun(checked(rule, rule.tidy(item), path));
    });
  });
}

/** The fonts that a set names, as two cross products. Either may be empty. */
export interface SetAxes {
  fixed: Axis[];
  /** Each face once, whatever the set's densities. */
  scalable: Axis[];
}

export function readSetAxes(set: unknown, setPath: SpecPath): SetAxes {
  const [density, families, styles, weights, sizes] = readAxes(set, setPath);
  const fixedSizes = sizes.filter(({ at }) => at(0) !== ANY_SIZE);
  const listedSizes = fixedSizes.length < sizes.length ? [singleRun(LISTED_SIZE)] : [];
  return {
    fixed: [density, families, styles, weights, fixedSizes],
    scalable: [[singleRun(1)], families, styles, weights, listedSizes],
  };
}

export const countProduct = (axes: Axis[]) =>
  axes.reduce((product, axis) => product * axis.reduce((sum, run) => sum + run.count, 0), 1);

/** Every choice of one value from each axis. The last axis changes fastest. */
function* crossProduct(axes: Axis[], chosen: unknown[] = []): Generator<unknown[]> {
  if (chosen.length === axes.length) {
    yield chosen;
    return;
  }
  for (const { count, at } of axes[chosen.length]) {
    for (let index = 0; index < count; index++) yield* crossProduct(axes, [...chosen, at(index)]);
  }
}

export function* fontsAlong(axes: Axis[]): Generator<FontProperties, void> {
  if (!countProduct(axes)) return;
  for (const values of crossProduct(axes)) {
    yield new FontProperties(...(values as ConstructorParameters<typeof FontProperties>));
  }
}
