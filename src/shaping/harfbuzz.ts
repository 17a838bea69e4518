/**
 * HarfBuzz through its C interface, one WebAssembly instance to a face. The package's own wrapper keeps all
 * faces in one heap, which never shrinks; an instance goes with its face, and a damaged font harms no other.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

type Exports = Record<
  `hb_${string}` | 'malloc' | 'free' | '__wasm_call_ctors',
  (...args: number[]) => number
> & {
  memory: WebAssembly.Memory;
};

/** A shaped glyph, in font units with y up. */
export interface ShapedGlyph {
  id: number;
  advance: number;
  x: number;
  y: number;
}

export interface Run {
  codePoints: readonly number[];
  /** How many of the first and last code points are only context. */
  contextBefore?: number;
  contextAfter?: number;
  /** ISO 15924, such as `Arab`. */
  script: string;
  isRightToLeft: boolean;
}

/** A language and features, as HarfBuzz holds them. */
export interface Settings {
  language: number;
  features: number;
  featureCount: number;
}

const WRITABLE = 2;
const [LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [4, 5];
/** HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES and HB_BUFFER_FLAG_DO_NOT_INSERT_DOTTED_CIRCLE. */
const BUFFER_FLAGS = 8 | 16;
const FEATURE_BYTES = 16;
const SCRATCH_WORDS = 128;
const WASM_PAGE_BYTES = 65536;

const tagOf = (name: string) =>
  (name.charCodeAt(0) << 24) | (name.charCodeAt(1) << 16) | (name.charCodeAt(2) << 8) | name.charCodeAt(3);

let compiled: WebAssembly.Module | undefined;

function instantiate(): Exports {
  compiled ??= new WebAssembly.Module(
    readFileSync(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz.wasm')),
  );
  const abort = () => {
    throw new Error('HarfBuzz gave up on it');
  };
  const growHeap = (bytes: number) =>
    hb.memory.grow(Math.ceil(((bytes >>> 0) - hb.memory.buffer.byteLength) / WASM_PAGE_BYTES) + 4);
  const hb = new WebAssembly.Instance(compiled, {
    wasi_snapshot_preview1: { proc_exit: abort },
    env: {
      _abort_js: abort,
      _setitimer_js: abort,
      _emscripten_runtime_keepalive_clear: abort,
      emscripten_resize_heap: growHeap,
    },
  }).exports as Exports;
  hb.__wasm_call_ctors();
  return hb;
}

export class HarfBuzzFont {
  readonly unitsPerEm: number;
  private readonly face: number;
  private readonly font: number;
  private readonly buffer: number;
  /** Room for a call's small arguments and results, as an index into `words`. */
  private readonly scratch: number;
  private heap = new Int32Array(0);

  constructor(
    bytes: Uint8Array,
    faceIndex: number,
    private readonly hb = instantiate(),
  ) {
    this.face = hb.hb_face_create(
      hb.hb_blob_create(this.copyIn(bytes), bytes.length, WRITABLE, 0, 0),
      faceIndex,
    );
    this.font = hb.hb_font_create(this.face);
    this.unitsPerEm = hb.hb_face_get_upem(this.face);
    this.buffer = hb.hb_buffer_create();
    hb.hb_buffer_set_flags(this.buffer, BUFFER_FLAGS);
    this.scratch = hb.malloc(SCRATCH_WORDS * 4) / 4;
  }

  /** Another font in the same instance. */
  sibling(bytes: Uint8Array): HarfBuzzFont {
    return new HarfBuzzFont(bytes, 0, this.hb);
  }

  /** The heap. A view of it empties when it grows, so take one afresh after any call. */
  private get words(): Int32Array {
    if (!this.heap.length) this.heap = new Int32Array(this.hb.memory.buffer);
    return this.heap;
  }

  private copyIn(bytes: Uint8Array): number {
    const pointer = this.hb.malloc(bytes.length);
    new Uint8Array(this.hb.memory.buffer).set(bytes, pointer);
    return pointer;
  }

  private takeBlob(blob: number): Uint8Array | undefined {
    const [start, length] = [this.hb.hb_blob_get_data(blob, 0), this.hb.hb_blob_get_length(blob)];
    const bytes = length ? new Uint8Array(this.hb.memory.buffer, start, length).slice() : undefined;
    this.hb.hb_blob_destroy(blob);
    return bytes;
  }

  table(tag: string): Uint8Array | undefined {
    return this.takeBlob(this.hb.hb_face_reference_table(this.face, tagOf(tag)));
  }

  hasTable(tag: string): boolean {
    const blob = this.hb.hb_face_reference_table(this.face, tagOf(tag));
    const length = this.hb.hb_blob_get_length(blob);
    this.hb.hb_blob_destroy(blob);
    return length > 0;
  }

  /** Ascending. */
  codePoints(): Int32Array {
    const { hb } = this;
    const set = hb.hb_set_create();
    hb.hb_face_collect_unicodes(this.face, set);
    const count = hb.hb_set_get_population(set);
    const list = hb.malloc(count * 4);
    hb.hb_set_next_many(set, -1, list, count);
    const codePoints = this.words.slice(list / 4, list / 4 + count);
    hb.free(list);
    hb.hb_set_destroy(set);
    return codePoints;
  }

  /** 0 where the face lacks the character. */
  glyphOf(codePoint: number): number {
    return (
      this.hb.hb_font_get_nominal_glyph(this.font, codePoint, this.scratch * 4) && this.words[this.scratch]
    );
  }

  advanceOf(glyph: number): number {
    return this.hb.hb_font_get_glyph_h_advance(this.font, glyph);
  }

  /** The class that GDEF gives: base, ligature or mark. */
  classOf(glyph: number): number {
    return this.hb.hb_ot_layout_get_glyph_class(this.face, glyph);
  }

  /** Of its outline: 0 where it has none. */
  heightOf(glyph: number): number {
    // The last of the four numbers of hb_glyph_extents_t, negative since y is up.
    const isKnown = this.hb.hb_font_get_glyph_extents(this.font, glyph, this.scratch * 4);
    return isKnown && Math.abs(this.words[this.scratch + 3]);
  }

  /** Whether COLR version 0 stacks coloured outlines for it. */
  hasLayers(glyph: number): boolean {
    return !!this.hb.hb_ot_color_glyph_get_layers(this.face, glyph, 0, 0, 0);
  }

  hasPaints(): boolean {
    return !!this.hb.hb_ot_color_has_paint(this.face);
  }

  hasPngs(): boolean {
    return !!this.hb.hb_ot_color_has_png(this.face);
  }

  /** From the largest size that the font holds. */
  pngOf(glyph: number): Uint8Array | undefined {
    return this.takeBlob(this.hb.hb_ot_color_glyph_reference_png(this.font, glyph));
  }

  /** A metric by its OpenType tag, such as `hasc`. */
  metric(tag: string): number | undefined {
    const isKnown = this.hb.hb_ot_metrics_get_position(this.font, tagOf(tag), this.scratch * 4);
    return isKnown ? this.words[this.scratch] : undefined;
  }

  /** Features are written as `tnum`, `-liga` or `salt=2`. Settings last as long as the font: make few. */
  settings(features: readonly string[], language?: string): Settings {
    const { hb } = this;
    const withString = (text: string, use: (pointer: number, length: number) => number) => {
      const bytes = Buffer.from(text);
      const pointer = this.copyIn(bytes);
      const result = use(pointer, bytes.length);
      hb.free(pointer);
      return result;
    };
    const list = hb.malloc(features.length * FEATURE_BYTES);
    features.forEach((feature, i) => {
      if (
        !withString(feature, (text, length) =>
          hb.hb_feature_from_string(text, length, list + i * FEATURE_BYTES),
        )
      ) {
        throw new Error(`${JSON.stringify(feature)} is not an OpenType feature`);
      }
    });
    return {
      language: language ? withString(language, hb.hb_language_from_string) : 0,
      features: list,
      featureCount: features.length,
    };
  }

  /** The glyphs from left to right. */
  shape(run: Run, { language, features, featureCount }: Settings): ShapedGlyph[] {
    const { hb, buffer } = this;
    const { codePoints, contextBefore = 0, contextAfter = 0 } = run;
    hb.hb_buffer_clear_contents(buffer);
    this.words.set(codePoints, this.scratch);
    const length = codePoints.length - contextBefore - contextAfter;
    hb.hb_buffer_add_codepoints(buffer, this.scratch * 4, codePoints.length, contextBefore, length);
    hb.hb_buffer_set_script(buffer, tagOf(run.script));
    hb.hb_buffer_set_direction(buffer, run.isRightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    hb.hb_buffer_set_language(buffer, language);
    hb.hb_shape(this.font, buffer, features, featureCount);

    const count = hb.hb_buffer_get_length(buffer);
    const infos = hb.hb_buffer_get_glyph_infos(buffer, 0) / 4;
    const positions = hb.hb_buffer_get_glyph_positions(buffer, 0) / 4;
    const { words } = this;
    const glyphs: ShapedGlyph[] = [];
    // hb_glyph_info_t and hb_glyph_position_t are five words each.
    for (let at = 0; at < count * 5; at += 5) {
      glyphs.push({
        id: words[infos + at],
        advance: words[positions + at],
        x: words[positions + at + 2],
        y: words[positions + at + 3],
      });
    }
    return glyphs;
  }
}
