/** Icons that are drawn by typing their names, which an icon font's ligatures turn into one glyph each. */
import type { CharacterSet } from '../font-job.js';
import type { Typeface } from '../rasterizer.js';
import type { GlyphStore, StoredGlyph } from './glyph-store.js';
import { factsOf } from './text-facts.js';

/** From the first face that has the icon. A text font among the faces would spell the name out. */
export function findIcon(
  name: string,
  typefaces: readonly Typeface[],
  store: GlyphStore,
): StoredGlyph | undefined {
  for (const [face, typeface] of typefaces.entries()) {
    if (!factsOf(name).codePoints.every((codePoint) => typeface.has(codePoint))) continue;
    const { shaper } = store.strikeOf(face);
    const icon = (!shaper || shaper.shape(name)?.glyphs.length === 1) && store.getFrom(face, name);
    if (icon) return icon;
  }
  return undefined;
}

/** The icons that are listed. With none listed, those of an icon font that the letters asked for can spell. */
export function iconNames({ icons = [], required }: CharacterSet, store: GlyphStore): string[] {
  const { shaper } = store.strikeOf(0);
  if (icons.length || !shaper?.isIconFont) return icons;
  return shaper.iconNamesOf(required.filter((each) => each < 0x7f).map((each) => String.fromCharCode(each)));
}
