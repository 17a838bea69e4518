import { wrong } from '../font/checks.js';
import type { FontProperties } from '../font/font-properties.js';
import type { Font } from '../font/model.js';
import { oversamplingAt } from '../raster/oversampling.js';
import { type BMFontFormat, writeBMFont } from './bmfont/write-bmfont.js';
import { writeCHeader } from './c-header/write-c-header.js';
import { checkOneOf } from './common/option-checks.js';
import { multiChannelFont } from './distance-fields/multi-channel.js';
import { fullPadding, singleChannelFont } from './distance-fields/single-channel.js';
import { EXPORT_FORMATS, type ExportFormat } from './format-names.js';
import { glyphRanges, noteMapSize } from './glyph-ranges/write-glyph-ranges.js';
import { writeSheet } from './sheets/write-sheet.js';
import { writeTigr } from './tigr/write-tigr.js';
import { bakeColors } from './writing/bake-colors.js';
import { stackName } from './writing/export-names.js';
import {
  checkExportOptions,
  DEFAULT_RADIUS,
  type ExportedFiles,
  type ExportOptions,
} from './writing/export-options.js';
import { noteLostColors } from './writing/plain-glyphs.js';
import { atSize } from './writing/rasterize-font.js';

export { EXPORT_FORMATS, type ExportedFiles, type ExportFormat, type ExportOptions };

export type OptionName = Exclude<keyof ExportOptions, 'name' | 'onNotice'>;

const PAGES: OptionName[] = ['pageSize', 'padding', 'spacing', 'powerOfTwo', 'square', 'image'];
const COLORS: OptionName[] = ['fillColor', 'outlineColor', 'shadow'];
const DISTANCES: OptionName[] = ['sdf', 'radius', 'cutoff'];

const PAGED_FORMATS = EXPORT_FORMATS.filter((format) => format === 'sheet' || format.startsWith('bmfont-'));

/** The options that mean something to a format, beside `name` and `onNotice`. It ignores the others. */
export function optionsOf(format: ExportFormat, sdf = false, msdf = false): OptionName[] {
  if (format === 'tigr') return [...COLORS, 'codepage'];
  if (format === 'c') return ['bits'];
  if (format === 'pbf') return DISTANCES;
  if (msdf) return [...PAGES, 'msdf', 'radius'];
  return sdf ? [...PAGES, ...DISTANCES, 'oversampling'] : [...PAGES, ...COLORS, 'sdf', 'msdf'];
}

const emOf = ({ fontSize, pixelDensity }: FontProperties) => fontSize * pixelDensity;

function checkExport(font: Font, format: ExportFormat, formats: readonly string[], options: ExportOptions) {
  checkOneOf('format', format ?? '', formats);
  checkExportOptions(options);
  if (font.glyphs.some(({ width, pixels, drawing }) => width && !pixels && !drawing))
    wrong('font', 'metrics alone', 'one with its pixels');
}

function noteLostEffects({ outlineColor, shadow, onNotice }: ExportOptions): void {
  if (outlineColor || shadow) onNotice?.('The format has no colours, so outlines and shadows are left out.');
}

function withDistances(font: Font, properties: FontProperties, options: ExportOptions): Font {
  const { radius = DEFAULT_RADIUS, cutoff = 0.5, onNotice } = options;
  const oversampling = font.unitsPerEm ? oversamplingAt(emOf(properties)) : (options.oversampling ?? 1);
  const fine = atSize({ ...font, outlineWidth: undefined }, properties, oversampling);
  noteLostColors(fine, onNotice);
  if (cutoff !== 0.5)
    onNotice?.('PixiJS puts the edge at a cutoff of 0.5; another needs a shader of your own.');
  return singleChannelFont(fine, { radius, cutoff, oversampling, padding: fullPadding(radius, cutoff) });
}

function writePages(font: Font, properties: FontProperties, format: ExportFormat, options: ExportOptions) {
  if (format === 'sheet') return writeSheet(font, properties, options);
  return writeBMFont(font, properties, format as BMFontFormat, options);
}

/**
 * A font in another tool's format, as bytes by file name. Only `pbf` names have a folder.
 * A scalable font is rasterized at the size and density of `properties`.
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
  checkExport(font, format, EXPORT_FORMATS, options);
  if (options.msdf) throw new TypeError('An MSDF export has to load msdfgen: use await exportMsdf(…)');
  if (!optionsOf(format, options.sdf).includes('shadow')) noteLostEffects(options);
  if (options.sdf && PAGED_FORMATS.includes(format)) {
    return writePages(withDistances(font, properties, options), properties, format, options);
  }
  const sized = atSize(font, properties);
  if (format === 'c') return writeCHeader(sized, properties, options);
  if (format === 'pbf') {
    noteMapSize(properties, options.onNotice);
    return glyphRanges([sized], options.name ?? stackName(properties), options);
  }
  const colored = bakeColors(sized, options);
  if (format === 'tigr') return writeTigr(colored, properties, options);
  return writePages(colored, properties, format, options);
}

/**
 * A scalable font as a BMFont or a sheet of multi-channel distance fields, at the size and density of
 * `properties`. It loads msdfgen.
 *
 * @example
 * await exportMsdf(font, new FontProperties(1, 'Inter', 'normal', 'normal', 42), 'bmfont-xml');
 */
export async function exportMsdf(
  font: Font,
  properties: FontProperties,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<ExportedFiles> {
  checkExport(font, format, PAGED_FORMATS, options);
  if (!font.unitsPerEm) {
    throw new Error(
      `Multi-channel distance fields are made from outlines, and ${properties.fontFamily} has only pixels; export its font file, or a build with "sizes": "any"`,
    );
  }
  noteLostColors(font, options.onNotice);
  noteLostEffects(options);
  const fields = await multiChannelFont(
    font,
    font.unitsPerEm,
    emOf(properties),
    options.radius ?? DEFAULT_RADIUS,
  );
  return writePages(fields, properties, format, { ...options, msdf: true });
}
