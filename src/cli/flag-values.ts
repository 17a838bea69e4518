/** Parsers for the values of flags. A wrong one is wrong usage. */
import { InvalidArgumentError } from 'commander';
import { toNumber } from '../builder/spec/axes.js';
import { parseColor } from '../paint/color.js';

export const numberFrom = (min: number, max: number) => (text: string) => {
  const value = toNumber(text);
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new InvalidArgumentError(`Expected a number from ${min} to ${max}.`);
};

export const wholeNumberFrom = (min: number, max: number) => (text: string) => {
  const value = toNumber(text);
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
};

/** `8x12`, or `8` for both sides. */
export const sidesUpTo = (max: number) => (text: string) => {
  const [, width, height = width] = /^\s*(\d+)\s*(?:[x×*,]\s*(\d+)\s*)?(?:px)?$/i.exec(text) ?? [];
  const sides: [number, number] = [+width, +height];
  if (sides.every((side) => side >= 1 && side <= max)) return sides;
  throw new InvalidArgumentError(`Expected a size such as 8x12, with sides from 1 to ${max}.`);
};

/** Hex digits need no `#`, which starts a comment in a shell. */
export function cssColor(text: string): string {
  const color = /^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text) ? `#${text}` : text;
  try {
    parseColor(color, 'colour');
    return color;
  } catch {
    throw new InvalidArgumentError('Expected a CSS colour, such as "#ff00ff" or magenta.');
  }
}

export function wordSegmenter(locale: string): Intl.Segmenter {
  try {
    return new Intl.Segmenter(locale, { granularity: 'word' });
  } catch {
    throw new InvalidArgumentError('Expected a language tag, such as th.');
  }
}
