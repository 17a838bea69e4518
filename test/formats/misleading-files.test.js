/** Files that say too little or the wrong thing. None may come in as the wrong letters or as garbage, in silence. */
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  decodeImage,
  exportFont,
  exportMsdf,
  importFont,
  readAssets,
  readSheet,
} from '../../dist/formats-node.js';
import { FontProperties } from '../../dist/node.js';
import { installed, x11 } from '../support/baking.js';
import { bdfOf } from '../support/font-files.js';
import { builtFont, glyphOf, shapeOf } from '../support/font-models.js';
import { pixelsOf, png, WHITE_ON_CLEAR } from '../support/images.js';
import { createProject } from '../support/project.js';
import { specWith } from '../support/specs.js';
import { binary, JSON_TEXT, PAGE_PNG, readTiny, TEXT, XML } from '../support/tiny-bmfont.js';

const clean = await readTiny();
const textsOf = ({ font }) => font.glyphs.map(({ text }) => text).join('');
const latin1 = (text) => Buffer.from(text, 'latin1');

/** Runs an import in a project, and gives the font with what was printed. */
async function imported(files, ...args) {
  const project = createProject(files);
  const { code, stderr } = await project.run('import', ...args);
  const assets = code ? [] : project.list().map((name) => [name, project.read(`font-assets/${name}`)]);
  return { code, stderr, ...(code ? {} : readAssets(Object.fromEntries(assets))[0]) };
}

describe('distance fields with no record', async () => {
  const { font } = await builtFont({ sizes: 'any', characters: { text: 'ABeg&4' } });
  const at = (size) => new FontProperties(1, 'F', 'normal', 'normal', size);

  /** As another tool would have written them: with no record, and no comment in the page. */
  function importUnmarked(files, options) {
    const [file, pageName] = Object.keys(files);
    const { width, height, data } = decodeImage(files[pageName], pageName);
    const rows = Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) => [
        ...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4),
      ]),
    );
    const descriptor = `${Buffer.from(files[file])}`.replace(/<distanceField.*/, '');
    return importFont(Buffer.from(descriptor), { file, readBeside: () => png(rows), ...options });
  }

  test.each([
    [32, 2],
    [42, 4],
    [24, 16],
  ])('an MSDF of %i px and range %i is known by its pixels', async (size, radius) => {
    const files = await exportMsdf(font, at(size), 'bmfont-xml', { radius });
    await expect(importUnmarked(files)).rejects.toThrow('by its pixels it is a distance field font (msdf)');
  });

  test('so is one channel, unless the user says what the ink is', async () => {
    const files = exportFont(font, at(32), 'bmfont-xml', { sdf: true });
    await expect(importUnmarked(files)).rejects.toThrow('distance field font (sdf)');
    expect(textsOf(await importUnmarked(files, { ink: 'coverage' }))).toContain('A');
  });

  test.each([2, 4, 12])('a glow of %i px is no field', async (blur) => {
    const glow = { fillColor: 'transparent', shadow: { x: 0, y: 0, blur, color: 'cyan' } };
    expect((await importUnmarked(exportFont(font, at(32), 'bmfont-xml', glow))).notices).toEqual([]);
  });

  test('nor is a gradient', async () => {
    const fill = { gradient: ['red', 'lime', 'blue'], angle: 135 };
    const styled = await builtFont({ sizes: [48], weights: ['bold'], characters: { text: 'AB' }, fill });
    expect((await importUnmarked(exportFont(styled.font, styled.properties, 'bmfont-xml'))).notices).toEqual(
      [],
    );
  });
});

