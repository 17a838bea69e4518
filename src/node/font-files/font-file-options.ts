import type { SetOptions } from '../../builder/spec/spec-types.js';

/** A path, a file URL, or the file's bytes. */
export type FontFileSource = string | URL | ArrayBuffer | ArrayBufferView;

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
