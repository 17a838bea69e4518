/** Collects what HarfBuzz reports of a COLR glyph, of either version, into a tree. */
import { areaOf, type Box, boxOf, isEmpty } from '../../font/box.js';
import { type Matrix, matrixOf, multiply } from '../../font/matrix.js';
import { boundsOf, LINE, MOVE, type Path, transformPath } from '../../font/path.js';
import type { HarfBuzzFont } from '../harfbuzz.js';
import type { HarfBuzz, Listener } from '../wasm.js';
import {
  type Clip,
  type Color,
  type ColorLine,
  type ColorStop,
  type GradientShape,
  type Group,
  type Paint,
  paintedAreaOf,
  reachOf,
} from './paint.js';

/** Clips and groups within one another. */
export const MAX_PAINT_DEPTH = 32;
/** Paints, colour stops and points of clips in one glyph, all counted together. */
export const MAX_PAINT_PARTS = 250_000;
/** How many times over a glyph's paints may cover its box. */
export const MAX_OVERDRAW = 512;

const EXTENDS = ['pad', 'repeat', 'reflect'] as const;
/** An `hb_color_stop_t` is an offset, a flag and a colour. */
const STOP_WORDS = 3;
const FLIP_Y = matrixOf(1, 0, 0, -1);
const EVERYWHERE = boxOf(-(2 ** 30), -(2 ** 30), 2 ** 30, 2 ** 30);

/** An `hb_color_t` holds blue, green, red and alpha, from its highest byte down. */
const colorOf = (packed: number): Color => [
  ((packed >> 8) & 255) / 255,
  ((packed >> 16) & 255) / 255,
  (packed >>> 24) / 255,
  (packed & 255) / 255,
];

/** From a `ColorLayer`'s colour, which has red in its lowest byte, to an `hb_color_t`. */
const toHarfBuzzColor = (color: number) => (color << 8) | (color >>> 24);

function readColorLine(instance: HarfBuzz, pointer: number): ColorLine {
  const { exports: hb, scratch } = instance;
  const count = hb.hb_color_line_get_color_stops(pointer, 0, 0, 0);
  const stops = instance.withMemory(count * STOP_WORDS * 4, (list) => {
    instance.words[scratch] = count;
    hb.hb_color_line_get_color_stops(pointer, 0, scratch * 4, list);
    const { words, floats } = instance;
    return Array.from({ length: count }, (_, i): ColorStop => {
      const at = list / 4 + i * STOP_WORDS;
      return { offset: floats[at], color: colorOf(words[at + 2]), isTextColor: !!words[at + 1] };
    });
  });
  return {
    stops: stops.sort((a, b) => a.offset - b.offset),
    extend: EXTENDS[hb.hb_color_line_get_extend(pointer)] ?? 'pad',
  };
}

const rectangleOf = (left: number, bottom: number, right: number, top: number): Path => ({
  verbs: [MOVE, LINE, LINE, LINE],
  points: [left, bottom, right, bottom, right, top, left, top],
});

const contains = (outer: Box, inner: Box) =>
  outer.left <= inner.left &&
  outer.top <= inner.top &&
  outer.right >= inner.right &&
  outer.bottom >= inner.bottom;

class PaintRecorder {
  /** The whole glyph, and then the clips and groups that are open. */
  private readonly open: { paints: Paint[] }[] = [{ paints: [] }];
  /** From HarfBuzz's current space, where y is up, to the glyph's. */
  private readonly matrices: Matrix[] = [FLIP_Y];
  private readonly rectangles = new Set<Clip>();
  private parts = 0;
  /** Which limit the glyph has passed. Throwing through HarfBuzz would leave its stack in disorder. */
  excess?: string;

  constructor(private readonly font: HarfBuzzFont) {}

  get paints(): Paint[] {
    return this.open[0].paints;
  }

  private get matrix(): Matrix {
    return this.matrices[this.matrices.length - 1];
  }