describe('a BDF in another encoding than it declares', () => {
  const KANA = bdfOf({ charset: 'ISO8859-1', codes: [0x41, 0xb1, 0xb2] });

  test.each(['shift_jis', 'JISX0201.1976-0', 'cp932'])('is read as --encoding %s says', async (encoding) => {
    const read = await imported(
      { 'a.bdf': KANA.replaceAll('STARTCHAR c', 'STARTCHAR kana_') },
      'a.bdf',
      '--encoding',
      encoding,
    );
    expect(textsOf(read)).toBe(' Aｱｲ');
    expect(read.stderr).not.toContain('notice');
  });

  test('or as its entry in a spec says', async () => {
    const spec = {
      fonts: { K: { file: 'a.bdf', encoding: 'shift_jis' } },
      ...specWith({ families: 'K', sizes: 8, characters: { text: 'ｱ' } }),
    };
    const project = createProject({ 'a.bdf': KANA, 'spec.json': spec });
    await project.run('export', 'spec.json', '-f', 'sheet');
    expect(JSON.parse(project.read('font-export/K-8.json')).characters).toContain('ｱ');
  });

  test.each([
    [
      'its name',
      KANA.replace('FONT stripes', 'FONT -a-b-medium-r-normal--8-80-72-72-c-80-JISX0201.1976-0'),
      /name ends in "JISX0201.1976-0".*--encoding shift_jis/,
    ],
    [
      'its family',
      KANA.replace('Stripes', 'Stripes Katakana'),
      /describes itself with "Katakana".*--encoding shift_jis/,
    ],
    [
      "its glyphs' names",
      KANA.replace('c177', 'kana_A').replace('c178', 'kana_I'),
      /for "²" is named "kana_I".*--encoding shift_jis/,
    ],
    [
      'their code points',
      KANA.replace('c177', 'uni0411').replace('c178', 'uni0412'),
      /is named "uni0412".*--encoding/,
    ],
    [
      'a name that says nothing',
      bdfOf({ charset: 'FontSpecific-0', codes: [0x41, 0xb1] }),
      /names no encoding.*--encoding/,
    ],
    [
      'an unknown name',
      bdfOf({ charset: 'Mulearabic-1', codes: [0x41, 0xb1, 0xb2] }),
      /2 glyphs whose codes.*--encoding/,
    ],
  ])('gets a notice from %s', async (_, bdf, notice) => {
    expect(await imported({ 'a.bdf': bdf }, 'a.bdf')).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(notice),
    });
  });

  test('an unknown encoding is refused', async () => {
    const read = await imported({ 'a.bdf': KANA }, 'a.bdf', '--encoding', 'shift_jiss');
    expect(read).toMatchObject({ code: 1, stderr: expect.stringContaining('shift_jis"') });
  });

  test.runIf(installed(x11('6x13-ISO8859-1')))(
    'a sound PCF gets no notice, and takes an encoding too',
    async () => {
      expect((await imported({}, x11('6x13-ISO8859-1'))).stderr).not.toContain('notice');
      expect(textsOf(await imported({}, x11('6x13-ISO8859-1'), '--encoding', 'koi8-r'))).toContain('Ж');
    },
  );
});

describe("a BMFont's encoding", () => {
  /** ソ and 表 both end in the byte of a backslash. */
  const FACE = '\x83\x5c\x95\x5c';
  const NOT_UNICODE = TEXT.replace('unicode=1', 'unicode=0');

  test('JSON in Shift JIS is read, with a notice', async () => {
    const read = await readTiny(latin1(JSON_TEXT.replace('Tiny', FACE)));
    expect(shapeOf(read)).toEqual(shapeOf(clean));
    expect(read.notices).toEqual([expect.stringMatching(/read as Shift JIS; give --encoding/)]);
  });

  test.each(Object.entries({ JSON: JSON_TEXT, text: TEXT, XML, binary: binary().toString('latin1') }))(
    '--encoding gives the name in %s, and leaves Unicode ids alone',
    async (_, descriptor) => {
      const read = await readTiny(latin1(descriptor.replace('Tiny', FACE)), undefined, {
        encoding: 'shift_jis',
      });
      expect([read.properties.fontFamily, textsOf(read), read.notices]).toEqual(['ソ表', ' AVé', []]);
    },
  );

  test('the command line takes the names that Windows uses', async () => {
    const files = { 'a.json': latin1(JSON_TEXT.replace('Tiny', FACE)), 'tiny.png': PAGE_PNG };
    expect((await imported(files, 'a.json', '--encoding', 'cp932')).properties.fontFamily).toBe('ソ表');
  });

  test.each([
    XML.replace('"1.0"', '"1.0" encoding="windows-1251"'),
    TEXT.replace('charset=""', 'charset="RUSSIAN"'),
  ])('a name is in the encoding that the file declares: %#', async (descriptor) => {
    expect((await readTiny(latin1(descriptor.replace('Tiny', '\xc6\xf3\xea')))).properties.fontFamily).toBe(
      'Жук',
    );
  });

  test.each([
    [NOT_UNICODE, 'windows-1251', ' AVй'],
    [TEXT, 'CP437', ' AVΘ'],
    [NOT_UNICODE, 'utf-8', ' AVé'],
    [NOT_UNICODE.replace('charset=""', 'charset="KOI8-R"'), undefined, ' AVИ'],
    [NOT_UNICODE.replace('charset=""', 'charset="GREEK_CHARSET"'), undefined, ' AVι'],
    [NOT_UNICODE.replace('charset=""', 'charset="UTF-8"'), undefined, ' AVé'],
    [NOT_UNICODE.replace('charset=""', 'charset="32,65,86,233"'), undefined, ' AVé'],
    [NOT_UNICODE.replace('id=233', `id=${0x82a0}`), 'shift_jis', ' AVあ'],
    [NOT_UNICODE.replace('id=233', 'id=177').replace('charset=""', 'charset="SHIFTJIS"'), undefined, ' AVｱ'],
  ])('ids are codes of an encoding: %#', async (descriptor, encoding, texts) => {
    const read = await readTiny(descriptor, undefined, { encoding });
    expect([textsOf(read), read.notices]).toEqual([texts, []]);
  });

  test.each([
    [NOT_UNICODE.replace('charset=""', 'charset="OEM"'), undefined, /charset OEM.*--encoding/],
    [
      TEXT.replace('id=233', 'id=233 letter="й"'),
      undefined,
      /calls character 233 "й", which is read as "é".*--encoding/,
    ],
    [NOT_UNICODE.replace('charset=""', 'charset="CP850"'), undefined, /charset CP850.*--encoding/],
    [TEXT.replace('id=65 x', 'id=36 letter="A" x'), undefined, /36 "A".*may not be character codes/],
    [NOT_UNICODE.replace('Tiny', 'Жук'), 'windows-1251', /looks like UTF-8.*--family/],
    [TEXT.replace('id=233', 'id=1046'), 'koi8-r', /no characters in koi8-r, so all are read as Unicode/],
    [NOT_UNICODE, 'shift_jis', /no characters in shift_jis; they are left out/],
  ])('ids that may be misread get a notice: %#', async (descriptor, encoding, notice) => {
    expect((await readTiny(descriptor, undefined, { encoding })).notices).toEqual([
      expect.stringMatching(notice),
    ]);
  });
});

