import type { DrawnSprite } from '../../font/model.js';
import type { SyntheticStyle } from '../bake/synthetic-style.js';
import type { Look } from '../font-job.js';

/** The em's width and height: in device px, or for a scalable font in its units. */
export interface Em {
  x: number;
  y: number;
}

/** All that decides the shapes of a face's glyphs at one size. */
export interface StrikeShape {
  em: Em;
  look: Look;
  style: SyntheticStyle;
}

export interface RenderedGlyph {
  sprite: DrawnSprite;
  /** Whole pixels. */
  advance: number;
  /** The advance that the pixels were hinted for, which letters that connect must keep. */
  fittedAdvance: number;
}

/** Turns one face's contours into pixels at one size: FreeType, or the portable rasterizer. */
export interface GlyphRenderer {
  /** The size of the shapes. Hints fit whole sizes only, so between two it is the lower one. */
  readonly shapesEm: Em;
  /** What the look asks for and it cannot give, as sentences for the user. */
  readonly notices?: string[];
  /** `designAdvance` is in device px, unhinted. */
  render(glyph: number, designAdvance: number): RenderedGlyph;
  /** A glyph of COLRv0 layers, where it draws those in a way of its own. */
  renderLayers?(glyph: number): DrawnSprite;
}

export type RendererFactory = (shape: StrikeShape) => GlyphRenderer;
