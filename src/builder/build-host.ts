/** What the builder needs from a platform. Node and the page each give one. */
import type { FontStyle, FontWeight } from '../font/font-properties.js';
import type { FaceSource } from './font-job.js';
import type { Rasterizer } from './rasterizer.js';

/** One entry of a family in the spec's `fonts`. A bare path is `{ file }`. */
export interface DeclaredFace {
  /** Relative to the spec, with forward slashes. */
  file: string;
  /** In a collection: the face's index or name. */
  face?: number | string;
  variations?: Record<string, number>;
  /** These say what the file is, over what it says of itself. A weight is also `bold`, or a range such as `100 900`. */
  weight?: number | string;
  style?: FontStyle;
  /** As in CSS, such as `U+0400-04FF, U+2116`. */
  unicodeRange?: string;
  /** Of a bitmap font's character codes. */
  encoding?: string;
}

export interface FaceRequest {
  family: string;
  style: FontStyle;
  weight: FontWeight;
  /** The em in device px. It chooses among the sizes of a bitmap font, and means nothing to other fonts. */
  pixelSize?: number;
  /** For the `opsz` axis of a variable font, in CSS px. A value in the spec's `variations` goes first. */
  opticalSize?: number;
  /** The spec's `fonts`, by family. They are looked at before the bundled and the system's fonts. */
  declared: Record<string, DeclaredFace[]>;
}

export interface FoundFace {
  source: FaceSource;
  /** Other files of the family that match as well, such as a web font's subsets. They fill in, before any fallback. */
  supplements?: FaceSource[];
  /** What was substituted or will be synthesized, as sentences for the user. */
  notices: string[];
}

export interface BuildHost {
  /** A file that the spec names. Rejects with its path and the cause. */
  readFile(path: string): Promise<Uint8Array>;
  /** Rejects, suggesting near names, when there is no such family. */
  findFace(request: FaceRequest): Promise<FoundFace>;
  rasterizer: Rasterizer;
}
