/** Replacing a method so that several replacements can be undone in any order. */

export type Method = (this: never, ...args: never[]) => unknown;

/** One replacement. `findOwn` gives the method that the host had before any of them. */
export type Layer = (self: unknown, args: unknown[], findOwn: () => Method) => unknown;

interface Patch {
  owner: object;
  /** The owner's property before the patch. Undefined if it inherited the method. */
  before: PropertyDescriptor | undefined;
  /** The last is in force. */
  layers: Layer[];
}

/** Registered, so that two copies of the library, such as the auto script and an app's own, share a patch. */
const PATCH = Symbol.for('bitmaptext.patch');

const patchOf = (method: unknown) => (method as { [PATCH]?: Patch } | undefined)?.[PATCH];

/** Read from its descriptor where it has one, since a proxy around a context hands out bound copies. */
function methodOf(owner: object, name: string): Method {
  for (let holder = owner; holder; holder = Object.getPrototypeOf(holder)) {
    const method = Object.getOwnPropertyDescriptor(holder, name)?.value;
    if (method) return method;
  }
  return (owner as Record<string, Method>)[name];
}

/** What a call would have reached without this patch. */
const methodUnder = ({ owner, before }: Patch, name: string): Method =>
  before?.value ?? methodOf(Object.getPrototypeOf(owner), name);

/** The same, past the patches on the owner's prototypes too. */
function hostMethod(patch: Patch, name: string): Method {
  const method = methodUnder(patch, name);
  const next = patchOf(method);
  return next ? hostMethod(next, name) : method;
}

function createPatch(owner: object, name: string): Patch {
  const patch: Patch = { owner, before: Object.getOwnPropertyDescriptor(owner, name), layers: [] };
  const findOwn = () => hostMethod(patch, name);
  // Whoever keeps or wraps this function reaches the host again once the last layer is gone.
  function value(this: unknown, ...args: unknown[]): unknown {
    const layer = patch.layers[patch.layers.length - 1];
    if (layer) return layer(this, args, findOwn);
    return Reflect.apply(methodUnder(patch, name), this, args);
  }
  Object.defineProperties(value, {
    name: { value: name },
    length: { value: methodOf(owner, name).length },
    [PATCH]: { value: patch },
  });
  const enumerable = patch.before?.enumerable ?? false;
  Object.defineProperty(owner, name, { value, enumerable, writable: true, configurable: true });
  return patch;
}

export const isPatched = (owner: object, name: string) => !!patchOf(methodOf(owner, name))?.layers.length;

/** Puts `layer` in place of a method of `owner`, and returns a function that takes it out again. */
export function patchMethod(owner: object, name: string, layer: Layer): () => void {
  const current = patchOf(methodOf(owner, name));
  const patch = current?.owner === owner ? current : createPatch(owner, name);
  patch.layers.push(layer);
  return () => {
    patch.layers = patch.layers.filter((each) => each !== layer);
    // If another's wrapper stands in its place by now, that must stay.
    if (patch.layers.length || patchOf(methodOf(owner, name)) !== patch) return;
    if (patch.before) Object.defineProperty(owner, name, patch.before);
    else Reflect.deleteProperty(owner, name);
  };
}
