import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { drawn } from '../support/font-models.js';
import { pixelsOf, png } from '../support/images.js';
import { createProject, dejaVu, idOf } from '../support/project.js';
import { PAGE_PNG, readTiny, TEXT } from '../support/tiny-bmfont.js';

const TINY = { 'art/tiny.fnt': TEXT, 'art/tiny.png': PAGE_PNG };
const SHEET = png(pixelsOf(['#m##', '#mm#'], { '#': [255, 255, 255], m: [255, 0, 255] }));
const BDF = `STARTFONT 2.1
FONT -Test-Dots-Bold-R-Normal--4-40-75-75-C-30-ISO10646-1
SIZE 4 75 75
FONTBOUNDINGBOX 3 4 0 -1
STARTPROPERTIES 5
PIXEL_SIZE 4
FONT_ASCENT 3
FONT_DESCENT 1
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 1
STARTCHAR A
ENCODING 65
SWIDTH 750 0
DWIDTH 3 0
BBX 2 2 0 0
BITMAP
80
C0
ENDCHAR
ENDFONT
`;

/** Runs an import, and loads the font whose id it prints. */
async function importAndLoad(project, ...args) {
  const { code, stdout, stderr } = await project.run('import', ...args);
  expect(code, stderr).toBe(0);
  const font = FontProperties.fromIDString(`${stdout}`.replace(/\n$/, ''));
  BitmapText.unloadAllFonts();
  BitmapText.setFontDirectory(project.path('font-assets'));
  await BitmapText.loadFont(font);
  return font;
}

const alphasOf = (font, text, width) =>
  [...drawn(font, text, { width, height: 2, x: 0, baseline: 2 })].filter((_, i) => i % 4 === 3);

test('a BMFont becomes assets that draw it', async () => {
  const font = await importAndLoad(createProject(TINY), 'art/tiny.fnt');
  expect(font.idString).toBe(idOf('Tiny', 6));
  expect(drawn(font, 'AV e\u0301')).toEqual(drawn(await readTiny(), 'AV é'));
});

test('flags name the font, and no name leads out of the folder', async () => {
  const project = createProject(TINY);
  const font = await importAndLoad(
    project,
    'art/tiny.fnt',
    '--family',
    '../"A"',
    '--size',
    '12px',
    '--weight',
    'Bold',
    '--module',
  );
  expect(font.key).toBe('1:../"A":normal:bold:12');
  expect(project.list('.')).toEqual(['art', 'font-assets']);
  expect(project.list().filter((name) => /^font-.*\.mjs$/.test(name))).toHaveLength(1);
});

test.each([['1Ж'], ['order.txt']])(
  'a sheet takes its cell, colour key and the characters %s',
  async (characters) => {
    const project = createProject({ 'digits.png': SHEET, 'order.txt': '\ufeff1Ж\r\n' });
    const font = await importAndLoad(
      project,
      'digits.png',
      '--cell',
      '2x2',
      '--characters',
      characters,
      '--color-key',
      'ff00ff',
    );
    expect(alphasOf(font, 'Ж1', 4)).toEqual([255, 255, 255, 0, 0, 255, 255, 0]);
  },
);

test('a BDF font is taken at its own size and weight', async () => {
  const font = await importAndLoad(createProject({ 'dots.bdf': BDF }), 'dots.bdf');
  expect(font.key).toBe('1:Dots:normal:bold:4');
  expect(alphasOf(font, 'AA', 5)).toEqual([255, 0, 0, 255, 0, 255, 255, 0, 255, 255]);
});

test('imported fonts and built ones share a folder, and pruning spares them', async () => {
  const project = createProject(TINY);
  await project.run('import', 'art/tiny.fnt');
  await project.run('build', '--font', 'DejaVu Sans', '--size', '9', '--prune');
  project.write('art/other.fnt', TEXT);
  const { stderr } = await project.run('import', 'art/other.fnt');
  expect(stderr).toContain('replaces the font of the same id from tiny.fnt');
  expect(project.manifest().map(({ id }) => id)).toEqual([idOf('DejaVu Sans', 9), idOf('Tiny', 6)]);
});

test.each([
  [['gone.fnt'], 1, /gone.fnt/],
  [['art/cut.fnt'], 1, /art\/cut.fnt, line 6: /],
  [['sans.ttf'], 1, /sans.ttf: it is an outline font; use "bitmaptext build/],
  [['art/tiny.png'], 1, /tiny.png: it is only a page of a font; import its descriptor, art.tiny.fnt/],
  [['art/tiny.png', '--cell', '8by8'], 2, /such as 8x12/],
  [['art/tiny.png', '--color-key', 'pinkish'], 2, /CSS colour/],
  [['art/tiny.fnt', '--family', ''], 2, /--family cannot be empty/],
  [[], 2, /missing required argument/],
])('import %j exits with %i and writes nothing', async (args, code, message) => {
  const project = createProject({
    ...TINY,
    'art/cut.fnt': TEXT.slice(0, TEXT.indexOf('xadvance=4')),
    'sans.ttf': dejaVu('DejaVuSans'),
  });
  expect(await project.run('import', ...args)).toMatchObject({
    code,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(project.path('font-assets'))).toBe(false);
});
