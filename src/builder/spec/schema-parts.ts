/**
 * Pieces for the spec's schema. They read loose spellings and give messages in plain words, while the
 * JSON Schema made from them shows the clean forms: its converter asks a lazy schema with no input.
 */
import * as v from 'valibot';
import { nearest } from '../suggest.js';
import { isObject, toKeyword, toList, toName, toNumber } from './axes.js';
import { quoted } from './spec-error.js';

export type Schema = v.GenericSchema;

export const expecting = (what: string) => (issue: v.BaseIssue<unknown>) =>
  `Expected ${what}, not ${quoted(issue.input)}`;

export const described = (schema: Schema, description: string) => v.pipe(schema, v.description(description));

export const optional = (schema: Schema, description: string) => v.optional(described(schema, description));

export const has = (key: string) => (value: unknown) => isObject(value) && key in value;

/** Validates by `clean` after `tidy`. Editors are told of `shown`. */
export function lenient(tidy: (value: unknown) => unknown, clean: Schema, shown = clean): Schema {
  const tidied = v.pipe(v.unknown(), v.transform(tidy), clean);
  return v.lazy((input) => (input === undefined ? shown : tidied));
}

/** A union that the input's shape decides, so that an error speaks of the form that was meant. */
export function either(isFirst: (value: unknown) => boolean, first: Schema, second: Schema): Schema {
  return v.lazy((input) => {
    if (input === undefined) return v.union([first, second], expecting('a value'));
    return isFirst(input) ? first : second;
  });
}

/** A list, or one item in its place. */
export const list = (item: Schema) => lenient(toList, v.array(item), v.union([v.array(item), item]));

export function filledList(item: Schema, single = item): Schema {
  const items = v.pipe(v.array(item), v.minLength(1, 'Expected at least one item'));
  return lenient(toList, items, v.union([items, single]));
}

export function number(min: number, max: number, what = 'a number'): Schema {
  const message = expecting(`${what} from ${min} to ${max}`);
  return lenient(toNumber, v.pipe(v.number(message), v.minValue(min, message), v.maxValue(max, message)));
}

export function keyword(words: readonly string[], what = `one of ${words.join(', ')}`): Schema {
  return lenient(toKeyword, v.picklist(words, expecting(what)));
}

const FLAGS = new Map<unknown, boolean>([
  ['true', true],
  ['false', false],
]);

export const flag = lenient(
  (value) => FLAGS.get(toKeyword(value)) ?? value,
  v.boolean(expecting('true or false')),
);

export const text = (what: string) => v.pipe(v.string(expecting(what)), v.nonEmpty(expecting(what)));

export const name = (what: string) => lenient(toName, text(what));

export const matching = (pattern: RegExp, what: string) =>
  lenient(toName, v.pipe(v.string(expecting(what)), v.regex(pattern, expecting(what))));

export const path = lenient(
  (value) => (typeof value === 'string' ? value.trim().replaceAll('\\', '/') : value),
  text('a path'),
);

/** Valibot would take a list for an object. */
const onlyObjects = (schema: Schema, what: string): Schema =>
  v.lazy((input) => (Array.isArray(input) ? v.never(expecting(what)) : schema));

export const record = (value: Schema, what: string) =>
  onlyObjects(v.record(v.string(), value, expecting(what)), what);

export const isUnknownKey = (issue: v.BaseIssue<unknown>) =>
  issue.type === 'strict_object' && issue.expected === 'never';

const withoutNulls = (value: unknown) =>
  isObject(value) ? Object.fromEntries(Object.entries(value).filter(([, field]) => field != null)) : value;

/** An object with these keys and no others. A key set to null counts as left out. */
export function fields(entries: Record<string, Schema>, what = 'an object'): Schema {
  const keys = Object.keys(entries);
  const message = (issue: v.BaseIssue<unknown>) => {
    if (issue.expected === 'Object') return expecting(what)(issue);
    if (!isUnknownKey(issue)) return `Missing required field '${issue.expected?.slice(1, -1)}'`;
    const key = String(issue.input).slice(0, 60);
    const [near] = nearest(key, keys);
    return `Unknown key '${key}'; ${near ? `did you mean '${near}'?` : `the keys here are ${keys.join(', ')}`}`;
  };
  return lenient(withoutNulls, onlyObjects(v.strictObject(entries, message), what));
}
