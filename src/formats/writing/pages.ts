/** The images of a BMFont or a sheet. */
import type { LineMetrics } from '../../font/model.js';
import { DISTANCE_FIELD_COMMENTS, type FieldType, lineComment } from '../common/image-comments.js';
import { type Bitmap, clearImage, fillRectangle } from '../images/bitmap.js';
import { encodePng } from '../images/png-writer.js';
import { encodeTga } from '../images/tga.js';
import { DEFAULT_RADIUS, type ExportOptions } from './export-options.js';

export interface DistanceFieldRecord {
  fieldType: FieldType;
  distanceRange: number;
}

/** What tells PixiJS, and our own readers, that pages hold distances. */
export function distanceFieldRecord(options: ExportOptions): DistanceFieldRecord | undefined {
  const { sdf, msdf, radius = DEFAULT_RADIUS } = options;
  return sdf || msdf ? { fieldType: msdf ? 'msdf' : 'sdf', distanceRange: radius } : undefined;
}

export function blankPage(width: number, height: number, line: LineMetrics, options: ExportOptions): Bitmap {
  const page = clearImage(width, height);
  // A shader that reads only red, green and blue would take clear white for the inside of a glyph.
  if (options.msdf) fillRectangle(page, { x: 0, y: 0, width, height }, [0, 0, 0, 255]);
  const fieldType = distanceFieldRecord(options)?.fieldType;
  return { ...page, comment: fieldType ? DISTANCE_FIELD_COMMENTS[fieldType] : lineComment(line) };
}

/** The name and the bytes of a page, in the image format that an export asks for. */
export function pageFile(stem: string, page: Bitmap, { image = 'png' }: ExportOptions): [string, Uint8Array] {
  return [`${stem}.${image}`, image === 'tga' ? encodeTga(page) : encodePng(page)];
}
