/** What `save` keeps. As in a page, a value that makes no sense is ignored. */
import { wrong } from '../../font/checks.js';
import { IDENTITY, type Matrix, matrixOf, multiply } from '../../font/matrix.js';
import type { Path } from '../../font/path.js';
import { parseColor } from '../../paint/color.js';
import { readColor } from '../css/color.js';
import { parseFont, serializeFont } from '../css/font-shorthand.js';
import { parseLength } from '../css/length.js';
import { remembered } from '../remembered.js';
import { OPERATIONS } from './composite.js';

export const RESET = Symbol('reset');
export const STATE = Symbol('state');

/** Gives the value to keep, or undefined to keep the old one. */
type Accept<Value> = (given: unknown) => Value | undefined;

const attribute = <Value>(initial: Value, accept: Accept<Value>) => ({ initial, accept });

/** The first choice is the initial one. */
const choice = <Value extends string>(...choices: Value[]) =>
  attribute(choices[0], (given) => choices.find((each) => each === given));

const number = (initial: number, isValid = (_: number) => true) =>
  attribute(initial, (given) =>
    Number.isFinite(Number(given)) && isValid(Number(given)) ? Number(given) : undefined,
  );

const text = (initial: string, parse: (css: string) => unknown) =>
  attribute(initial, (given) => (parse(String(given)) === undefined ? undefined : String(given)));

const spacing = text('0px', (css) => parseLength(css, { em: 1, ex: 1, ch: 1 }));

const normalizedFont = remembered((css) => {
  const font = parseFont(css);
  return font && serializeFont(font);
});

const ATTRIBUTES = {
  /** A colour. Unlike the others, it throws for anything else. */
  fillStyle: attribute('#000000', (given) => {
    parseColor(given as string, 'fillStyle');
    return given as string;
  }),
  strokeStyle: text('#000000', readColor),
  globalAlpha: number(1, (alpha) => alpha >= 0 && alpha <= 1),
  globalCompositeOperation: choice(...OPERATIONS),
  lineWidth: number(1, (width) => width > 0),
  lineJoin: choice('miter', 'round', 'bevel'),
  miterLimit: number(10, (limit) => limit > 0),
  lineCap: choice('butt', 'round', 'square'),
  lineDashOffset: number(0),
  /** Only text casts a shadow. */
  shadowColor: text('rgba(0, 0, 0, 0)', readColor),
  shadowBlur: number(0, (blur) => blur >= 0),
  shadowOffsetX: number(0),
  shadowOffsetY: number(0),
  font: attribute('10px sans-serif', (given) => normalizedFont(String(given))),
  textAlign: choice('start', 'end', 'left', 'right', 'center'),
  textBaseline: choice('alphabetic', 'top', 'hanging', 'middle', 'ideographic', 'bottom'),
  direction: choice('inherit', 'ltr', 'rtl'),
  letterSpacing: spacing,
  wordSpacing: spacing,
  fontKerning: choice('auto', 'normal', 'none'),
  fontVariantCaps: choice(
    'normal',
    'small-caps',
    'all-small-caps',
    'petite-caps',
    'all-petite-caps',
    'unicase',
    'titling-caps',
  ),
};

type Attributes = { [Name in keyof typeof ATTRIBUTES]: (typeof ATTRIBUTES)[Name]['initial'] };

interface State extends Attributes {
  matrix: Matrix;
  lineDash: number[];
  /** In device px. Only what lies inside all of them is painted. */
  clips: Path[];
}

const INITIAL: State = {
  ...(Object.fromEntries(
    Object.entries(ATTRIBUTES).map(([name, { initial }]) => [name, initial]),
  ) as Attributes),
  matrix: IDENTITY,
  lineDash: [],
  clips: [],
};

type Coefficients = [a: number, b: number, c: number, d: number, e: number, f: number];

export function checkNumbers(call: string, values: number[]): void {
  for (const value of values) {
    if (!Number.isFinite(value)) wrong(`argument of ${call}`, value, 'a finite number');
  }
}

function checkedMatrix(call: string, values: number[]): Matrix {
  if (values.length !== 6) wrong(`arguments of ${call}`, values, 'six numbers');
  checkNumbers(call, values);
  return matrixOf(...(values as Coefficients));
}

export interface DrawingState extends Attributes {}

/** The half of the built-in context that draws nothing. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the loop below defines each attribute.
export class DrawingState {
  [STATE] = { ...INITIAL };
  #saved: State[] = [];

  [RESET](): void {
    this[STATE] = { ...INITIAL };
    this.#saved = [];
  }

  save(): void {
    this.#saved.push({ ...this[STATE] });
  }

  restore(): void {
    this[STATE] = this.#saved.pop() ?? this[STATE];
  }

  setLineDash(segments: Iterable<number>): void {
    const lengths = Array.from(segments, Number);
    if (!lengths.every((length) => length >= 0 && length < Infinity)) return;
    this[STATE].lineDash = lengths.length % 2 ? [...lengths, ...lengths] : lengths;
  }

  getLineDash(): number[] {
    return [...this[STATE].lineDash];
  }

  /** Takes six numbers, what `getTransform` gave, or nothing. */
  setTransform(...given: Coefficients | [matrix?: Partial<Matrix>]): void {
    const [first = {}] = given;
    const isObject = given.length < 2 && typeof first === 'object';
    const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = first as Partial<Matrix>;
    this[STATE].matrix = checkedMatrix('setTransform', isObject ? [a, b, c, d, e, f] : (given as number[]));
  }

  resetTransform(): void {
    this.setTransform();
  }

  getTransform(): Record<keyof Matrix, number> {
    return { ...this[STATE].matrix };
  }

  transform(...matrix: Coefficients): void {
    this.#transform('transform', matrix);
  }

  translate(x: number, y: number): void {
    this.#transform('translate', [1, 0, 0, 1, x, y]);
  }

  scale(x: number, y: number): void {
    this.#transform('scale', [x, 0, 0, y, 0, 0]);
  }

  /** Engines differ in a sine's last digits. Text rounds those away, and nothing else draws turned. */
  rotate(radians: number): void {
    const [sine, cosine] = [Math.sin(radians), Math.cos(radians)];
    this.#transform('rotate', [cosine, sine, -sine, cosine, 0, 0]);
  }

  #transform(call: string, values: number[]): void {
    this[STATE].matrix = multiply(this[STATE].matrix, checkedMatrix(call, values));
  }
}

for (const [name, { accept }] of Object.entries(ATTRIBUTES)) {
  Object.defineProperty(DrawingState.prototype, name, {
    configurable: true,
    get() {
      return this[STATE][name];
    },
    set(given) {
      this[STATE][name] = accept(given) ?? this[STATE][name];
    },
  });
}
