import { wrong } from '../font/checks.js';
import type { FontProperties } from '../font/font-properties.js';
import type { Font } from '../font/model.js';
import { writeBMFont } from './bmfont/write-bmfont.js';
import { writeCHeader } from './c-header/write-c-header.js';
import { EXPORT_FORMATS, type ExportFormat } from './format-names.js';
import { glyphRanges, noteMapSize } from './glyph-ranges/write-glyph-ranges.js';
import { writeGrid } from './sheets/write-grid.js';
import { writeTigr } from './sheets/write-tigr.js';
import { stackName } from './writing/export-names.js';
import {
  checkExportOptions,
  checkOneOf,
  type ExportedFiles,
  type ExportOptions,
} from './writing/export-options.js';

export { EXPORT_FORMATS, type ExportedFiles, type ExportFormat, type ExportOptions };

export type OptionName = Exclude<keyof ExportOptions, 'name' | 'onNotice'>;

const PAGES: OptionName[] = ['pageSize', 'padding', 'spacing', 'powerOfTwo', 'square', 'image'];
const COLORS: OptionName[] = ['fillColor', 'outlineColor', 'shadow'];
const DISTANCES: OptionName[] = ['sdf', 'radius', 'cutoff'];

/** The options that mean something to a format, beside `name` and `onNotice`. It ignores the others. */
export function optionsOf(format: ExportFormat, sdf = false): OptionName[] {
  if (format === 'tigr') return [...COLORS, 'codepage'];
  if (format === 'c') return ['bits'];
  if (format === 'pbf') return DISTANCES;
  return sdf ? [...PAGES, ...DISTANCES, 'oversampling'] : [...PAGES, ...COLORS, 'sdf'];
}

/**
 * A font in another tool's format, as bytes by file name. Only `pbf` names have a folder.
 *
 * @example
 * exportFont(font, properties, 'bmfont-xml', { powerOfTwo: true });
 * // { 'DejaVu_Sans-16.xml': …, 'DejaVu_Sans-16_0.png': … }
 */
export function exportFont(
  font: Font,
  properties: FontProperties,
  format: ExportFormat,
  options: ExportOptions = {},
): ExportedFiles {
  checkOneOf('format', format ?? '', EXPORT_FORMATS);
  checkExportOptions(options);
  if (font.glyphs.some(({ width, pixels }) => width && !pixels))
    wrong('font', 'metrics alone', 'one with its pixels');
  if (format === 'sheet') return writeGrid(font, properties, options);
  if (format === 'tigr') return writeTigr(font, properties, options);
  if (format === 'c') return writeCHeader(font, properties, options);
  if (format !== 'pbf') return writeBMFont(font, properties, format, options);
  noteMapSize(properties, options.onNotice);
  return glyphRanges([font], options.name ?? stackName(properties), options);
}
