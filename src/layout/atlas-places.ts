/** Where glyphs lie on the pages that `getAtlasPage` returns. It takes only their metrics. */
import { type Box, heightOf, shift, widthOf } from '../font/box.js';
import { FULL_LEVELS, type Glyph, type Sprite } from '../font/model.js';
import { outlineRadius } from '../font/outline.js';
import { layOutPage, type PageLayout } from '../font/page-image.js';
import { inkedSprites } from '../font/sprite.js';
import { SUBPIXEL_STEPS, uprightBox } from '../paint/glyph-bitmaps.js';
import { designPagesOf, gatheredPages } from '../runtime/atlas-pages.js';
import { NO_PAGE, type ReadyGlyph } from '../text/ready-font.js';
import { isScalable, outlineWidthOf, type ScaledFont } from '../text/scaled-font.js';

export interface AtlasPlace {
  page: number;
  /** The glyph on that page, with its outline. */
  glyph: Glyph;
  places: PageLayout['places'];
}

/** Keeps a gathered page within the textures that every GPU takes, up to 128 px. */
const MAX_GATHERED_GLYPHS = 128;

/** The page that each glyph of a font file was gathered into. */
const gatheredPageOf = new WeakMap<ReadyGlyph, number>();

/** A font file has no atlas pages, so new ones are made for its glyphs as quads need them. A page never changes once it exists. */
export function gatherGlyphs(glyphs: readonly ReadyGlyph[]): void {
  const started = new Set<ReadyGlyph[]>();
  for (const { design, font, width } of glyphs) {
    if (!design || !width || font.pages.length || gatheredPageOf.has(design)) continue;
    const pages = gatheredPages.get(design.font) ?? [];
    gatheredPages.set(design.font, pages);
    const last = pages[pages.length - 1];
    if (!started.has(last) || last.length === MAX_GATHERED_GLYPHS) pages.push([]);
    started.add(pages[pages.length - 1]);
    pages[pages.length - 1].push(design);
    gatheredPageOf.set(design, pages.length - 1);
  }
}

const spriteOf = (box: Box): Sprite => ({
  left: box.left,
  top: box.top,
  width: widthOf(box),
  height: heightOf(box),
});

/** The boxes of the bitmap and the outline that a scalable glyph has at a subpixel position. */
function boxesOf(glyph: ReadyGlyph, step: number): Glyph {
  const { font, text, isColor } = glyph;
  const box = uprightBox(glyph, step);
  const reach = Math.ceil(outlineRadius(outlineWidthOf(font), font.levels ?? FULL_LEVELS));
  const outline = glyph.outline && spriteOf(shift(box, 0, 0, reach));
  return { ...spriteOf(box), text, isColor, advance: 0, outline };
}

interface LaidOutPage {
  /** The boxes on the page, by the font's own glyph; for a scalable font, by the glyph in font units. */
  glyphs: Map<ReadyGlyph, Glyph>;
  places: PageLayout['places'];
}

const laidOutPages = new WeakMap<object, LaidOutPage[]>();

function layOut(font: ReadyGlyph['font'], page: number): LaidOutPage {
  const atSize = (scaled: ScaledFont) =>
    designPagesOf(scaled)[Math.floor(page / SUBPIXEL_STEPS)].map(
      (design) => [design, boxesOf(scaled.scaled(design), page % SUBPIXEL_STEPS)] as const,
    );
  const glyphs = new Map<ReadyGlyph, Glyph>(
    isScalable(font) ? atSize(font) : font.pages[page].map((glyph) => [glyph, glyph]),
  );
  return { glyphs, places: layOutPage(inkedSprites([...glyphs.values()])).places };
}

/** Undefined for what is on no page: the box for a missing character, or a glyph of metrics scaled under 9 px. */
export function atlasPlaceOf(glyph: ReadyGlyph, step: number): AtlasPlace | undefined {
  const { font, design } = glyph;
  const ownPage = (design && gatheredPageOf.get(design)) ?? glyph.page;
  if (ownPage === NO_PAGE || (font.isScaled && !design)) return undefined;
  const page = design ? ownPage * SUBPIXEL_STEPS + step : ownPage;
  const pages = laidOutPages.get(font) ?? [];
  laidOutPages.set(font, pages);
  pages[page] ??= layOut(font, page);
  return { page, glyph: pages[page].glyphs.get(design ?? glyph) as Glyph, places: pages[page].places };
}
