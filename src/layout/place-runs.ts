/** From a row's styled runs to bitmaps on whole pixels of the canvas, in the order in which they are painted. */
import { type Box, intersect, shift } from '../font/box.js';
import { type PaintStyle, paintedBox } from '../paint/paint-style.js';
import type { PlacedRun } from '../paint/placed-run.js';
import { type Placement, rasterizeRun } from '../paint/rasterize-run.js';
import { isExact, type Style } from '../runtime/text-properties.js';
import { round } from '../text/paragraph/model.js';
import type { ReadyGlyph } from '../text/ready-font.js';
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

/** Positions the runs of one row. `placement` is that of the row's origin. */
export function positionRow(
  styled: readonly StyledRun[],
  placement: Placement,
  options: Style,
): PositionedRun[] {
  const fromLeft = styled
    .map((each) => ({ source: each.run, positioned: position(each, placement, options) }))
    .filter(({ source }) => source.count);
  const positioned = fromLeft.map((each) => each.positioned);
  fromLeft.sort((a, b) => a.source.xs[0] - b.source.xs[0]);
  // Rasterizing moves a run's start to a whole pixel. The run before it must end there, for underlines to meet.
  const startOf = ({ run, x }: PositionedRun) => x + run.xs[0];
  for (let i = 1; i < fromLeft.length; i++) {
    const [before, after] = [fromLeft[i - 1], fromLeft[i]];
    const isAdjacent = Math.abs(before.source.xs[0] + before.source.width - after.source.xs[0]) <= 1;
    if (isAdjacent && (isScalable(before.source.font) || isScalable(after.source.font))) {
      const width = startOf(after.positioned) - startOf(before.positioned);
      before.positioned.run = { ...before.positioned.run, width };
    }
  }
  return positioned;
}

/** Fully transparent, but not 0, which would mean no outline and so none of its shadow. */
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