  private add(paint: Paint, parts = 1): void {
    this.parts += parts;
    if (this.parts > MAX_PAINT_PARTS) this.excess ??= `has more than ${MAX_PAINT_PARTS} parts`;
    if (!this.excess) this.open[this.open.length - 1].paints.push(paint);
  }

  private push(paint: Clip | Group, parts = 1): void {
    this.add(paint, parts);
    if (this.open.length > MAX_PAINT_DEPTH) this.excess ??= `nests more than ${MAX_PAINT_DEPTH} deep`;
    this.open.push(paint);
  }

  private pushClip(outline: Path, matrix: Matrix): Clip {
    const path = transformPath(outline, matrix);
    const clip = { path, box: boundsOf(path.points), paints: [] };
    this.push(clip, 1 + path.points.length / 2);
    return clip;
  }

  private popClip(): void {
    const clip = this.open.pop() as Clip;
    if (this.excess || !this.rectangles.has(clip) || !contains(clip.box, reachOf(clip.paints, EVERYWHERE)))
      return;
    // A clip box that cuts nothing off would still fade the pixels that it shares with the glyph's edge.
    const outer = this.open[this.open.length - 1];
    outer.paints = outer.paints.slice(0, -1).concat(clip.paints);
  }

  private addGradient(pointer: number, shape: GradientShape): void {
    if (this.excess) return;
    const line = readColorLine(this.font.instance, pointer);
    if (line.stops.length) this.add({ shape, line, matrix: this.matrix }, 1 + line.stops.length);
  }

  readonly listener: Listener = {
    push_transform: (a, b, c, d, e, f) =>
      this.matrices.push(multiply(this.matrix, matrixOf(a, b, c, d, e, f))),
    pop_transform: () => this.matrices.pop(),
    push_clip_glyph: (glyph) =>
      this.pushClip(
        this.excess ? { verbs: [], points: [] } : this.font.pathOf(glyph),
        multiply(this.matrix, FLIP_Y),
      ),
    push_clip_rectangle: (left, bottom, right, top) => {
      const clip = this.pushClip(rectangleOf(left, bottom, right, top), this.matrix);
      if (!this.matrix.b && !this.matrix.c) this.rectangles.add(clip);
    },
    pop_clip: () => this.popClip(),
    push_group: () => this.push({ mode: 0, paints: [] }),
    pop_group: (mode) => {
      (this.open.pop() as Group).mode = mode;
    },
    color: (isTextColor, color) => this.add({ color: colorOf(color), isTextColor: !!isTextColor }),
    linear_gradient: (line, x0, y0, x1, y1, x2, y2) =>
      this.addGradient(line, { kind: 'linear', x0, y0, x1, y1, x2, y2 }),
    radial_gradient: (line, x0, y0, r0, x1, y1, r1) =>
      this.addGradient(line, { kind: 'radial', x0, y0, r0, x1, y1, r1 }),
    sweep_gradient: (line, x, y, start, end) => this.addGradient(line, { kind: 'sweep', x, y, start, end }),
  };
}

/** A glyph's paints and the box that they reach. Throws a RangeError if it passes a limit. */
export function readPaints(
  font: HarfBuzzFont,
  glyph: number,
  textColor: number,
): { paints: Paint[]; box: Box } {
  const recorder = new PaintRecorder(font);
  font.paint(glyph, recorder.listener, toHarfBuzzColor(textColor));
  const refusal = (excess: string) => new RangeError(`its colour glyph ${glyph} ${excess}`);
  if (recorder.excess) throw refusal(recorder.excess);
  const { paints } = recorder;
  const box = reachOf(paints, EVERYWHERE);
  if (!isEmpty(box) && !(paintedAreaOf(paints, box) <= MAX_OVERDRAW * areaOf(box))) {
    throw refusal(`is painted over more than ${MAX_OVERDRAW} times`);
  }
  return { paints, box };
}
