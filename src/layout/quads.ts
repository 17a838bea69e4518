/** A layout as rectangles to copy from atlas pages, for a renderer of the caller's own. */

import { intersect, isEmpty } from '../font/box.js';
import type { FontProperties } from '../font/font-properties.js';
import type { Color } from '../paint/color.js';
import { SUBPIXEL_STEPS } from '../paint/glyph-bitmaps.js';
import { spriteBox } from '../paint/mask.js';
import { toSteps } from '../paint/rasterize-run.js';
import { stretchAt } from '../text/paragraph/model.js';
import { atlasPlaceOf, gatherGlyphs } from './atlas-places.js';
import type { Block } from './block.js';

export const LAYERS = ['fill', 'outline'] as const;

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Quad {
  /** With `page`, the arguments of `getAtlasPage`. It is a fallback's font if the glyph came from one. */
  font: FontProperties;
  page: number;
  /** In the page's pixels. */
  source: Rectangle;
  /** In CSS px from the layout's top left corner. Times the density, it is whole and of the source's size. */
  target: Rectangle;
  /** Of the glyph's cluster in the text. */
  index: number;
  /** Red, green, blue and alpha from 0 to 255, where the glyph's span has a `textColor`. */
  color: [number, number, number, number] | undefined;
  /** True for a picture, such as an emoji, which is not to be tinted. */
  isColor: boolean;
}

const channelsOf = (color: Color | undefined): Quad['color'] =>
  color === undefined ? undefined : [color & 255, (color >> 8) & 255, (color >> 16) & 255, color >>> 24];

export function quadsOf(block: Block, isOutline: boolean): Quad[] {
  const { clip } = block;
  const { styles } = block.source;
  const { density } = block.content;
  const quads: Quad[] = [];
  const runs = block.flow.rows.flatMap((row) => block.piecesOf(row).map(({ run }) => run));
  gatherGlyphs(runs.flatMap(({ glyphs, count }) => glyphs.slice(0, count)));
  for (const row of block.flow.rows) {
    for (const { run } of block.piecesOf(row)) {
      for (let i = 0; i < run.count; i++) {
        const glyph = run.glyphs[i];
        const steps = toSteps(row.x) + toSteps(run.xs[i]);
        // As when they are drawn: a scalable glyph starts on a subpixel position, and a fixed one on a pixel.
        const wholeX = Math.floor(steps / SUBPIXEL_STEPS + (glyph.design ? 0 : 0.5));
        const place = glyph.width ? atlasPlaceOf(glyph, steps - wholeX * SUBPIXEL_STEPS) : undefined;
        const sprite = isOutline ? place?.glyph.outline : place?.glyph;
        if (!place || !sprite?.width) continue;
        const box = spriteBox(sprite, wholeX, row.baseline);
        const seen = intersect(box, clip);
        if (isEmpty(seen)) continue;

        const [x, y] = place.places.get(sprite) as [number, number];
        const { left, top } = seen;
        const [width, height] = [seen.right - left, seen.bottom - top];
        const index = Math.max(row.start, Math.min(run.starts[i], row.shownEnd - 1));
        quads.push({
          font: glyph.font.properties,
          page: place.page,
          source: { x: x + left - box.left, y: y + top - box.top, width, height },
          target: { x: left / density, y: top / density, width: width / density, height: height / density },
          index,
          color: isOutline ? undefined : channelsOf(styles[stretchAt(styles, index)].color),
          isColor: !!sprite.isColor,
        });
      }
    }
  }
  return quads;
}
