/** Each kind of font file, from a spec to pixels. */
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { BitmapText } from 'bitmaptext/node';
import { afterEach, describe, expect, test } from 'vitest';
import { dejavu } from '../support/baking.js';
import { buildAndRegister, drawn } from '../support/drawing.js';
import {
  bdfOf,
  collectionOf,
  inter,
  pcfOf,
  ROBOTO_FLEX,
  recordsOf,
  roboto,
  sourceCode,
} from '../support/font-files.js';
import { needs } from '../support/needs.js';
import { createProject, dejaVu } from '../support/project.js';
import { specWith } from '../support/specs.js';

afterEach(() => BitmapText.unloadAllFonts());

/** What each family draws for `text`, in the spec's order. */
async function draw(fonts, { text = 'AVHamburg', files, ...fields } = {}) {
  const spec = {
    fonts,
    ...specWith({ families: Object.keys(fonts), sizes: 24, characters: { text }, ...fields }),
  };
  const built = await buildAndRegister(spec, { baseDirectory: createProject(files).path(), jobs: 1 });
  const lines = built.fonts.map((font) => drawn(text, font));
  for (const { code, ink } of lines) expect([code, ink > 0]).toEqual([0, true]);
  return { lines, notices: built.notices };
}

test.each([
  [
    'TTF/SourceCodePro-Regular.ttf',
    'WOFF/TTF/SourceCodePro-Regular.ttf.woff',
    'WOFF2/TTF/SourceCodePro-Regular.ttf.woff2',
  ],
  [
    'OTF/SourceCodePro-Regular.otf',
    'WOFF/OTF/SourceCodePro-Regular.otf.woff',
    'WOFF2/OTF/SourceCodePro-Regular.otf.woff2',
  ],
])('%s draws the same as WOFF, as WOFF2 and gzipped under a wrong name', async (plain, woff, woff2) => {
  const { lines } = await draw(
    { A: sourceCode(plain), B: sourceCode(woff), C: sourceCode(woff2), D: 'packed.bin' },
    { files: { 'packed.bin': gzipSync(readFileSync(sourceCode(plain))) } },
  );
  expect(lines.slice(1)).toEqual([lines[0], lines[0], lines[0]]);
});

test("a collection's face is chosen by index, by name, or by the family's name", async () => {
  const file = 'all.ttc';
  const files = { [file]: collectionOf(['Serif', 'SansMono', 'SansMono-Bold'].map(dejavu)) };
  const { lines } = await draw(
    {
      Serif: dejavu('Serif'),
      Mono: dejavu('SansMono'),
      Bold: dejavu('SansMono-Bold'),
      First: file,
      'DejaVu Sans Mono': file,
      'By index': { file, face: 2 },
      'By full name': { file, face: 'dejavu sans mono bold' },
      'By PostScript name': { file, face: 'DejaVuSansMono' },
    },
    { files },
  );
  const [serif, mono, bold, ...chosen] = lines;
  expect(chosen).toEqual([serif, mono, bold, bold, mono]);
  await expect(draw({ A: { file, face: 7 } }, { files })).rejects.toThrow(
    'has no face 7. It has 0 "DejaVu Serif", 1',
  );
});

describe('variable fonts', () => {
  test.each([
    ['TrueType', inter('wght-normal')],
    ['CFF2', sourceCode('VF/SourceCodeVF-Upright.otf')],
  ])('%s takes its weight from the spec', async (_, file) => {
    const { lines, notices } = await draw(
      { A: file },
      { weights: [300, 400, 550, 700, 'bold'], antialias: 'gray' },
    );
    for (let i = 1; i < 4; i++) expect(lines[i].ink).toBeGreaterThan(lines[i - 1].ink * 1.1);
    expect(lines[4]).toEqual(lines[3]);
    expect(notices).toEqual([]);
  });

  test('other axes come from variations, and a slant axis serves as italic', async () => {
    const { lines, notices } = await draw(
      { Normal: ROBOTO_FLEX, Narrow: { file: ROBOTO_FLEX, variations: { wdth: 25 } } },
      { styles: ['normal', 'italic'] },
    );
    expect(lines[2].width).toBeLessThan(lines[0].width * 0.9);
    expect(lines[1].hash).not.toBe(lines[0].hash);
    expect(notices).toEqual([]);
  });

  test.each([
    [{ wgth: 500 }, 'has no axis "wgth". It has wght. Did you mean "wght"?'],
    [{ wght: 1000 }, 'runs from 100 to 900, not to 1000'],
  ])('%j is refused', async (variations, message) => {
    await expect(draw({ A: { file: inter('wght-normal'), variations } })).rejects.toThrow(message);
  });
});

test("a web font's subsets make one face", async () => {
  const subsets = ['latin', 'cyrillic'].map((name) => roboto(`${name}-400-normal.woff2`));
  const [both, cyrillic] = (await draw({ Both: subsets, One: subsets[1] }, { text: 'Жук' })).lines;
  expect(both).toEqual(cyrillic);
  await draw({ Both: subsets }, { text: 'Bug Жук' });
});

