import { readFileSync } from 'node:fs';
import { dejavu } from './baking.js';
import { withTables } from './font-files.js';

const hex = (...parts) => Buffer.from(parts.join('').replaceAll(' ', ''), 'hex');

/** DejaVu Sans, whose H (glyph 0x2b) is a COLRv1 gradient from red on the left to blue on the right. */
export function gradientFont() {
  const header = `0001 0000 00000000 00000000 0000 00000022 ${'00000000'.repeat(4)}`;
  const baseGlyphs = '00000001 002b 0000000a';
  const paintGlyph = '0a 000006 002b';
  const linearGradient = '04 000010 00c8 0000 053c 0000 00c8 0400';
  const colorLine = '00 0002 0000 0000 4000 4000 0001 4000';
  return withTables(readFileSync(dejavu()), {
    COLR: hex(header, baseGlyphs, paintGlyph, linearGradient, colorLine),
    CPAL: hex('0000 0002 0001 0002 0000000e 0000', '0000ffff', 'ff0000ff'),
  });
}
