/** One face of a font file as HarfBuzz reads it: its tables, glyphs and metrics. Lengths are in font units. */
import { CUBIC, LINE, MOVE, type Path, QUADRATIC } from '../font/path.js';
import { HarfBuzz, type HarfBuzzModules, type Listener, tagOf } from './wasm.js';

/** HB_MEMORY_MODE_WRITABLE. */
const WRITABLE = 2;

export class HarfBuzzFont {
  readonly unitsPerEm: number;
  readonly instance: HarfBuzz;
  /** Its `hb_face_t`. */
  readonly face: number;
  /** Its `hb_font_t`. */
  readonly pointer: number;
  private readonly hb: HarfBuzz['exports'];
  private readonly file: { start: number; length: number };

  /** `bytes` are an unwrapped TTF, OTF or TTC, which is copied unless it is in the heap. `modules` make a new heap. */
  constructor(bytes: Uint8Array, faceIndex: number, modules: HarfBuzzModules | HarfBuzz) {
    this.instance = modules instanceof HarfBuzz ? modules : new HarfBuzz(modules);
    const hb = this.instance.exports;
    const inHeap = this.instance.holds(bytes) ? bytes : this.instance.allocate(bytes.length);
    if (inHeap !== bytes) inHeap.set(bytes);
    const { byteOffset: start, length } = inHeap;
    this.hb = hb;
    this.file = { start, length };
    this.face = hb.hb_face_create(hb.hb_blob_create(start, length, WRITABLE, 0, 0), faceIndex);
    this.pointer = hb.hb_font_create(this.face);
    this.unitsPerEm = hb.hb_face_get_upem(this.face);
  }

  copyOfFile(): Uint8Array {
    return this.instance.view(this.file.start, this.file.length).slice();
  }

  /** Another font in the same instance. */
  sibling(bytes: Uint8Array): HarfBuzzFont {
    return new HarfBuzzFont(bytes, 0, this.instance);
  }

  /** Moves a variable font to a place on its axes, such as `{ wght: 700 }`. Axes left out go to their defaults. */
  setVariations(variations: Readonly<Record<string, number>>): void {
    const { instance } = this;
    const entries = Object.entries(variations);
    instance.withMemory(entries.length * 8, (list) => {
      entries.forEach(([tag, value], i) => {
        instance.words[list / 4 + 2 * i] = tagOf(tag.padEnd(4));
        instance.floats[list / 4 + 2 * i + 1] = value;
      });
      this.hb.hb_font_set_variations(this.pointer, list, entries.length);
    });
  }

  /** The blob's bytes lie in the font's file, and so outlast it. */
  private viewOfBlob(blob: number): Uint8Array | undefined {
    const [start, length] = [this.hb.hb_blob_get_data(blob, 0), this.hb.hb_blob_get_length(blob)];
    this.hb.hb_blob_destroy(blob);
    return length ? this.instance.view(start, length) : undefined;
  }

  /** A table without a copy, good until the next call. */
  tableView(tag: string): Uint8Array | undefined {
    return this.viewOfBlob(this.hb.hb_face_reference_table(this.face, tagOf(tag)));
  }

  table(tag: string): Uint8Array | undefined {
    return this.tableView(tag)?.slice();
  }

  hasTable(tag: string): boolean {
    return !!this.tableView(tag);
  }

  /** Ascending. */
  codePoints(): Int32Array {
    const { hb, instance } = this;
    const set = hb.hb_set_create();
    hb.hb_face_collect_unicodes(this.face, set);
    const count = hb.hb_set_get_population(set);
    const codePoints = instance.withMemory(count * 4, (list) => {
      hb.hb_set_next_many(set, -1, list, count);
      return instance.words.slice(list / 4, list / 4 + count);
    });
    hb.hb_set_destroy(set);
    return codePoints;
  }

  /** 0 where the face lacks the character. */
  glyphOf(codePoint: number): number {
    const { scratch } = this.instance;
    return (
      this.hb.hb_font_get_nominal_glyph(this.pointer, codePoint, scratch * 4) && this.instance.words[scratch]
    );
  }

  advanceOf(glyph: number): number {
    return this.hb.hb_font_get_glyph_h_advance(this.pointer, glyph);
  }

  /** The class that GDEF gives: base, ligature or mark. */
  classOf(glyph: number): number {
    return this.hb.hb_ot_layout_get_glyph_class(this.face, glyph);
  }

  /** The box around its ink, with y up: `top` is the greatest y, and the height is positive. */
  extentsOf(glyph: number): { left: number; top: number; width: number; height: number } | undefined {
    const { scratch } = this.instance;
    if (!this.hb.hb_font_get_glyph_extents(this.pointer, glyph, scratch * 4)) return undefined;
    const [left, top, width, height] = this.instance.words.subarray(scratch, scratch + 4);
    return { left, top, width, height: Math.abs(height) };
  }

  /** Of its outline: 0 where it has none. */
  heightOf(glyph: number): number {
    return this.extentsOf(glyph)?.height ?? 0;
  }

  /** Its contours, with y down. Points may lie between whole units. */
  pathOf(glyph: number): Path {
    const verbs: number[] = [];
    const points: number[] = [];
    const adding =
      (verb: number) =>
      (...args: number[]) => {
        verbs.push(verb);
        // The last argument is HarfBuzz's `user_data`.
        for (let i = 0; i < args.length - 1; i += 2) points.push(args[i], 0 - args[i + 1]);
      };
    this.instance.listen(
      {
        move_to: adding(MOVE),
        line_to: adding(LINE),
        quadratic_to: adding(QUADRATIC),
        cubic_to: adding(CUBIC),
      },
      ({ draw }) => this.hb.hb_font_draw_glyph(this.pointer, glyph, draw, 0),
    );
    return { verbs, points };
  }

  /** Reports a colour glyph's paints, with y up and the first palette. `textColor` is an `hb_color_t`. */
  paint(glyph: number, listener: Listener, textColor: number): void {
    this.instance.listen(listener, ({ paint }) =>
      this.hb.hb_font_paint_glyph(this.pointer, glyph, paint, 0, 0, textColor),
    );
  }

  /** Whether COLR version 0 stacks coloured outlines for it. */
  hasLayers(glyph: number): boolean {
    return !!this.hb.hb_ot_color_glyph_get_layers(this.face, glyph, 0, 0, 0);
  }

  /** Whether COLR version 1 paints it. */
  hasPaint(glyph: number): boolean {
    return !!this.hb.hb_ot_color_glyph_has_paint(this.face, glyph);
  }

  hasPaints(): boolean {
    return !!this.hb.hb_ot_color_has_paint(this.face);
  }

  hasPngs(): boolean {
    return !!this.hb.hb_ot_color_has_png(this.face);
  }

  private pngView(glyph: number): Uint8Array | undefined {
    return this.viewOfBlob(this.hb.hb_ot_color_glyph_reference_png(this.pointer, glyph));
  }

  /** From the largest size that the font holds. */
  pngOf(glyph: number): Uint8Array | undefined {
    return this.pngView(glyph)?.slice();
  }

  /** Whether it has paints, layers or a picture. */
  isColored(glyph: number): boolean {
    return this.hasPaint(glyph) || this.hasLayers(glyph) || !!this.pngView(glyph);
  }

  /** A metric by its OpenType tag, such as `hasc`. */
  metric(tag: string): number | undefined {
    const { scratch } = this.instance;
    const isKnown = this.hb.hb_ot_metrics_get_position(this.pointer, tagOf(tag), scratch * 4);
    return isKnown ? this.instance.words[scratch] : undefined;
  }
}
