/** Keys and indices from the spec's root to a field, such as `['fontSets', 0, 'sizes', 1]`. */
export type SpecPath = readonly (string | number)[];

function placeOf(path: SpecPath): string {
  const isInSet = path[0] === 'fontSets' && path.length > 1;
  const field = path
    .slice(isInSet ? 2 : 0)
    .map((step, at) => (typeof step === 'number' ? `[${step}]` : at ? `.${step}` : step))
    .join('');
  return (isInSet ? `Set ${Number(path[1]) + 1}: ` : '') + (field && `${field}: `);
}

/** A fault in a spec, and where it is. */
export class SpecError extends Error {
  override name = 'SpecError';
  readonly path: SpecPath;
  /** The message without its place, to show beside the field. */
  readonly reason: string;
  /** From 1. Known where the spec came as text. */
  line?: number;
  column?: number;

  /** `named` is the place that the message starts with: the object itself, when the reason names its key. */
  constructor(path: SpecPath, reason: string, named = path) {
    super(placeOf(named) + reason);
    this.path = path;
    this.reason = reason;
  }
}

/** A value as a message quotes it: short, whatever it is. */
export function quoted(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return value.length ? `a list of ${value.length}` : 'an empty list';
  return value && typeof value === 'object' ? 'an object' : String(value);
}
