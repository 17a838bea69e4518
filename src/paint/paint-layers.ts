import { areaOf, type Box, indexIn, shift, widthOf } from '../font/box.js';
import { blend, type Color } from './color.js';
import { blur, stamp } from './mask.js';
import type { PlacedRun } from './paint-run.js';
import { eachSprite, FILLS, OUTLINES, shadowGeometry } from './paint-style.js';
import type { Surface } from './surface.js';

/** For each coverage, the last blend: behind, colour and result. Text mostly repeats the first two. */
const lastBlends = new Int32Array(256 * 4);

/** In Chromium a new mask takes as long to allocate as a label takes to paint. */
let spareMask = new Uint8Array(0);

interface Layer {
  mask: Uint8Array;
  maskArea: Box;
  color: Color;
  /** Where colour glyphs win the mask, their own colours; elsewhere 0. */
  colors: Int32Array | undefined;
  matte: Color;
  matted: Uint8Array | undefined;
}

function blendLayer(
  surface: Surface,
  area: Box,
  { mask, maskArea, color, colors, matte, matted }: Layer,
): void {
  const { pixels } = surface;
  const width = widthOf(area) | 0;
  for (let row = area.top, at = 0; row < area.bottom; row++) {
    let from = indexIn(maskArea, area.left, row) | 0;
    let to = indexIn(surface, area.left, row) | 0;
    for (const end = at + width; at < end; from++, to++, at++) {
      const last = mask[from] * 4;
      if (!last) continue;
      const behind = (matte && !(matted && matted[at]++) ? matte : pixels[to]) | 0;
      const source = (colors?.[from] || color) | 0;
      if (lastBlends[last] !== behind || lastBlends[last + 1] !== source) {
        lastBlends[last] = behind;
        lastBlends[last + 1] = source;
        lastBlends[last + 2] = blend(behind, source, mask[from]);
      }
      pixels[to] = lastBlends[last + 2];
    }
  }
}

/**
 * The general way to paint a stroke within `area` of a surface: shadow, outlines, then fills.
 * Each layer's coverage is gathered first, so overlaps blend only once.
 */
export function paintLayers(surface: Surface, area: Box, { run, style, x, y }: PlacedRun): void {
  const { matte, shadow } = style;
  /** Which pixels an earlier layer has put the matte under. */
  const matted = matte && (shadow || style.outline) ? new Uint8Array(areaOf(area)) : undefined;

  const paintLayer = (layers: number, color: Color, offsetX = 0, offsetY = 0, radius = 0) => {
    const maskArea = shift(area, 0, 0, 3 * radius);
    const size = areaOf(maskArea);
    if (spareMask.length < size) spareMask = new Uint8Array(size);
    const mask = spareMask.fill(0, 0, size);
    let colors: Int32Array | undefined;
    eachSprite(run, style, layers, (sprite, along, below) => {
      const isPicture = layers === FILLS && sprite.isColor;
      if (isPicture) colors ??= new Int32Array(size);
      if (color >>> 24 || isPicture)
        stamp(mask, colors, maskArea, sprite, x + along + offsetX, y + below + offsetY);
    });
    blendLayer(surface, area, { mask: blur(mask, maskArea, radius), maskArea, color, colors, matte, matted });
  };

  if (shadow) paintLayer(FILLS | OUTLINES, shadow.color, ...shadowGeometry(run, shadow));
  if (style.outline) paintLayer(OUTLINES, style.outline);
  paintLayer(FILLS, style.color);
}
