/**
 * HarfBuzz reports contours and paints by calling C function pointers, and only a WebAssembly function can be
 * one. This module of a few hundred bytes imports JavaScript functions and exports them again, which makes them so.
 */

/** The parameters of each callback, as in hb-draw.h and hb-paint.h: `i` is an integer or a pointer, `f` a float. */
const PARAMETERS = {
  draw: {
    move_to: 'iiiffi',
    line_to: 'iiiffi',
    quadratic_to: 'iiiffffi',
    cubic_to: 'iiiffffffi',
  },
  paint: {
    push_transform: 'iiffffffi',
    pop_transform: 'iii',
    push_clip_glyph: 'iiiii',
    push_clip_rectangle: 'iiffffi',
    pop_clip: 'iii',
    color: 'iiiii',
    linear_gradient: 'iiiffffffi',
    radial_gradient: 'iiiffffffi',
    sweep_gradient: 'iiiffffi',
    push_group: 'iii',
    pop_group: 'iiii',
  },
};

export type CallbackName = keyof typeof PARAMETERS.draw | keyof typeof PARAMETERS.paint;

export const CALLBACKS = (['draw', 'paint'] as const).flatMap((kind) =>
  Object.entries(PARAMETERS[kind]).map(([name, parameters]) => ({
    kind,
    name: name as CallbackName,
    parameters,
  })),
);

// From "Binary Format" in the WebAssembly specification.
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const [TYPE_SECTION, IMPORT_SECTION, EXPORT_SECTION] = [1, 2, 7];
const [FUNCTION_TYPE, I32, F32] = [0x60, 0x7f, 0x7d];
const FUNCTION = 0;

const leb128 = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...leb128(value >> 7)];

const vector = (items: (number | number[])[]) => [...leb128(items.length), ...items.flat()];

const nameOf = (text: string) => vector(Array.from(text, (letter) => letter.charCodeAt(0)));

const section = (id: number, entries: number[][]) => [id, ...vector(vector(entries))];

export function callbackModuleBytes(): Uint8Array {
  const types = CALLBACKS.map(({ parameters }) => [
    FUNCTION_TYPE,
    ...vector(Array.from(parameters, (letter) => (letter === 'f' ? F32 : I32))),
    ...vector([]),
  ]);
  const imports = CALLBACKS.map(({ name }, index) => [...nameOf('js'), ...nameOf(name), FUNCTION, index]);
  const exports = CALLBACKS.map(({ name }, index) => [...nameOf(name), FUNCTION, index]);
  return Uint8Array.from([
    ...HEADER,
    ...section(TYPE_SECTION, types),
    ...section(IMPORT_SECTION, imports),
    ...section(EXPORT_SECTION, exports),
  ]);
}
