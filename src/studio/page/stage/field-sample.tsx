/** The sample from pages of distance fields, as an engine's shader draws it: zooming keeps its edges sharp. */
import { useMemo } from 'preact/hooks';
import type { RgbaImage } from '../../../font/model.js';
import { parseColor, withAlpha } from '../../../paint/color.js';
import type { FieldFont, FieldGlyph } from '../engine/field-font.js';
import { colors, scaleOf, view } from '../state/view.js';
import { PixelView } from './pixel-view.js';
import { linesOf } from './sample-layout.js';

const MARGIN = 4;
const ALPHA = 3;

/** A channel's value between pixels, by bilinear filtering. */
function valueAt(
  { width, data }: RgbaImage,
  glyph: FieldGlyph,
  x: number,
  y: number,
  channel: number,
): number {
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const pixel = (column: number, row: number) =>
    data[
      4 *
        ((glyph.y + Math.max(0, Math.min(glyph.height - 1, row))) * width +
          glyph.x +
          Math.max(0, Math.min(glyph.width - 1, column))) +
        channel
    ];
  const along = (row: number) => pixel(left, row) * (1 + left - x) + pixel(left + 1, row) * (x - left);
  return along(top) * (1 + top - y) + along(top + 1) * (y - top);
}

const median = (a: number, b: number, c: number) => Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));

/** From 0 to 255, at a point in the glyph's own pixels. */
function coverageAt(font: FieldFont, glyph: FieldGlyph, x: number, y: number, zoom: number): number {
  const channel = (index: number) => valueAt(font.pages[glyph.page], glyph, x - 0.5, y - 0.5, index);
  const value = font.isMultiChannel ? median(channel(0), channel(1), channel(2)) : channel(ALPHA);
  return Math.max(0, Math.min(255, Math.round((value - font.edge) * font.range * zoom + 127.5)));
}

function placeText({ glyphs, kerning, lineHeight }: FieldFont, text: string) {
  return linesOf(text).flatMap((line, row) => {
    let pen = MARGIN;
    return [...line].flatMap((character, i, characters) => {
      const glyph = glyphs.get(character);
      if (!glyph) return [];
      const placed = { glyph, left: pen + glyph.xoffset, top: MARGIN + row * lineHeight + glyph.yoffset };
      pen += glyph.xadvance + (kerning.get(character + (characters[i + 1] ?? '')) ?? 0);
      return placed;
    });
  });
}

export function FieldSample({ font }: { font: FieldFont }) {
  const { text, zoom } = view.value;
  const color = parseColor(colors.value.text, 'text');
  const { width, height, draw } = useMemo(() => {
    const placed = placeText(font, text);
    function draw(context: CanvasRenderingContext2D) {
      const image = context.createImageData(context.canvas.width, context.canvas.height);
      const pixels = new Int32Array(image.data.buffer);
      for (const { glyph, left, top } of placed) {
        const right = Math.min(image.width, (left + glyph.width) * zoom);
        const bottom = Math.min(image.height, (top + glyph.height) * zoom);
        for (let y = Math.max(0, Math.ceil(top * zoom)); y < bottom; y++) {
          for (let x = Math.max(0, Math.ceil(left * zoom)); x < right; x++) {
            const coverage = coverageAt(font, glyph, (x + 0.5) / zoom - left, (y + 0.5) / zoom - top, zoom);
            const at = y * image.width + x;
            if (coverage > pixels[at] >>> 24) pixels[at] = withAlpha(color, coverage);
          }
        }
      }
      context.putImageData(image, 0, 0);
    }
    return {
      width: zoom * Math.max(0, ...placed.map(({ glyph, left }) => left + glyph.width)),
      height: zoom * Math.max(0, ...placed.map(({ glyph, top }) => top + glyph.height)),
      draw,
    };
  }, [font, text, zoom, color]);
  return (
    <PixelView
      label="The sample, from the export"
      width={width}
      height={height}
      scale={scaleOf(1, 1)}
      draw={draw}
    />
  );
}
