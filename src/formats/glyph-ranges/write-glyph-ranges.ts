/** The glyph ranges of MapLibre and Mapbox GL: distance fields in protocol buffers, 256 code points a file. */
import { PbfWriter } from 'pbf';
import type { FontProperties } from '../../font/font-properties.js';
import type { Font, Glyph } from '../../font/model.js';
import { spriteField } from '../distance-fields/single-channel.js';
import { stackFolder } from '../writing/export-names.js';
import {
  checkDistanceField,
  DEFAULT_RADIUS,
  type ExportedFiles,
  type ExportOptions,
} from '../writing/export-options.js';
import { glyphsByCode, MISSING, noteLostColors } from '../writing/plain-glyphs.js';

/** Maps scale every glyph from this size, and expect this many pixels of field around it. */
export const MAP_FONT_SIZE = 24;
const BORDER = 3;
const RANGE_LENGTH = 256;

export interface RangeOptions extends Pick<ExportOptions, 'radius' | 'cutoff' | 'onNotice'> {
  /** Files for which this is true are neither made nor returned. */
  skip?: (fileName: string) => boolean;
}

export function noteMapSize(
  { fontSize, pixelDensity }: FontProperties,
  onNotice: RangeOptions['onNotice'],
): void {
  const size = fontSize * pixelDensity;
  if (size === MAP_FONT_SIZE) return;
  onNotice?.(
    `Maps take every glyph for ${MAP_FONT_SIZE} px, so labels from ${size} px will be out of scale.`,
  );
}

interface MapGlyph {
  code: number;
  glyph: Glyph;
  ascent: number;
}

function writeGlyph({ code, glyph, ascent }: MapGlyph, pbf: PbfWriter, options: RangeOptions): void {
  const { radius = DEFAULT_RADIUS, cutoff = 0.25 } = options;
  pbf.writeVarintField(1, code);
  pbf.writeBytesField(2, spriteField(glyph, { radius, cutoff, padding: BORDER, oversampling: 1 }).pixels);
  pbf.writeVarintField(3, glyph.width);
  pbf.writeVarintField(4, glyph.height);
  pbf.writeSVarintField(5, glyph.left);
  pbf.writeSVarintField(6, -glyph.top - ascent);
  // Other generators round to FreeType's 64ths and then down. Labels keep their widths if we do the same.
  pbf.writeVarintField(7, Math.max(0, Math.round(glyph.advance * 64) >> 6));
}

/**
 * The ranges of one font stack, as `name/0-255.pbf` and so on. Each character comes from the first of `fonts`
 * that has it. Empty ranges below U+10000 are written too, as a map treats an absent one as an error.
 */
export function glyphRanges(fonts: readonly Font[], name: string, options: RangeOptions = {}): ExportedFiles {
  checkDistanceField(options);
  const ranges = new Map<number, Map<number, MapGlyph>>();
  for (let first = 0; first < 0x10000; first += RANGE_LENGTH) ranges.set(first, new Map());
  for (const font of fonts) {
    noteLostColors(font, options.onNotice);
    for (const [code, glyph] of glyphsByCode(font)) {
      if (code === MISSING) continue;
      const first = code - (code % RANGE_LENGTH);
      const range = ranges.get(first) ?? new Map();
      ranges.set(first, range);
      if (!range.has(code)) range.set(code, { code, glyph, ascent: font.line.ascent });
    }
  }

  const files: ExportedFiles = {};
  for (const [first, range] of ranges) {
    const label = `${first}-${first + RANGE_LENGTH - 1}`;
    const fileName = `${stackFolder(name)}/${label}.pbf`;
    if (options.skip?.(fileName)) continue;
    const pbf = new PbfWriter();
    const writeStack = (glyphs: MapGlyph[]) => {
      pbf.writeStringField(1, name);
      pbf.writeStringField(2, label);
      for (const glyph of glyphs) pbf.writeMessage(3, () => writeGlyph(glyph, pbf, options), glyph);
    };
    pbf.writeMessage(
      1,
      writeStack,
      [...range.values()].sort((a, b) => a.code - b.code),
    );
    files[fileName] = pbf.finish();
  }
  return files;
}
