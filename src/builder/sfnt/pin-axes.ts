/** Turns a variable font into a static one with HarfBuzz, so that every rasterizer and the shaper see the same outlines. */
import { tagOf, type WasmModule } from '../../shaping/wasm.js';

// Every platform has it, but this layer compiles without a platform's types.
declare const WebAssembly: { Instance: new (module: WasmModule) => { exports: unknown } };

/** HarfBuzz's C functions: every argument and result is a number or a pointer. */
type Subsetter = Record<string, (...values: number[]) => number> & { memory: { buffer: ArrayBuffer } };

const MEMORY_MODE_WRITABLE = 2;
const FLAG_RETAIN_GLYPH_IDS = 0x2;
/** Variable outlines overlap. With the flag FreeType draws their edges without seams. */
const FLAG_SET_OVERLAPS = 0x10;

/**
 * One face with its axes fixed, keeping every glyph, layout feature and hint. Axes left out keep their defaults.
 * `subsetter` is `harfbuzzjs/dist/harfbuzz-subset.wasm`, compiled.
 */
export function pinAxes(
  subsetter: WasmModule,
  bytes: Uint8Array,
  faceIndex: number,
  variations: Record<string, number>,
): Uint8Array {
  // A new instance for each font: WebAssembly memory never shrinks, so dropping the whole is the way to free it.
  const hb = new WebAssembly.Instance(subsetter).exports as Subsetter;
  hb._initialize();
  const pointer = hb.malloc(bytes.length);
  if (!pointer) throw new Error('it is too large to have its axes set');
  new Uint8Array(hb.memory.buffer).set(bytes, pointer);
  const face = hb.hb_face_create(
    hb.hb_blob_create(pointer, bytes.length, MEMORY_MODE_WRITABLE, 0, 0),
    faceIndex,
  );

  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_keep_everything(input);
  hb.hb_subset_input_set_flags(
    input,
    hb.hb_subset_input_get_flags(input) | FLAG_RETAIN_GLYPH_IDS | FLAG_SET_OVERLAPS,
  );
  hb.hb_subset_input_pin_all_axes_to_default(input, face);
  for (const [tag, value] of Object.entries(variations)) {
    if (!hb.hb_subset_input_pin_axis_location(input, face, tagOf(tag.padEnd(4)), value)) {
      throw new Error(`it has no axis ${JSON.stringify(tag)}`);
    }
  }

  const pinned = hb.hb_subset_or_fail(face, input);
  if (!pinned) throw new Error('its variations are damaged, or too large to be applied');
  const blob = hb.hb_face_reference_blob(pinned);
  const start = hb.hb_blob_get_data(blob, 0);
  return new Uint8Array(hb.memory.buffer).slice(start, start + hb.hb_blob_get_length(blob));
}
