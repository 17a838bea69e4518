import type { Font } from '../../font/model.js';

/** How far the line box and all ink reach from the pen. */
export function extentOf({ line, glyphs }: Font) {
  const extent = { left: 0, right: 1, top: -line.ascent, bottom: Math.max(line.descent, 1 - line.ascent) };
  for (const { left, top, width, height, advance } of glyphs) {
    extent.left = Math.min(extent.left, left);
    extent.top = Math.min(extent.top, top);
    extent.right = Math.max(extent.right, left + width, Math.ceil(advance));
    extent.bottom = Math.max(extent.bottom, top + height);
  }
  return extent;
}
