/** CSS lengths, with `calc()`, `min()`, `max()` and `clamp()`. */

/** The px in each unit that depends on where it is used. `%` is absent where it means nothing. */
export interface RelativeUnits {
  em: number;
  ex: number;
  ch: number;
  '%'?: number;
}

const FIXED_UNITS: Record<string, number> = {
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  rem: 16,
};
const VIEWPORT_UNIT = /^[sld]?v(w|h|i|b|min|max)$/;
const TOKEN = /[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?(?:[a-z]+|%)?|[a-z]*\(|\S/g;
const DIMENSION = /^(.*\d)([a-z%]*)$/;
/** Bounds how deep brackets nest. */
const MAX_CHARACTERS = 500;

const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  '(': (value) => value,
  'calc(': (value) => value,
  'min(': Math.min,
  'max(': Math.max,
  'clamp(': (least, value, most) => Math.max(least, Math.min(value, most)),
};

/** `degree` is 1 for a length and 0 for a plain number. The value is NaN once anything was wrong. */
type Quantity = [value: number, degree: number];
const INVALID: Quantity = [Number.NaN, 0];

function pixelsPer(unit: string, relative: RelativeUnits): number {
  const [, side] = VIEWPORT_UNIT.exec(unit) ?? [];
  if (!side) return FIXED_UNITS[unit] ?? relative[unit as keyof RelativeUnits];
  const { innerWidth = 0, innerHeight = 0 } = globalThis as { innerWidth?: number; innerHeight?: number };
  if (side === 'min' || side === 'max') return Math[side](innerWidth, innerHeight) / 100;
  return (side === 'w' || side === 'i' ? innerWidth : innerHeight) / 100;
}

/** A length in px, or undefined if `css` is none. */
export function parseLength(css: string, relative: RelativeUnits): number | undefined {
  if (css.length > MAX_CHARACTERS) return undefined;
  const tokens: string[] = css.toLowerCase().match(TOKEN) ?? [];
  const take = (token: string) => tokens[0] === token && tokens.shift();

  function operand(): Quantity {
    const token = tokens.shift() ?? '';
    if (!token.endsWith('(')) {
      const [, number, unit] = DIMENSION.exec(token) ?? [];
      return unit ? [Number(number) * pixelsPer(unit, relative), 1] : [Number(number), 0];
    }
    const list = [sum()];
    while (take(',')) list.push(sum());
    const [[, degree]] = list;
    if (!take(')') || !FUNCTIONS[token] || list.some((each) => each[1] !== degree)) return INVALID;
    return [FUNCTIONS[token](...list.map(([value]) => value)), degree];
  }

  function product(): Quantity {
    let [value, degree] = operand();
    while (tokens[0] === '*' || tokens[0] === '/') {
      const isDivision = tokens.shift() === '/';
      const [by, itsDegree] = operand();
      value = isDivision ? value / by : value * by;
      degree += isDivision ? -itsDegree : itsDegree;
    }
    return [value, degree];
  }

  function sum(): Quantity {
    let [value, degree] = product();
    while (tokens[0] === '+' || tokens[0] === '-') {
      const sign = tokens.shift() === '+' ? 1 : -1;
      const [term, itsDegree] = product();
      value += itsDegree === degree ? sign * term : Number.NaN;
    }
    return [value, degree];
  }

  const [value, degree] = operand();
  return !tokens.length && Number.isFinite(value) && (degree === 1 || value === 0) ? value : undefined;
}
