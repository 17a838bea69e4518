/** A font as one C header for small displays. It compiles as C99 and as C++, and needs no library. */

import { checksumOf } from '../../font/asset-file.js';
import type { FontProperties } from '../../font/font-properties.js';
import { classifyKerning, type KerningPair } from '../../font/kerning.js';
import type { Font, Glyph } from '../../font/model.js';
import { coverageOf } from '../../font/sprite.js';
import { encodeUtf8 } from '../common/text-files.js';
import { fileStem } from '../writing/export-names.js';
import type { ExportedFiles, ExportOptions } from '../writing/export-options.js';
import {
  codeLabel,
  glyphsByCode,
  kerningByCode,
  MISSING,
  noteLostColors,
  noteRounding,
} from '../writing/plain-glyphs.js';
import { SHARED_DECLARATIONS } from './declarations.js';

/** All but plain characters are octal escapes, so no name ends the string, a comment or a line. */
function stringLiteral(text: string): string {
  const characters = Array.from(encodeUtf8(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[\w ,.+-]/.test(character) ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `"${characters.join('')}"`;
}

/** The prefix keeps a name from starting with a digit or being a keyword. */
function identifierOf(stem: string): string {
  const plain = stem
    .replace(/[^a-z\d]+/gi, '_')
    .replace(/^_|_$/g, '')
    .toLowerCase();
  return `font_${plain}${/[^ -~]/.test(stem) ? `_${checksumOf(stem).toString(36)}` : ''}`.replace('__', '_');
}

/** Row after row with no gaps, the first pixel in the highest bits. */
function packPixels(glyph: Glyph, bits: number): Uint8Array {
  const coverage = coverageOf(glyph);
  const packed = new Uint8Array(Math.ceil((coverage.length * bits) / 8));
  coverage.forEach((value, i) => {
    packed[(i * bits) >> 3] |= Math.round((value * (2 ** bits - 1)) / 255) << (8 - bits - ((i * bits) & 7));
  });
  return packed;
}

function rowsOf(items: string[], perRow: number): string[] {
  return Array.from({ length: Math.ceil(items.length / perRow) }, (_, row) => {
    return `  ${items.slice(row * perRow, (row + 1) * perRow).join(', ')},`;
  });
}

/** C has no empty arrays. */
const array = (declaration: string, rows: string[], zero = '0') =>
  `static const ${declaration}[] = {\n${rows.join('\n') || `  ${zero}`}\n};\n`;

export function writeCHeader(font: Font, properties: FontProperties, options: ExportOptions): ExportedFiles {
  const { onNotice } = options;
  const isGray = font.glyphs.some((glyph) => coverageOf(glyph).some((value) => value % 255));
  const bits = options.bits ?? (isGray ? 8 : 1);
  noteRounding(font, onNotice);
  noteLostColors(font, onNotice);
  const byCode = glyphsByCode(font, onNotice);
  // Unsigned, the code of the glyph for missing characters sorts last.
  const codes = [...byCode.keys()].sort((a, b) => (a >>> 0) - (b >>> 0));
  const indexOf = new Map(codes.map((code, index) => [code, index]));
  const pairs = kerningByCode(font, byCode).map(([left, right, amount]): KerningPair => {
    return [indexOf.get(left) as number, indexOf.get(right) as number, amount];
  });
  const { kerning, rowOf, columnOf } = classifyKerning(codes.length, pairs);

  const bitmapRows: string[] = [];
  const offsets = new Map<Glyph, number>();
  let bitmapLength = 0;
  const glyphRows = codes.map((code, i) => {
    const glyph = byCode.get(code) as Glyph;
    const label = `/* ${code === MISSING ? 'missing' : codeLabel(code)} */`;
    if (glyph.width && !offsets.has(glyph)) {
      const bytes = Array.from(packPixels(glyph, bits), (byte) => `0x${byte.toString(16).padStart(2, '0')}`);
      offsets.set(glyph, bitmapLength);
      bitmapLength += bytes.length;
      bitmapRows.push(`  ${label}\n${rowsOf(bytes, 16).join('\n')}`);
    }
    const { width, height, left, top, advance } = glyph;
    const fields = [
      offsets.get(glyph) ?? 0,
      width,
      height,
      left,
      top,
      Math.round(advance),
      rowOf[i],
      columnOf[i],
    ];
    return `  {0x${(code >>> 0).toString(16)}u, ${fields.join(', ')}}, ${label}`;
  });

  const stem = fileStem(properties, options.name);
  const name = identifierOf(stem);
  const guard = `BITMAPTEXT_${name.toUpperCase()}_H`;
  const { ascent, descent, lineGap } = font.line;
  const source = [
    `/* Written by bitmaptext. The font is ${name}, at the end of this file. */`,
    `#ifndef ${guard}\n#define ${guard}\n`,
    SHARED_DECLARATIONS,
    array(`uint8_t ${name}_bitmap`, bitmapRows),
    array(`bitmaptext_glyph ${name}_glyphs`, glyphRows, '{0, 0, 0, 0, 0, 0, 0, 0, 0}'),
    array(`int16_t ${name}_kerning`, rowsOf(Array.from(kerning.values, String), 24)),
    `static const bitmaptext_font ${name} = {`,
    `  ${stringLiteral(properties.fontFamily)},`,
    `  ${name}_bitmap, ${name}_glyphs, ${name}_kerning,`,
    `  ${[codes.length, kerning.columns, ascent, descent, ascent + descent + lineGap, bits].join(', ')}`,
    '};\n\n#endif\n',
  ];
  return { [`${stem}.h`]: encodeUtf8(source.join('\n')) };
}
