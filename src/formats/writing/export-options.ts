import { wrong } from '../../font/checks.js';
import { checkOneOf, checkWhole } from '../common/option-checks.js';

export const DEFAULT_RADIUS = 8;

export interface DistanceFieldOptions {
  /** The pixels of distance that the values 0 to 255 span. 8 by default. */
  radius?: number;
  /** The fraction of those values that lies inside the shape. PixiJS expects 0.5, and MapLibre 0.25. */
  cutoff?: number;
}

/** Lengths are in device px. `optionsOf` says which options each format takes. */
export interface ExportOptions extends DistanceFieldOptions {
  /** The greatest width and height of a page. 2048 by default. */
  pageSize?: number | readonly [width: number, height: number];
  /** Clear pixels on each side of a glyph, inside its rectangle. 0 by default. */
  padding?: number;
  /** Pixels between rectangles. 1 by default, and 0 in a sheet. */
  spacing?: number;
  powerOfTwo?: boolean;
  square?: boolean;
  image?: 'png' | 'tga';
  /** A CSS colour, as the next two are. Without it glyphs are white, for an engine to tint. */
  fillColor?: string;
  /** Paints the outlines of a font that was built with `outline`. */
  outlineColor?: string;
  shadow?: { x: number; y: number; blur?: number; color: string };
  /** Signed distances in place of coverage. */
  sdf?: boolean;
  /** Multi-channel distances, which keep corners sharp. Only `exportMsdf` makes them. */
  msdf?: boolean;
  /** For `sdf`: the font was baked this many times too large, for truer distances. 1 by default. */
  oversampling?: number;
  /** A pixel's bits in a C header. 1 for a one-bit font by default, else 8. */
  bits?: 1 | 2 | 4 | 8;
  /** The characters of a TIGR sheet, named as `tigrLoadFont` names them. `1252` by default. */
  codepage?: 'ascii' | '1252' | 'utf32';
  /** What the files, or the MapLibre font stack, are called. From the font's properties by default. */
  name?: string;
  /** Called with a sentence for the user about each thing that the format cannot hold. */
  onNotice?: (notice: string) => void;
}

/** Bytes by file name. A name has at most one folder, and never leads upward. */
export type ExportedFiles = Record<string, Uint8Array>;

export function checkDistanceField({ radius, cutoff }: DistanceFieldOptions): void {
  checkWhole('radius', radius, 1, 127);
  if (cutoff !== undefined && !(cutoff > 0 && cutoff < 1))
    wrong('cutoff', cutoff, 'a number between 0 and 1');
}

export function checkExportOptions(options: ExportOptions): void {
  const { shadow } = options;
  for (const side of [options.pageSize].flat()) checkWhole('pageSize', side, 1, 8192);
  checkWhole('padding', options.padding, 0, 127);
  checkWhole('spacing', options.spacing, 0, 127);
  checkWhole('oversampling', options.oversampling, 1, 16);
  checkOneOf('image', options.image, ['png', 'tga']);
  checkOneOf('bits', options.bits, [1, 2, 4, 8]);
  checkOneOf('codepage', options.codepage, ['ascii', '1252', 'utf32']);
  checkDistanceField(options);
  if (shadow) {
    checkWhole('shadow.x', shadow.x ?? NaN, -127, 127);
    checkWhole('shadow.y', shadow.y ?? NaN, -127, 127);
    checkWhole('shadow.blur', shadow.blur, 0, 127);
  }
  if (options.name === '') wrong('name', '', 'a name');
}
