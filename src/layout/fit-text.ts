import { wrong } from '../font/checks.js';
import { type FontId, propertiesOf } from '../runtime/store.js';
import { fitsIn } from '../text/paragraph/model.js';
import { blockOf, Layout } from './layout.js';
import { type LayoutOptions, settingsOf } from './options.js';
import { type RichText, sourceOf } from './spans.js';

/**
 * The layout in the largest of `fonts` that fits `maxWidth`, `height` and `maxLines`. A word is broken only
 * if no font fits otherwise. If none fits at all, it is the layout in the smallest that is loaded.
 *
 * @example
 * fitText('Game over', [small, medium, large], { maxWidth: 200, height: 60 }).font;
 */
export function fitText(text: RichText, fonts: readonly FontId[], options?: LayoutOptions | null): Layout {
  if (!Array.isArray(fonts) || !fonts.length) wrong('fonts', fonts, 'a list of at least one font');
  const settings = settingsOf(options);
  let withBrokenWord: Layout | undefined;
  let smallest: Layout | undefined;
  for (const font of fonts.map(propertiesOf).sort((a, b) => b.fontSize - a.fontSize)) {
    const layout = new Layout(sourceOf(text, font), settings);
    const block = blockOf(layout);
    if (block || !smallest || smallest.status.code) smallest = layout;
    if (!block || layout.isTruncated || layout.height > settings.height) continue;
    const { rows } = block.flow;
    if (!rows.every((row) => fitsIn(block.content, row, settings.maxWidth))) continue;
    if (rows.every((row) => !row.penalty)) return layout;
    withBrokenWord ??= layout;
  }
  return withBrokenWord ?? (smallest as Layout);
}
