import { FormatError, type Place, quoted } from '../common/format-error.js';
import { MAX_LENGTH } from '../common/limits.js';

/** A record's named values, as a descriptor or a JSON index gives them. */
export interface NamedValues {
  /** By name in lower case. */
  attributes: Map<string, string | number>;
  place: Place;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$|^0x[\da-f]+$/i;

/** Reads a record's values, however they are spelt. An empty one counts as absent. */
export class Attributes {
  constructor(
    private readonly record: NamedValues,
    private readonly file: string,
  ) {}

  get place(): Place {
    return this.record.place;
  }

  error(problem: string): FormatError {
    return new FormatError(this.file, this.place, problem);
  }

  text(name: string): string {
    return `${this.record.attributes.get(name.toLowerCase()) ?? ''}`;
  }

  isSet(name: string): boolean {
    return /^(1|true)$/i.test(this.text(name).trim());
  }

  optional(name: string, min = -MAX_LENGTH, max = MAX_LENGTH): number | undefined {
    const given = this.record.attributes.get(name.toLowerCase()) ?? '';
    // Tools that print by the locale write a decimal comma.
    const spelt =
      typeof given === 'string' ? given.trim().replace(/^(-?\d+),(\d\d?|\d{4,})$/, '$1.$2') : given;
    if (spelt === '') return undefined;
    if (typeof spelt === 'string' && !NUMBER.test(spelt)) {
      throw this.error(`${name} is ${quoted(`${given}`)}, which is not a number`);
    }
    if (+spelt >= min && +spelt <= max) return +spelt;
    throw this.error(`${name} is ${+spelt}; it must be from ${min} to ${max}`);
  }

  number(name: string, min?: number, max?: number): number {
    const value = this.optional(name, min, max);
    if (value === undefined) throw this.error(`${name} is missing; the file is damaged or cut short`);
    return value;
  }

  /** Rounded, and required unless there is a `fallback`. */
  whole(name: string, min?: number, max?: number, fallback?: number): number {
    const value = fallback === undefined ? this.number(name, min, max) : this.optional(name, min, max);
    // Adding 0 turns -0 into 0.
    return Math.round(value ?? fallback ?? 0) + 0;
  }
}
