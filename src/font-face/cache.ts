/** The shaped words and glyph drawings of all font files, kept within one budget of bytes. */

export const MAX_CACHE_BYTES = 16_000_000;

let spent = 0;
const caches: Cache<unknown>[] = [];

/** For each owner, values by name. An owner's values go when it does. */
export class Cache<Value> {
  private byOwner = new WeakMap<object, Map<string, Value>>();

  constructor() {
    caches.push(this);
  }

  of(owner: object): Map<string, Value> {
    let values = this.byOwner.get(owner);
    if (!values) {
      values = new Map();
      this.byOwner.set(owner, values);
    }
    return values;
  }

  /** Once the budget is spent all caches are emptied together, since words hold on to their drawings. */
  set(owner: object, name: string, value: Value, bytes: number): Value {
    spent += bytes;
    if (spent > MAX_CACHE_BYTES) {
      spent = bytes;
      for (const cache of caches) cache.byOwner = new WeakMap();
    }
    this.of(owner).set(name, value);
    return value;
  }
}