describe('a descriptor that was renamed with its pages', () => {
  test("takes the image of its own name, with a notice, and a plain family for a face's path", async () => {
    const descriptor = TEXT.replace('tiny.png', 'C:\\Users\\me\\out\\export.png').replace(
      'Tiny',
      'C:\\Fonts\\Hero Bold.ttf',
    );
    const read = await readTiny(descriptor);
    expect(shapeOf(read)).toEqual(shapeOf(clean));
    expect(read.properties.fontFamily).toBe('Hero Bold');
    expect(read.notices).toEqual([
      expect.stringMatching(/export.png", which is not beside it, so tiny.png is used/),
    ]);
    await expect(readTiny(descriptor, {})).rejects.toThrow(
      /tiny.fnt, line 3: its page ".*export.png" was not found/,
    );
  });

  test('finds several pages by their numbers, and never one image for two', async () => {
    const descriptor = (second) =>
      TEXT.replace('tiny.png"', `old_0.png"\npage id=1 file="${second}"`).replace(
        'xadvance=5 page=0',
        'xadvance=5 page=1',
      );
    const pages = { 'tiny_0.png': PAGE_PNG, 'tiny_1.png': PAGE_PNG, 'tiny.png': PAGE_PNG };
    expect((await readTiny(descriptor('old_1.png'), pages)).notices).toHaveLength(2);
    await expect(readTiny(descriptor('more.png'), pages)).rejects.toThrow('"more.png" was not found');
  });

  test.each([
    ['export_0.tga', 'tiny_0.png'],
    ['export_0.dds', 'export_0.png'],
    ['https://cdn.example/export.png?v=2', 'export.png'],
  ])('finds the page %s as %s', async (named, found) => {
    const { notices } = await readTiny(TEXT.replace('tiny.png', named), { [found]: PAGE_PNG });
    expect(notices).toEqual([expect.stringContaining(`so ${found} is used`)]);
  });

  test.each([
    ['/usr/share/fonts/Hero.otf', 'Hero'],
    ['Hero.ttf', 'Hero'],
    ['AC/DC 2.0', 'AC/DC 2.0'],
  ])('the face %s is %s', async (face, family) => {
    expect((await readTiny(TEXT.replace('Tiny', face))).properties.fontFamily).toBe(family);
  });
});

describe('a descriptor that is cut at the end of a record', () => {
  const firstLines = (count, text = TEXT) => `${text.split('\n').slice(0, count).join('\n')}\n`;

  test.each([5, 6, 7])('is refused where glyphs are lost: after line %i', async (count) => {
    await expect(readTiny(firstLines(count))).rejects.toThrow(
      `line ${count}: the file is cut short: it declares 4 chars and has ${count - 4}`,
    );
  });

  test('gets a notice where only kerning is lost, or where it has no count to go by', async () => {
    expect((await readTiny(firstLines(9))).notices).toEqual([
      expect.stringContaining('1 kernings and has 0'),
    ]);
    const uncounted = TEXT.replace('chars count=4\n', '');
    expect((await readTiny(firstLines(6, uncounted))).notices).toEqual([
      expect.stringContaining('may be cut short'),
    ]);
    expect((await readTiny(firstLines(7, uncounted))).notices).toEqual([]);
  });
});

describe('a strip whose letters fill their cells', () => {
  const STRIP = png(pixelsOf(['||###||#.||', '||#.#||##||'], { ...WHITE_ON_CLEAR, '|': [255, 255, 0, 255] }));
  const read = (options) => readSheet(STRIP, { file: 'strip.png', characters: 'NL', ...options });

  test('gets a notice that suggests the width of its separators', () => {
    expect(read().notices).toEqual([expect.stringContaining('--spacing 2')]);
  });

  test.each([0, 2])('adds a spacing of %i to each advance', (spacing) => {
    const strip = read({ spacing });
    expect([...'NL'].map((text) => glyphOf(strip, text).advance)).toEqual([3 + spacing, 2 + spacing]);
    expect(strip.notices).toEqual([]);
  });
});

describe("a sheet's encoding", () => {
  const gridOf = (cells) => png(pixelsOf(['#'.repeat(cells), '.'.repeat(cells)]));

  test.each([
    [256, 0xc6],
    [224, 0xc6 - 32],
  ])('names its %i cells', (cells, index) => {
    const { font } = readSheet(gridOf(cells), { file: 'a.png', cell: [1, 2], encoding: 'windows-1251' });
    expect(font.glyphs[index].text).toBe('Ж');
  });

  test('is that of its file of characters, where a guess gets a notice', async () => {
    const args = [
      { 'a.png': gridOf(2), 'order.txt': latin1(' \xc6') },
      'a.png',
      '--cell',
      '1x2',
      '--characters',
      'order.txt',
    ];
    expect((await imported(...args)).stderr).toContain('order.txt is not UTF-8');
    expect(textsOf(await imported(...args, '--encoding', 'cp1251'))).toBe(' Ж');
  });
});

describe('another kind of file', async () => {
  const { font, properties } = await builtFont({ sizes: [24], characters: { text: 'A' } });
  const range = exportFont(font, properties, 'pbf')['DejaVu Sans/0-255.pbf'];

  test.each([
    ['range.bin', range],
    ['range.gz', gzipSync(range)],
    ['range.z', deflateSync(range)],
    ['0-255.pbf', brotliCompressSync(range)],
  ])('%s is refused as a glyph range', async (name, bytes) => {
    expect(await imported({ [name]: bytes }, name)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${name}: it is a glyph range`),
    });
  });

  test.each([
    ['\x36\x04\x00\x10', 'a Linux console font'],
    ['MZ\x90\x00', 'a Windows program or bitmap font'],
    ['<?xml version="1.0"?><XnaContent>', 'an XNA or MonoGame sprite font'],
    ['{ "frames": {} }', 'no BMFont descriptor'],
  ])('%j is refused as %s', async (start, kind) => {
    await expect(readTiny(latin1(start))).rejects.toThrow(kind);
  });

  test('two descriptors in one file get a notice', async () => {
    const { notices } = await readTiny(TEXT.replace('tiny.png', 'first.png') + TEXT);
    expect(notices).toEqual([expect.stringContaining('it may hold two fonts')]);
  });

  test.each([
    ['hero_0.png', 'hero.fnt'],
    ['atlas.png', 'menu.xml'],
  ])('the page %s points to %s', async (page, descriptor) => {
    const files = {
      [page]: PAGE_PNG,
      [descriptor]: XML.replace('tiny.png', page).replace('<chars', '<distanceField/><chars'),
      'other.fnt': TEXT,
      'package.json': {},
    };
    expect(await imported(files, page)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`import its descriptor, ${descriptor}`),
    });
  });
});
