import type { Font, Glyph, LineMetrics, Sprite } from '../../font/model.js';

/** What a glyph shows, without its text and its spacing. */
export type GlyphImage = Sprite & Pick<Glyph, 'outline'>;

const NO_IMAGE: GlyphImage = { left: 0, top: 0, width: 0, height: 0, pixels: new Uint8Array(0) };

/** A font of one size, with the metrics of `font` under `scale`, and a new image for each glyph that has ink. */
export function resizeFont(
  { line, glyphs, kerning }: Font,
  scale: (length: number) => number,
  imageOf: (glyph: Glyph) => GlyphImage,
): Font {
  const lengths = Object.entries(line).map(([name, length]) => [name, Math.round(scale(length))]);
  const resized = Object.fromEntries(lengths) as LineMetrics;
  resized.underlineThickness ||= 1;
  resized.strikethroughThickness ||= 1;
  return {
    line: resized,
    kerning: { ...kerning, values: kerning.values.map(scale) },
    glyphs: glyphs.map((glyph) => ({
      ...glyph,
      isColor: false,
      outline: undefined,
      drawing: undefined,
      ...(glyph.width ? imageOf(glyph) : NO_IMAGE),
      advance: scale(glyph.advance),
    })),
  };
}
