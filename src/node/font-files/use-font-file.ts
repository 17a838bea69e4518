import type { FontFileOptions, FontFileSource, UsedFontFile } from './font-file-options.js';

export type { FontFileOptions, FontFileSource, UsedFontFile };

/**
 * Makes every size, density, style and weight of a font file drawable, with no build step. Glyphs are
 * rasterized on first use, to the pixels that a build gives. Several files, in one call or more, make one family.
 *
 * @example
 * await useFontFile('Inter.ttf', { family: 'Inter', antialias: 'gray' });
 * BitmapText.drawTextFromAtlas(ctx, 'Hello', 10, 40, new FontProperties(2, 'Inter', 'normal', 650, 21.5));
 */
export async function useFontFile(
  source: FontFileSource | readonly FontFileSource[],
  options: FontFileOptions = {},
): Promise<UsedFontFile> {
  // Programs that only draw built assets never load the builder.
  const { addFontFiles } = await import('./font-source.js');
  return addFontFiles([source].flat(), options);
}
