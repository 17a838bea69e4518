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

/** A TTC of whole font files. */
export function collectionOf(paths) {
  const header = Buffer.alloc(12 + 4 * paths.length);
  header.write('ttcf\0\x01', 'latin1');
  header.writeUInt32BE(paths.length, 8);
  let start = header.length;
  const fonts = paths.map((path, i) => {
    const file = readFileSync(path);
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