test('a missing bold or italic is synthesized, with a notice', async () => {
  const { lines, notices } = await draw(
    { A: dejavu('Serif') },
    { styles: ['normal', 'italic'], weights: [400, 700] },
  );
  expect(new Set(lines.map(({ hash }) => hash)).size).toBe(4);
  expect(lines[1].ink).toBeGreaterThan(lines[0].ink * 1.2);
  expect(notices).toEqual([
    '"A" has no bold face, so one is synthesized.',
    '"A" has no italic face, so one is synthesized.',
  ]);
});

describe('bitmap fonts', () => {
  // 0x41 and 0x42 have two bits each, on eight rows.
  const INK = 32;

  test('BDF draws its own pixels, at its size or a whole multiple, however it was saved', async () => {
    const bdf = bdfOf();
    const files = {
      'a.bdf': bdf,
      'b.bdf.gz': gzipSync(bdf),
      'c.bdf': `\ufeff${bdf.replaceAll('\n', '\r\n')}`,
    };
    const { lines } = await draw(
      { A: 'a.bdf', B: 'b.bdf.gz', C: 'c.bdf' },
      { files, text: 'AB', sizes: [8, 24] },
    );
    expect(lines.slice(0, 2)).toMatchObject([
      { ink: INK, width: 16 },
      { ink: INK * 9, width: 48 },
    ]);
    expect(lines.slice(2)).toEqual([...lines.slice(0, 2), ...lines.slice(0, 2)]);
    await expect(draw({ A: 'a.bdf' }, { files, sizes: 12 })).rejects.toThrow(
      '"A" is a bitmap font of 8 px: size times density must be a whole multiple of that, and 12 is not',
    );
  });

  test('a size of its own beats an enlarged one, and a legacy encoding is read as Unicode', async () => {
    const files = {
      '8.bdf': bdfOf({ charset: 'KOI8-R', codes: [0xf6] }),
      '16.bdf': bdfOf({ size: 16, charset: 'KOI8-R', codes: [0xf6] }),
    };
    const { lines } = await draw({ A: Object.keys(files) }, { files, text: 'Ж', sizes: [8, 16, 24] });
    expect(lines.map(({ width }) => width)).toEqual([8, 8, 24]);
  });

  test('PCF is read even when only its name gives its size and encoding', async () => {
    const { lines } = await draw({ A: 'a.pcf' }, { files: { 'a.pcf': pcfOf() }, text: 'A', sizes: [8, 16] });
    expect(lines.map(({ ink }) => ink)).toEqual([64, 256]);
  });

  const x11 = (name) => `/usr/share/fonts/X11/misc/${name}.pcf.gz`;
  test.runIf(needs("X11's misc fonts", existsSync(x11('6x13-KOI8-R'))))(
    'gzipped PCF, in two encodings',
    async () => {
      const fonts = { A: x11('6x13'), B: x11('6x13-KOI8-R') };
      const { lines } = await draw(fonts, { text: 'Hi Жук', sizes: 13, density: [1, 2] });
      expect(lines.map(({ width }) => width)).toEqual([36, 36, 36, 36]);
      expect(lines[1].ink).toBe(lines[0].ink);
      expect(lines[2].ink).toBe(lines[0].ink * 4);
    },
  );
});

function withFlippedByte(sfnt, tag) {
  const copy = Buffer.from(sfnt);
  copy[copy.readUInt32BE(recordsOf(copy).get(tag) + 8) + 100] ^= 1;
  return copy;
}

test('each bad file fails by its name and cause, and the sound font is built', async () => {
  const half = (bytes) => bytes.subarray(0, bytes.length >> 1);
  const cases = [
    ['empty.ttf', '', 'it is empty'],
    ['page.ttf', '<!DOCTYPE html><title>404</title>', 'it is a web page'],
    ['lfs.ttf', 'version https://git-lfs.github.com/spec/v1', 'it is a Git LFS pointer'],
    ['cut.ttf', half(dejaVu('DejaVuSerif')), 'it is cut short'],
    ['cut.woff', half(readFileSync(roboto('latin-400-normal.woff'))), 'it is cut short'],
    ['cut.woff2', half(readFileSync(roboto('latin-400-normal.woff2'))), 'it is cut short'],
    ['cut.bdf', bdfOf().slice(0, -40), 'it is cut short'],
    ['cut.bdf.gz', half(gzipSync(bdfOf())), 'its compressed data is cut short'],
    ['flipped.ttf', withFlippedByte(dejaVu('DejaVuSerif'), 'glyf'), 'it is damaged: its "glyf" table'],
  ];
  const fonts = Object.fromEntries([...cases.map(([name]) => [name, name]), ['Sound', dejavu()]]);
  const { failures, result } = await draw(fonts, { files: Object.fromEntries(cases) }).catch(
    (error) => error,
  );
  expect(failures.map(({ message }) => message)).toEqual(
    cases.map(([name, , cause]) => expect.stringContaining(`${name}: ${cause}`)),
  );
  expect(result.fonts.map(({ source }) => source)).toEqual(['DejaVuSans.ttf']);
});
