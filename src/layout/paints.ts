/** Cuts a layout's runs where their colour changes, and orders what is painted. */
import { MARK } from '../font/model.js';
import type { PaintStyle } from '../paint/paint-style.js';
import { type Piece, type Row, round, stretchAt } from '../text/paragraph/model.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import type { Sheet } from './sheet.js';
import type { Look } from './spans.js';

export interface Paint {
  row: Row;
  run: Run;
  style: PaintStyle;
}

const styleOfSpan = (look: Look, style: PaintStyle): PaintStyle => ({
  ...style,
  color: look.color ?? style.color,
  underline: look.underline ?? style.underline,
  strikethrough: look.strikethrough ?? style.strikethrough,
});

/** Some of a piece's glyphs, where they stand. It reaches to the next glyph, so that underlines meet. */
function sliceOf({ run, right }: Piece, from: number, to: number): Run {
  const glyphs = run.glyphs.slice(from, to);
  const xs = run.xs.slice(from, to);
  const slice = { ...run, glyphs, xs, count: to - from, left: Infinity, right: -Infinity };
  slice.width = (to < run.count ? run.xs[to] : round(right)) - xs[0];
  glyphs.forEach(({ left, width }, i) => {
    slice.left = Math.min(slice.left, xs[i] + left);
    slice.right = Math.max(slice.right, xs[i] + left + width);
  });
  return slice;
}

/** A ligature has the look of its first letter, a mark that of its base, and a suffix that of the last letter. */
export function paintsOf(sheet: Sheet, row: Row, style: PaintStyle): Paint[] {
  const { looks } = sheet.source;
  const pieces = sheet.piecesOf(row);
  const lookAt = (index: number) =>
    looks[stretchAt(looks, Math.max(row.start, Math.min(index, row.shownEnd - 1)))];
  if (pieces.length === 1 && lookAt(row.start) === lookAt(row.shownEnd)) {
    return [{ row, run: pieces[0].run, style: styleOfSpan(lookAt(row.start), style) }];
  }

  const paints: Paint[] = [];
  for (const piece of pieces) {
    const { glyphs, starts, count } = piece.run;
    for (let from = 0, to = 1; from < count; from = to++) {
      const look = lookAt(starts[from]);
      while (to < count && (glyphs[to].traits & MARK || lookAt(starts[to]) === look)) to++;
      paints.push({ row, run: sliceOf(piece, from, to), style: styleOfSpan(look, style) });
    }
  }
  return paints;
}

/** Paints nothing, but counts as a colour, so that an outline still casts its shadow. */
const CLEAR = 1;

/** A picture is painted whatever the style, so for the layers under it, it gives way to its shape. */
function silhouetteOf(glyph: ReadyGlyph): ReadyGlyph {
  if (!glyph.isColor) return glyph;
  return { ...glyph, isColor: false, pixels: glyph.pixels?.filter((_, at) => at % 4 === 3) };
}

/**
 * All shadows, then all outlines, then all fills, so that no span or line paints over the letters of another.
 * A matte lies under whatever one stroke paints, so with one, each run is painted whole.
 */
export function inLayers(paints: Paint[], { shadow, outline, matte }: PaintStyle): Paint[] {
  if (paints.length < 2 || matte || !(shadow || outline)) return paints;
  const shapes = paints.map((paint) => ({
    ...paint,
    run: { ...paint.run, glyphs: paint.run.glyphs.map(silhouetteOf) },
  }));
  const layer = (of: Paint[], change: Partial<PaintStyle>) =>
    of.map((paint) => ({ ...paint, style: { ...paint.style, ...change } }));
  return [
    ...(shadow ? layer(shapes, { color: CLEAR, outline: outline && CLEAR }) : []),
    ...(outline ? layer(shapes, { color: CLEAR, shadow: undefined }) : []),
    ...layer(paints, { outline: 0, shadow: undefined }),
  ];
}
