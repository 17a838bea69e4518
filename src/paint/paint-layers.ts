/** The general way to paint a run. Each layer's coverage is gathered in a mask first, so overlaps blend only once. */
import { areaOf, type Box, indexIn, shift, widthOf } from '../font/box.js';
import { alphaOf, type Color } from './color.js';
import { blendPixel, blendTable, type ExactOpacity } from './exact-blend.js';
import { blur, clearMask, stamp } from './mask.js';
import { ALL_LAYERS, eachSprite, FILLS, OUTLINES, SHADOW, shadowGeometry } from './paint-style.js';
import type { PlacedRun } from './placed-run.js';
import type { Surface } from './surface.js';

interface Layer {
  mask: Uint8Array;
  maskArea: Box;
  color: Color;
  /** Where colour glyphs win the mask, their own colours; elsewhere 0. */
  colors: Int32Array | undefined;
  matte: Color;
  /** 1 where a lower layer has put down the matte already. Only for a matte under several layers. */
  matted: Uint8Array | undefined;
}

function blendLayer(surface: Surface, area: Box, layer: Layer, opacity: ExactOpacity): void {
  const { mask, maskArea, color, colors, matte, matted } = layer;
  const { pixels } = surface;
  const width = widthOf(area) | 0;
  const background = (matte || pixels[indexIn(surface, area.left, area.top)]) | 0;
  const table = blendTable(background, color, opacity);
  for (let row = area.top, at = 0; row < area.bottom; row++) {
    let from = indexIn(maskArea, area.left, row) | 0;
    let to = indexIn(surface, area.left, row) | 0;
    for (const end = at + width; at < end; from++, to++, at++) {
      const coverage = mask[from];
      if (!coverage) continue;
      const behind = (matte && !matted?.[at] ? matte : pixels[to]) | 0;
      const ownColor = colors?.[from];
      if (matted) matted[at] = 1;
      pixels[to] =
        behind === background && !ownColor
          ? table[coverage]
          : blendPixel(behind, ownColor || color, coverage, opacity);
    }
  }
}

/** Paints a run within `area` of a surface: its shadow, its outlines, then its fills. */
export function paintLayers(surface: Surface, area: Box, placed: PlacedRun, opacity: ExactOpacity): void {
  const { run, style, x, y, layers = ALL_LAYERS } = placed;
  const { matte, shadow, outline } = style;
  const matted = matte && (shadow || outline) ? new Uint8Array(areaOf(area)) : undefined;

  const paintLayer = (sprites: number, color: Color, offsetX = 0, offsetY = 0, radius = 0) => {
    const maskArea = shift(area, 0, 0, 3 * radius);
    const mask = clearMask(areaOf(maskArea));
    let colors: Int32Array | undefined;
    eachSprite(run, style, sprites, (sprite, spriteX, spriteY) => {
      const hasOwnColors = sprites === FILLS && sprite.isColor;
      if (hasOwnColors) colors ??= new Int32Array(areaOf(maskArea));
      if (hasOwnColors || alphaOf(color) > 0) {
        stamp(mask, colors, maskArea, sprite, x + spriteX + offsetX, y + spriteY + offsetY);
      }
    });
    const layer = { mask: blur(mask, maskArea, radius), maskArea, color, colors, matte, matted };
    blendLayer(surface, area, layer, opacity);
  };

  if (shadow && layers & SHADOW) paintLayer(FILLS | OUTLINES, shadow.color, ...shadowGeometry(run, shadow));
  if (outline && layers & OUTLINES) paintLayer(OUTLINES, outline);
  if (layers & FILLS) paintLayer(FILLS, style.color);
}
