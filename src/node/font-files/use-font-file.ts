import type { SetOptions } from '../../builder/spec/spec-types.js';

export interface FontFileOptions extends SetOptions {
  /** The name to draw it by. By default, the family name inside the file. */
  family?: string;
  /** In a collection: the face's index or name. */
  face?: number | string;
  /** Axis values of a variable font, such as `{ wdth: 75 }`. The weight comes from each font that is drawn. */
  variations?: Record<string, number>;
  /** About the most that its rasterized sizes may take together. The default is 32 MB. */
  cacheBytes?: number;
  /** Told once of each substitution, such as a synthesized bold. */
  onNotice?(notice: string): void;
}

export interface UsedFontFile {
  family: string;
  /** Unloads the fonts that were made from the file, and makes no more. */
  release(): void;
}

/**
 * Makes every size, density, style and weight of a font file drawable, with no build step. Glyphs are
 * rasterized on first use, to the pixels that a build gives. Several files, in one call or more, make one family.
 *
 * @example
 * await useFontFile('Inter.ttf', { family: 'Inter', antialias: 'gray' });
 * BitmapText.drawTextFromAtlas(ctx, 'Hello', 10, 40, new FontProperties(2, 'Inter', 'normal', 650, 21.5));
 */
export async function useFontFile(
  path: string | URL | readonly (string | URL)[],
  options: FontFileOptions = {},
): Promise<UsedFontFile> {
  // Programs that only draw built assets never load the builder.
  const { addFontFiles } = await import('./font-source.js');
  return addFontFiles([path].flat(), options);
}
