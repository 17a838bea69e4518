/** What `bitmaptext/formats` gives on every platform. */
export { decodeFont } from '../font/font-decoder.js';
export { encodeFont, type FontData } from '../font/font-encoder.js';
export { kerningPairs } from '../font/kerning.js';
export type { Font, Glyph, LineMetrics, RgbaImage, Sprite } from '../font/model.js';
export { type AssetFont, readAssets } from './assets/read-assets.js';
export { readBMFont } from './bmfont/read-bmfont.js';
export { FormatError } from './common/format-error.js';
export { distanceField, type GrayBitmap } from './distance-fields/single-channel.js';
export { EXPORT_FORMATS, type ExportFormat, exportFont, exportMsdf } from './export-font.js';
export { glyphRanges, type RangeOptions } from './glyph-ranges/write-glyph-ranges.js';
export { decodeImage } from './images/decode-image.js';
export { importFont } from './import-font.js';
export type { ImportedFont, ImportOptions, ReadOptions } from './reading/imported-font.js';
export type { ReadBeside } from './reading/page-files.js';
export { readSheet, type SheetOptions } from './sheets/read-sheet.js';
export type { DistanceFieldOptions, ExportedFiles, ExportOptions } from './writing/export-options.js';
