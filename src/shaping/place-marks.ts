/**
 * Places the marks of a font that has no positions for them, by their combining classes and the glyphs' boxes.
 * Browsers get this from HarfBuzz, whose reduced build leaves it out. Lengths are font units, with y up.
 */
import { combiningClassOf } from '../font/unicode/properties.js';
import { decompose } from '../font/unicode/spellings.js';
import type { HarfBuzzFont } from './harfbuzz.js';
import type { Run, ShapedGlyph } from './shape-plan.js';

interface Place {
  side?: 'above' | 'below';
  /** `between` is over the joint of two letters. */
  align: 'left' | 'center' | 'right' | 'between';
  /** Whether it touches its base, as a cedilla does. */
  isAttached?: boolean;
}

/** By combining class. Hebrew and Arabic marks have classes of their own, under 200. */
const PLACES: [classes: number[], Place][] = [
  [[230, 26, 27, 28, 30, 31, 33, 34, 35, 36], { side: 'above', align: 'center' }],
  [[228, 19, 25], { side: 'above', align: 'left' }],
  [[232, 24], { side: 'above', align: 'right' }],
  [[234], { side: 'above', align: 'between' }],
  [[214, 23], { side: 'above', align: 'center', isAttached: true }],
  [[216], { side: 'above', align: 'right', isAttached: true }],
  [[220, 10, 11, 12, 13, 14, 15, 16, 17, 18, 20, 22, 29, 32], { side: 'below', align: 'center' }],
  [[218], { side: 'below', align: 'left' }],
  [[222], { side: 'below', align: 'right' }],
  [[233], { side: 'below', align: 'between' }],
  [[202], { side: 'below', align: 'center', isAttached: true }],
  [[200], { side: 'below', align: 'left', isAttached: true }],
];
const CENTERED: Place = { align: 'center' };

/** Fonts for these scripts draw their marks in place, and HarfBuzz leaves them there. */
const isPlacedByDesign = (codePoint: number) =>
  (codePoint >= 0x900 && codePoint <= 0x109f) || (codePoint >= 0x1700 && codePoint <= 0x1aaf);

/** The place of each glyph that is a mark of the run. */
function placesOf(font: HarfBuzzFont, { codePoints }: Run): Map<number, Place> {
  const places = new Map<number, Place>();
  for (const codePoint of [...codePoints, ...decompose(codePoints)]) {
    const order = combiningClassOf(codePoint);
    if (!order || isPlacedByDesign(codePoint)) continue;
    places.set(font.glyphOf(codePoint), PLACES.find(([classes]) => classes.includes(order))?.[1] ?? CENTERED);
  }
  places.delete(0);
  return places;
}

/** Marks of one place stack outward from the base, in their order. */
function placeAround(
  font: HarfBuzzFont,
  base: ShapedGlyph,
  marks: [ShapedGlyph, Place][],
  isRightToLeft: boolean,
): void {
  const box = font.extentsOf(base.id);
  const baseWidth = font.advanceOf(base.id);
  /** How far the ink reaches so far, in each place. */
  const edges = new Map<Place, number>();
  for (const [mark, place] of marks) {
    mark.advance = 0;
    const ink = font.extentsOf(mark.id);
    if (!box || !ink) continue;
    const room = baseWidth - ink.width;
    const joint = isRightToLeft ? 0 : baseWidth;
    const left = { left: 0, center: room / 2, right: room, between: joint - ink.width / 2 }[place.align];
    // From right to left, a mark comes before its base and shares its pen.
    mark.x = Math.trunc(left) - ink.left - (isRightToLeft ? 0 : base.advance);

    const gap = place.isAttached ? 0 : Math.trunc(font.unitsPerEm / 16);
    if (place.side === 'above') {
      const rise = (edges.get(place) ?? box.top + base.y) + gap - (ink.top - ink.height);
      // A mark that was drawn higher than it needs to be comes down only half way.
      mark.y = rise < 0 ? Math.floor(rise / 2) : rise;
      edges.set(place, ink.top + mark.y);
    } else if (place.side === 'below') {
      mark.y = Math.min(0, (edges.get(place) ?? box.top - box.height + base.y) - gap - ink.top);
      edges.set(place, ink.top - ink.height + mark.y);
    }
  }
}

/** Moves the marks among a run's shaped glyphs. It does nothing where the font has a GPOS table to place them. */
export function placeMarks(font: HarfBuzzFont, run: Run, glyphs: readonly ShapedGlyph[]): void {
  if (glyphs.length < 2 || font.hasTable('GPOS')) return;
  const places = placesOf(font, run);
  const clusters: { base: ShapedGlyph; marks: [ShapedGlyph, Place][] }[] = [];
  for (const glyph of run.isRightToLeft ? [...glyphs].reverse() : glyphs) {
    const place = places.get(glyph.id);
    if (place) clusters[clusters.length - 1]?.marks.push([glyph, place]);
    else clusters.push({ base: glyph, marks: [] });
  }
  for (const { base, marks } of clusters) if (marks.length) placeAround(font, base, marks, run.isRightToLeft);
}
