/** From a row's styled runs to bitmaps on whole pixels of the canvas, in the order in which they are painted. */
import { type Box, intersect, shift } from '../font/box.js';
import { type PaintStyle, paintedBox } from '../paint/paint-style.js';
import type { PlacedRun } from '../paint/placed-run.js';
import { type Placement, rasterizeRun } from '../paint/rasterize-run.js';
import { isExact, type Style } from '../runtime/text-properties.js';
import { round } from '../text/paragraph/model.js';
import type { ReadyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import { isScalable } from '../text/scaled-font.js';
import type { StyledRun } from './styled-runs.js';

/** A placed run whose box is still to be found. */
export type PositionedRun = Omit<PlacedRun, 'box'>;

function position({ run, style }: StyledRun, placement: Placement, options: Style): PositionedRun {
  const exact = isExact(options, run.font);
  const hasScalable = isScalable(run.font) || run.glyphs.some((glyph, i) => i < run.count && glyph.design);
  if (!hasScalable) return { run, style, x: round(placement.x), y: placement.y, isExact: exact };
  const { run: pooled, x, y } = rasterizeRun(run, style, exact, placement);
  // The pooled run is filled again by the next call.
  const bitmaps = { ...pooled, glyphs: pooled.glyphs.slice(0, run.count), xs: pooled.xs.slice(0, run.count) };
  return { run: bitmaps, style, x, y, isExact: exact };
}

/**
 * Positions the runs of one row, whose origin is `placement`. Rasterizing moves a run's start to a whole pixel, so
 * the width of the run before it is set to end there, for underlines to meet.
 */
export function positionRow(
  styled: readonly StyledRun[],
  placement: Placement,
  options: Style,
): PositionedRun[] {
  const all = styled.map((each) => ({ source: each.run, positioned: position(each, placement, options) }));
  const fromLeft = all.filter(({ source }) => source.count).sort((a, b) => a.source.xs[0] - b.source.xs[0]);
  const startOf = (i: number) => fromLeft[i].positioned.x + fromLeft[i].positioned.run.xs[0];
  fromLeft.forEach(({ source, positioned }, i) => {
    const next: Run | undefined = fromLeft[i + 1]?.source;
    if (!isScalable(source.font) && !(next && isScalable(next.font))) return;
    const end = source.xs[0] + source.width;
    const meetsNext = next && Math.abs(end - next.xs[0]) <= 1;
    const wholeEnd = meetsNext ? startOf(i + 1) : startOf(0) + round(end - fromLeft[0].source.xs[0]);
    positioned.run = { ...positioned.run, width: wholeEnd - startOf(i) };
  });
  return all.map(({ positioned }) => positioned);
}

/** A fully transparent colour. It is not 0, which would turn the outline off, and the shadow would then lose its shape. */
const CLEAR = 1;

/** A colour glyph ignores the fill colour, so in the shadow and outline layers its alpha takes its place. */
function silhouetteOf(glyph: ReadyGlyph): ReadyGlyph {
  if (!glyph.isColor) return glyph;
  return { ...glyph, isColor: false, pixels: glyph.pixels?.filter((_, at) => at % 4 === 3) };
}

/**
 * All shadows, then all outlines, then all fills, so that no span or line paints over the letters of another.
 * A matte has to lie under all layers of a run at once, so with one, each run is painted whole.
 */
export function inLayers(runs: PositionedRun[], { shadow, outline, matte }: PaintStyle): PositionedRun[] {
  if (runs.length < 2 || matte || !(shadow || outline)) return runs;
  const silhouettes = runs.map((each) => ({
    ...each,
    run: { ...each.run, glyphs: each.run.glyphs.map(silhouetteOf) },
  }));
  const layer = (of: PositionedRun[], change: Partial<PaintStyle>) =>
    of.map((each) => ({ ...each, style: { ...each.style, ...change } }));
  return [
    ...(shadow ? layer(silhouettes, { color: CLEAR, outline: outline ? CLEAR : 0 }) : []),
    ...(outline ? layer(silhouettes, { color: CLEAR, shadow: undefined }) : []),
    ...layer(runs, { outline: 0, shadow: undefined }),
  ];
}

export function withBox({ run, style, x, y, isExact }: PositionedRun, clip: Box): PlacedRun {
  return { run, style, x, y, box: intersect(shift(paintedBox(run, style), x, y), clip), isExact };
}
