import type { Box } from '../font/box.js';
import type { ReadyFont, ReadyGlyph } from './ready-font.js';

/**
 * One line of glyphs in one font and its fallbacks. `pickGlyphs` fills in the glyphs, and `placeGlyphs`
 * the rest. Its box is that of the ink, from the run's origin on the baseline; all 0 where there is none.
 * The lists may be longer than `count`, so that a run can be used again without allocating.
 */
export interface Run extends Box {
  /** The first font of the chain. Its line metrics place underlines. */
  font: ReadyFont;
  count: number;
  glyphs: ReadyGlyph[];
  /** Each glyph's UTF-16 index in the text. */
  starts: number[];
  /** Each glyph's origin: in device px, and whole where its font is fixed. */
  xs: number[];
  /** Each glyph's offset from the baseline. Only a run rasterized under a transform has these. */
  ys: number[] | undefined;
  /** The traits of all its glyphs together. */
  traits: number;
  /** The characters that no font had. */
  missing: Set<string> | undefined;
  /** From the first pen position to the last, unrounded. */
  width: number;
  /** Equal for runs that give the same pixels, wherever they stand. Without one it is never cached. */
  cacheKey: string | undefined;
}

export const createRun = (font: ReadyFont): Run => ({
  font,
  count: 0,
  glyphs: [],
  starts: [],
  xs: [],
  ys: undefined,
  traits: 0,
  missing: undefined,
  cacheKey: undefined,
  width: 0,
  left: 0,
  top: 0,
  right: 0,
  bottom: 0,
});
