import type { LineMetrics } from './model.js';

/** What a source knows of its line, in device px, unrounded. Positions are y values: negative is up. */
export interface KnownLineMetrics {
  /** Both positive. */
  ascent: number;
  descent: number;
  lineGap?: number;
  /** The em's size. Without one, `top` and `bottom` bound the line box. */
  em?: number;
  /** The ascent's share of the em, where it is not `ascent / (ascent + descent)`. */
  emAscentShare?: number;
  hanging?: number;
  ideographic?: number;
  underlineTop?: number;
  underlineThickness?: number;
  strikethroughTop?: number;
  strikethroughThickness?: number;
}

// Adding 0 turns -0, which the metrics file cannot hold, into 0.
const round = (value: number) => Math.round(value) + 0;

/** Rounds a source's line metrics to whole pixels, and derives those that it lacks. */
export function completeLineMetrics(known: KnownLineMetrics): LineMetrics {
  const lineBox = known.ascent + known.descent;
  const em = known.em ?? lineBox;
  const emAscent = em * (known.emAscentShare ?? (lineBox ? known.ascent / lineBox : 1));
  const thickness = (value = em / 16) => Math.max(1, round(value));
  const strikethroughThickness = thickness(known.strikethroughThickness);
  return {
    ascent: round(known.ascent),
    descent: round(known.descent),
    lineGap: round(known.lineGap ?? 0),
    top: round(-emAscent),
    hanging: round(known.hanging ?? -0.8 * round(known.ascent)),
    middle: round(em / 2 - emAscent),
    ideographic: round(known.ideographic ?? known.descent),
    bottom: round(em - emAscent),
    // At least one clear row keeps an underline off the letters.
    underlineTop: Math.max(1, round(known.underlineTop ?? em / 12)),
    underlineThickness: thickness(known.underlineThickness),
    strikethroughTop: round(known.strikethroughTop ?? -0.27 * em - strikethroughThickness / 2),
    strikethroughThickness,
  };
}
