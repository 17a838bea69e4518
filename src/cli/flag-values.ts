/** Parsers for the values of flags. A wrong one is wrong usage. */
import { InvalidArgumentError } from 'commander';
import { toNumber } from '../builder/spec/axes.js';

export const numberFrom = (least: number, most: number) => (text: string) => {
  const value = toNumber(text);
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new InvalidArgumentError(`Expected a number from ${least} to ${most}.`);
};

export const wholeNumberFrom = (least: number, most: number) => (text: string) => {
  const value = toNumber(text);
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
};
