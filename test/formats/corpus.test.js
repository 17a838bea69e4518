/** Real files of other tools, from the folder in BITMAPTEXT_CORPUS. Its INDEX.tsv gives the counts. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { importFont, kerningPairs, readAssets } from '../../dist/formats-node.js';
import { CORPUS, hasCorpus } from '../support/corpus.js';
import { differences, drawn, glyphOf, shapeOf } from '../support/font-models.js';
import { readRange } from '../support/glyph-ranges.js';
import { createProject } from '../support/project.js';

const rows = (CORPUS ? readFileSync(join(CORPUS, 'INDEX.tsv'), 'utf8').trim().split('\n').slice(1) : []).map(
  (line) => {
    const [folder, file, format, , , chars, kernings] = line.split('\t');
    return { folder, file, format, chars: +chars, kernings: +kernings, path: join(CORPUS, folder, file) };
  },
);

const FLAGS = {
  'example_font.png': ['--cell', '5x12'],
  '5x7.png': ['--characters', 'U+0020-007E,U+E000-E07E'],
};
/** Records that the index counts and that repeat, or that no character leads to. */
const SURPLUS_CHARS = { 'PressStart2P.fnt': 1, '4x6_Bbu1p1.pcf': 1 };
const SURPLUS_KERNINGS = { 'bin-elmessiri': 21 };
const TWINS = [/elmessiri/, /6x13/, /orbitron/, /4x6/];

async function importRow({ path, file }) {
  const project = createProject();
  const { code, stderr } = await project.run('import', path, ...(FLAGS[file] ?? []));
  if (code || stderr.includes('notice')) throw new Error(stderr);
  return readAssets(
    Object.fromEntries(project.list().map((name) => [name, project.read(`font-assets/${name}`)])),
  )[0];
}
const imported = new Map();
const fontOf = (row) => imported.get(row) ?? imported.set(row, importRow(row)).get(row);

describe.runIf(hasCorpus())('the corpus', () => {
  test.each(rows.filter(({ folder }) => !/msdf|pbf/.test(folder)))(
    '$file has its counts and its shapes',
    async (row) => {
      const read = await fontOf(row);
      expect(read.font.glyphs).toHaveLength(row.chars - (SURPLUS_CHARS[row.file] ?? 0));
      expect([...kerningPairs(read.font)]).toHaveLength(row.kernings - (SURPLUS_KERNINGS[row.folder] ?? 0));

      // Background taken for ink, a flipped page or cells off by one would each break one of these.
      const [capital, dot, quote] = [...'L."'].map((text) => glyphOf(read, text));
      const alphas = capital.isColor ? capital.pixels.filter((_, i) => i % 4 === 3) : capital.pixels;
      const inkInRow = (y) =>
        alphas.subarray(y * capital.width, (y + 1) * capital.width).filter((alpha) => alpha > 64).length;
      const lowerRows = Array.from({ length: capital.height >> 1 }, (_, i) =>
        inkInRow(capital.height - 1 - i),
      );
      expect(Math.max(...lowerRows)).toBeGreaterThan(inkInRow(capital.height >> 2));
      expect(dot.top).toBeGreaterThan(quote.top);
      expect(dot.height).toBeLessThan(capital.height);
      expect(glyphOf(read, ' ').width).toBe(0);
    },
  );

  test.each(TWINS)('the twins of %s draw the same pixels', async (pattern) => {
    const fonts = [];
    for (const row of rows.filter(({ folder }) => pattern.test(folder))) fonts.push(await fontOf(row));
    const [first, ...others] = fonts;
    const picture = (font) =>
      drawn(font, 'AVATAR To "quick" \\=&<', { width: 1200, height: 100, baseline: 70 });
    expect(others.length).toBeGreaterThan(1);
    for (const other of others) {
      expect(differences(picture(other), picture(first))).toBe(0);
      expect(shapeOf(first).glyphs).toMatchObject(shapeOf(other).glyphs);
      expect(shapeOf(first).kerning).toEqual(shapeOf(other).kerning);
    }
  });

  test('the distance-field font is refused by name', async () => {
    await expect(importRow(rows.find(({ folder }) => /msdf/.test(folder)))).rejects.toThrow(
      /Roboto-Regular.fnt, line \d+: .*msdf/,
    );
  });

  test('without its distanceField record it is refused by its pixels', async () => {
    const { path, file, folder } = rows.find((row) => /msdf/.test(row.folder));
    const descriptor = Buffer.from(readFileSync(path, 'utf8').replace(/<distanceField[^>]*>/, ''));
    const readBeside = (name) => readFileSync(join(CORPUS, folder, name));
    await expect(importFont(descriptor, { file, readBeside })).rejects.toThrow(/by its pixels .*\(msdf\)/);
  });

  test("our glyph range has the other tool's metrics and distances, to the byte", async () => {
    const { path, folder, chars } = rows.find(({ format }) => format === 'glyph PBF');
    const project = createProject();
    await project.run('export', join(CORPUS, folder), '--format', 'pbf');
    const ours = readRange(project.read('font-export/Open Sans Light/0-255.pbf'));
    expect(ours.glyphs).toHaveLength(chars);
    expect(ours).toEqual(readRange(readFileSync(path)));
  });
});
