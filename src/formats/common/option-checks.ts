/** Checks of options, which pass when one is left out. */
import { wrong } from '../../font/checks.js';

export function checkWhole(name: string, value: number | undefined, min: number, max: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return;
  wrong(name, value, `a whole number from ${min} to ${max}`);
}

export function checkOneOf(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) wrong(name, value, `one of ${choices.join(', ')}`);
}
