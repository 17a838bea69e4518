/** Keeps a monospaced face monospaced. Hints and rounding treat each glyph's advance by itself. */
import type { HarfBuzzFont } from '../../shaping/harfbuzz.js';
import { moveSprite } from '../bake/sprites.js';
import { wholePixels } from '../bake/synthetic-style.js';
import type { GlyphRenderer, RenderedGlyph, StrikeShape } from './glyph-renderer.js';

const LETTERS = Array.from({ length: 26 }, (_, i) => [0x41 + i, 0x61 + i]).flat();

/** The glyphs of A to Z and a to z, as far as the face has them. */
export const letterGlyphsOf = (font: HarfBuzzFont) =>
  LETTERS.map((codePoint) => font.glyphOf(codePoint)).filter(Boolean);

/** Fewer letters could share an advance by chance. */
const MIN_LETTERS = 16;

/** The Latin letters, or in a web font's other subsets as many of its own. */
function sampleGlyphsOf(font: HarfBuzzFont): number[] {
  const latin = letterGlyphsOf(font);
  if (latin.length >= MIN_LETTERS) return latin;
  const letters = font
    .codePoints()
    .filter((codePoint) => /\p{Lu}|\p{Ll}/u.test(String.fromCharCode(codePoint)) && codePoint <= 0xffff);
  return Array.from(letters.subarray(0, LETTERS.length), (codePoint) => font.glyphOf(codePoint));
}

/** The one advance of a monospaced face, in font units, and some glyphs that have it. */
export interface Pitch {
  units: number;
  glyphs: number[];
}

/** Undefined for a proportional face. Fonts' own flags for this are often wrong. */
export function pitchOf(font: HarfBuzzFont): Pitch | undefined {
  const glyphs = sampleGlyphsOf(font);
  const [units, ...others] = new Set(glyphs.map((glyph) => font.advanceOf(glyph)));
  return glyphs.length >= MIN_LETTERS && units && !others.length ? { units, glyphs } : undefined;
}

/** A glyph with another advance. Where the change is odd, the wider margin gives way, or the narrower one gains. */
function recentered(rendered: RenderedGlyph, advance: number): RenderedGlyph {
  const { sprite } = rendered;
  const change = advance - rendered.advance;
  if (!change) return rendered;
  const isLeftWider = sprite.left > rendered.advance - sprite.left - sprite.width;
  const shift = isLeftWider ? Math.floor(change / 2) : Math.ceil(change / 2);
  return { sprite: moveSprite(sprite, shift, 0), advance, fittedAdvance: rendered.fittedAdvance + change };
}

/** Gives each glyph that is designed as a whole number of cells that many whole cells. */
export function withFixedPitch(
  renderer: GlyphRenderer,
  font: HarfBuzzFont,
  pitch: Pitch,
  { em, style }: StrikeShape,
): GlyphRenderer {
  const designCell = (pitch.units * em.x) / font.unitsPerEm;
  const hinted = new Set(pitch.glyphs.map((glyph) => renderer.render(glyph, designCell).advance));
  const cell = hinted.size === 1 ? [...hinted][0] : Math.round(designCell) + wholePixels(style.boldness);
  return {
    shapesEm: renderer.shapesEm,
    notices: renderer.notices,
    renderLayers: renderer.renderLayers?.bind(renderer),
    render(glyph, designAdvance) {
      const rendered = renderer.render(glyph, designAdvance);
      const cells = font.advanceOf(glyph) / pitch.units;
      return cells && Number.isInteger(cells) ? recentered(rendered, cells * cell) : rendered;
    },
  };
}
