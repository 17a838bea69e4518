/** Checks of callers' arguments. Each returns the value, or throws an error that names it. */

export function wrong(name: string, value: unknown, expected: string): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new TypeError(`Invalid ${name}: ${shown}; expected ${expected}`);
}

export const checkType = <Value>(
  name: string,
  value: Value,
  type: 'string' | 'boolean' | 'object' | 'function',
) => (typeof value === type ? value : wrong(name, value, `the type ${type}`));

/** Far beyond any canvas, and small enough to stay exact in sums. */
const MAX_MAGNITUDE = 1e15;

export const checkNumber = (name: string, value: number, min = -MAX_MAGNITUDE, max = MAX_MAGNITUDE) =>
  typeof value === 'number' && value >= min && value <= max
    ? value
    : wrong(name, value, `a number from ${min} to ${max}`);

export const checkChoice = <Value>(
  name: string,
  value: Value,
  choices: readonly Value[],
  ...others: string[]
) => (choices.includes(value) ? value : wrong(name, value, `one of ${[...choices, ...others].join(', ')}`));

export const checkFamily = (family: string) =>
  typeof family === 'string' && family ? family : wrong('fontFamily', family, 'a name');
