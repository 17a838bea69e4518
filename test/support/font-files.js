/** Real fonts from npm, and writers for the kinds of file that npm has none of. */
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inPackage = (path) => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));

export const sourceCode = (path) => inPackage(`source-code-pro/${path}`);
export const roboto = (name) => inPackage(`@fontsource/roboto/files/roboto-${name}`);
export const inter = (name) => inPackage(`@fontsource-variable/inter/files/inter-latin-${name}.woff2`);
export const ROBOTO_FLEX = inPackage(
  '@fontsource-variable/roboto-flex/files/roboto-flex-latin-full-normal.woff2',
);

/** Where each table's record lies in an sfnt, by tag. */
export function recordsOf(sfnt) {
  const starts = Array.from({ length: sfnt.readUInt16BE(4) }, (_, i) => 12 + 16 * i);
  return new Map(starts.map((at) => [sfnt.toString('latin1', at, at + 4), at]));
}

/** A copy of an sfnt with some tables added or replaced, or removed where null. It has no checksums. */
export function withTables(sfnt, changes) {
  const own = [...recordsOf(sfnt)].map(([tag, at]) => {
    const start = sfnt.readUInt32BE(at + 8);
    return [tag, sfnt.subarray(start, start + sfnt.readUInt32BE(at + 12))];
  });
  const tables = Object.entries({ ...Object.fromEntries(own), ...changes })
    .filter(([, table]) => table)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const directory = Buffer.concat([sfnt.subarray(0, 4)], 12 + 16 * tables.length);
  directory.writeUInt16BE(tables.length, 4);
  let start = directory.length;
  const padded = tables.map(([tag, table], i) => {
    directory.write(tag, 12 + 16 * i, 'latin1');
    directory.writeUInt32BE(start, 20 + 16 * i);
    directory.writeUInt32BE(table.length, 24 + 16 * i);
    const length = Math.ceil(table.length / 4) * 4;
    start += length;
    return Buffer.concat([table], length);
  });
  return Buffer.concat([directory, ...padded]);
}

/** A TTC of whole font files, given as paths or bytes. */
export function collectionOf(files) {
  const header = Buffer.alloc(12 + 4 * files.length);
  header.write('ttcf\0\x01', 'latin1');
  header.writeUInt32BE(files.length, 8);
  let start = header.length;
  const fonts = files.map((given, i) => {
    const file = typeof given === 'string' ? readFileSync(given) : given;
    const font = Buffer.concat([file], Math.ceil(file.length / 4) * 4);
    for (const at of recordsOf(font).values()) font.writeUInt32BE(font.readUInt32BE(at + 8) + start, at + 8);
    header.writeUInt32BE(start, 12 + 4 * i);
    start += font.length;
    return font;
  });
  return Buffer.concat([header, ...fonts]);
}

/** A BDF up to 16 px high and 8 wide, whose glyph for each code is that code's low byte, repeated on every row. */
export function bdfOf({ size = 8, weight = 'Medium', charset = 'ISO10646-1', codes = [0x41, 0x42] } = {}) {
  const [, registry, encoding] = /(.*)-(.*)/.exec(charset);
  const glyphs = codes.flatMap((code) => [
    `STARTCHAR c${code}\nENCODING ${code}\nSWIDTH 500 0\nDWIDTH 8 0\nBBX 8 ${size} 0 0\nBITMAP`,
    ...Array(size).fill((code & 0xff).toString(16).padStart(2, '0')),
    'ENDCHAR',
  ]);
  const properties = [
    'FAMILY_NAME "Stripes"',
    `WEIGHT_NAME "${weight}"`,
    `PIXEL_SIZE ${size}`,
    `FONT_ASCENT ${size}`,
    'FONT_DESCENT 0',
    `CHARSET_REGISTRY "${registry}"`,
    `CHARSET_ENCODING "${encoding}"`,
  ];
  return [
    `STARTFONT 2.1\nFONT stripes\nSIZE ${size} 72 72\nFONTBOUNDINGBOX 8 ${size} 0 0`,
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    `ENDPROPERTIES\nCHARS ${codes.length}`,
    ...glyphs,
    'ENDFONT\n',
  ].join('\n');
}

const words = (...values) => Buffer.from(Int32Array.from(values).buffer);
const shorts = (...values) => Buffer.from(Int16Array.from(values).buffer);

/** A little-endian PCF of 8 px in KOI8-R, whose one glyph, `A`, is a full square. */
export function pcfOf() {
  const name = Buffer.from('FONT\0-Test-Stripes-Medium-R-Normal--8-80-72-72-C-80-KOI8-R\0\0');
  const metrics = shorts(0, 8, 8, 8, 0, 0);
  const tables = [
    [1, words(0, 1, 0), Buffer.of(1), words(5), Buffer.alloc(3), words(name.length), name],
    [2, words(0, 0, 0, 8, 0, 0), metrics, metrics],
    [4, words(0, 1), metrics],
    [8, words(0, 1, 0, 8, 16, 32, 64), Buffer.alloc(8, 0xff)],
    [32, words(0), shorts(0x41, 0x41, 0, 0, 0x41, 0)],
  ].map(([type, ...parts]) => [type, Buffer.concat(parts)]);
  let end = 8 + 16 * tables.length;
  const directory = tables.map(([type, { length }]) => {
    end += length;
    return words(type, 0, length, end - length);
  });
  return Buffer.concat([
    Buffer.from('\x01fcp'),
    words(tables.length),
    ...directory,
    ...tables.map(([, bytes]) => bytes),
  ]);
}
