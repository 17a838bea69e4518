/** What `bitmaptext/formats` gives on every platform. */
export { decodeFont } from '../font/font-decoder.js';
export { encodeFont, type FontData } from '../font/font-encoder.js';
export { kerningPairs } from '../font/kerning.js';
export type { Font, Glyph, LineMetrics, RgbaImage, Sprite } from '../font/model.js';
export { type ReadOptions, readBMFont } from './bmfont/read-bmfont.js';
export { distanceField, type GrayBitmap } from './distance-field.js';
export { EXPORT_FORMATS, type ExportFormat, exportFont } from './export-font.js';
export type { DistanceFieldOptions, ExportedFiles, ExportOptions } from './export-options.js';
export { FormatError } from './format-error.js';
export { glyphRanges, type RangeOptions } from './glyph-ranges.js';
export { decodeImage } from './images/decode-image.js';
export { importFont } from './import-font.js';
export type { ImportedFont, ImportOptions } from './imported-font.js';
export type { ReadBeside } from './page-files.js';
export { type AssetFont, readAssets } from './read-assets.js';
export { readSheet, type SheetOptions } from './sheets/read-sheet.js';
