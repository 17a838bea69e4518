/** Scalable fonts, built and drawn through the package, against FreeType and HarfBuzz called directly. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildFonts } from 'bitmaptext/builder';
import { BitmapText, Canvas, FontProperties } from 'bitmaptext/node';
import { encode } from 'fast-png';
import { afterEach, describe, expect, test } from 'vitest';
import {
  ASCII,
  arimo,
  bake,
  dejavu,
  differencesOf,
  installed,
  meanOf,
  NOTO_CJK,
  noto,
} from '../support/baking.js';
import { buildAndRegister, drawn } from '../support/drawing.js';
import { inkOfText } from '../support/drawing-baked.js';
import { bdfOf, collectionOf, inter, roboto, sourceCode } from '../support/font-files.js';
import { gradientFont } from '../support/gradient-font.js';
import { createProject } from '../support/project.js';
import { addBitmap, freeTypeFace, harfBuzzShaper } from '../support/references.js';

const CFF = sourceCode('OTF/SourceCodePro-Regular.otf');
const TWEMOJI = '/usr/lib/firefox-esr/fonts/TwemojiMozilla.ttf';
const SENTENCE = 'AVATAR, Wave: Toy 1,200 “quick” brown dogs jump over Yvonne’s lazy cat.';

afterEach(() => BitmapText.unloadAllFonts());

let familyCount = 0;
const specOf = (family, files, set, fonts) => ({
  fonts: { [family]: files, ...fonts },
  fontSets: [{ families: family, sizes: 'any', characters: 'ascii', ...set }],
});

/** Builds and registers one face. Resolves to a function that gives it at a size. */
async function scalable(files, set = {}, fonts = {}) {
  const family = `Face ${familyCount++}`;
  await buildAndRegister(specOf(family, files, set, fonts));
  return (size, density = 1) => new FontProperties(density, family, set.styles, set.weights, size);
}

const widthOf = (text, font) => BitmapText.measureText(text, font).metrics.width;
const metricsOf = (text, font) => BitmapText.measureText(text, font, { textBaseline: 'alphabetic' }).metrics;

/** The RGBA of a point of a text, in ems from its pen. */
function colorAt(text, font, x, y, options) {
  const ctx = new Canvas(300, 300).getContext('2d');
  BitmapText.drawTextFromAtlas(ctx, text, 50, 200, font, { textBaseline: 'alphabetic', ...options });
  return [
    ...ctx.getImageData(Math.floor(50 + x * font.fontSize), Math.floor(200 + y * font.fontSize), 1, 1).data,
  ];
}

describe.each([
  ['TrueType', dejavu('Serif')],
  ['TrueType with 2,048 units', arimo()],
  ['CFF', CFF],
])('%s', (_, file) => {
  test("differs from FreeType's unhinted gray bitmaps by a mean of under 2.5 of 255", async () => {
    const at = await scalable(file);
    for (const size of [9, 16, 41]) {
      const face = freeTypeFace(file, size);
      let [sum, area] = [0, 0];
      for (const character of ASCII.trim()) {
        const theirs = face.loadChar(character.codePointAt(0), {
          noHinting: true,
          noBitmap: true,
          render: true,
        });
        for (const each of differencesOf(inkOfText(at(size), character), addBitmap(new Map(), theirs)))
          sum += each;
        area += theirs.bitmap.width * theirs.bitmap.height;
      }
      expect(sum / area, `${size} px`).toBeLessThan(2.5);
    }
  });

  test("has HarfBuzz's widths, at every density", async () => {
    const at = await scalable(file, { characters: 'default' });
    for (const size of [6, 13.5, 200]) {
      const { width } = harfBuzzShaper(file, size)(SENTENCE);
      for (const density of [1, 1.1, 2.625])
        expect(widthOf(SENTENCE, at(size, density))).toBeCloseTo(width, 1);
    }
  });
});

/** True areas, by `x,y`: FreeType's glyphs at 16 times the size, averaged. */
async function areasOf(file, size, text, face) {
  const { glyphs } = await bake(file, 16 * size, {
    text,
    face,
    levels: 256,
    hinting: 'none',
    kerning: false,
  });
  return glyphs.map(({ text, left, top, width, pixels }) => {
    const areas = new Map();
    pixels.forEach((value, i) => {
      if (!value) return;
      const key = `${(left + (i % width)) >> 4},${(top + Math.floor(i / width)) >> 4}`;
      areas.set(key, (areas.get(key) ?? 0) + value / 256);
    });
    return [text, areas];
  });
}

// FreeType's own small glyphs are off by about 4 here, as it cuts cubic curves coarsely.
test('the inked pixels of small CFF glyphs are near their true areas', async () => {
  const at = await scalable(CFF);
  const differences = (await areasOf(CFF, 9, ASCII)).flatMap(([text, areas]) =>
    differencesOf(inkOfText(at(9), text), areas),
  );
  expect(meanOf(differences)).toBeLessThan(1.5);
});

test('a heavy variable instance has no seams where its contours overlap', async () => {
  const at = await scalable(inter('wght-normal'), { weights: 900 });
  const glyphs = await areasOf(inter('wght-normal'), 19, 'AHRfkt#+&4', { variations: { wght: 900 } });
  for (const [text, areas] of glyphs) {
    // Summed areas would be up to 64 too dark where two contours share an edge.
    expect(Math.max(...differencesOf(inkOfText(at(19), text), areas)), text).toBeLessThan(12);
  }
  const regular = await scalable(inter('wght-normal'));
  expect(drawn('H', at(40)).ink / drawn('H', regular(40)).ink).toBeGreaterThan(1.7);
});

test.each([dejavu(), dejavu('Serif'), arimo(), CFF, inter('wght-normal'), roboto('latin-400-normal.woff2')])(
  'the default characters take at most 12,000 bytes gzipped, manifest and all: %#',
  async (file) => {
    const { files } = await buildFonts(specOf('Face', file, { characters: undefined }));
    const sizes = Object.values(files).map((bytes) => gzipSync(bytes).length);
    expect(sizes).toHaveLength(3);
    expect(sizes[0] + sizes[1] + sizes[2]).toBeLessThanOrEqual(12_000);
  },
);

describe('sources', () => {
  test('WOFF, WOFF2 and a collection give what the plain file does', async () => {
    const ttf = sourceCode('TTF/SourceCodePro-Regular.ttf');
    const project = createProject({ 'both.ttc': collectionOf([readFileSync(dejavu()), readFileSync(ttf)]) });
    const expected = drawn('Hamburg', (await scalable(ttf))(23));
    for (const file of [
      sourceCode('WOFF/TTF/SourceCodePro-Regular.ttf.woff'),
      sourceCode('WOFF2/TTF/SourceCodePro-Regular.ttf.woff2'),
      { file: project.path('both.ttc'), face: 1 },
    ]) {
      expect(drawn('Hamburg', (await scalable(file))(23))).toEqual(expected);
    }
  });

  test('a fallback with another em is as large as by itself', async () => {
    const set = { fallbacks: 'Other', characters: { text: 'Aشל☂' } };
    const [mixed, alone] = [
      await scalable(CFF, set, { Other: dejavu() }),
      await scalable(dejavu(), set, { Other: CFF }),
    ];
    const [through, direct] = [drawn('☂', mixed(80)), drawn('☂', alone(80))];
    expect(through.width).toBeCloseTo(direct.width, 2);
    expect(through.ink / direct.ink).toBeCloseTo(1, 1);
    expect(widthOf('A', mixed(80))).toBeCloseTo(48, 5);
  });

  test('subsets fill in for each other, within their unicodeRange', async () => {
    const files = [roboto('latin-400-normal.woff2'), roboto('cyrillic-400-normal.woff2')];
    const at = await scalable(files, { characters: { text: 'AЖЯ' } });
    const limited = await scalable([files[0], { file: files[1], unicodeRange: 'U+0416' }], {
      characters: { text: 'AЖЯ' },
    });
    expect([drawn('AЖЯ', at(20)).code, drawn('AЖ', limited(20)).code, drawn('Я', limited(20)).code]).toEqual([
      0, 0, 2,
    ]);
  });

  test.each([
    ['joining forms', 'سلام عليكم', []],
    ['marks', 'q̣̇x̂ בָּ', []],
    ['ligatures', 'office', ['liga']],
  ])('%s are as wide as HarfBuzz has them, and as dark as at one size', async (_, text, features) => {
    const set = { characters: { text }, features };
    const at = await scalable(dejavu(), set);
    const plain = { ...set, sizes: 60, antialias: 'gray', hinting: 'none', advances: 'linear' };
    const [ours, fixed] = [drawn(text, at(60)), drawn(text, (await scalable(dejavu(), plain))(60))];
    const words = text.split(/( )/).map((word) => harfBuzzShaper(dejavu(), 60)(word).width);
    expect(ours.width).toBeCloseTo(
      words.reduce((sum, width) => sum + width),
      1,
    );
    expect(ours.ink / fixed.ink).toBeCloseTo(1, 1);
  });

  test.runIf(installed(NOTO_CJK))(
    'a large face comes in pages, and a text fetches only its own',
    async () => {
      const project = createProject();
      const spec = specOf('Han', { file: NOTO_CJK, face: 0 }, { characters: 'U+4E00-52FF' });
      const { fonts } = await buildFonts(spec, { outDirectory: project.path('assets') });
      expect(fonts[0].files.length).toBeGreaterThan(5);
      BitmapText.configure({ fontDirectory: project.path('assets') });
      const font = new FontProperties(1.1, 'Han', 'normal', 'normal', 19);
      await BitmapText.loadFont(font, { text: '一' });
      expect([drawn('一', font).code, drawn('力', font).code]).toEqual([0, 4]);
    },
  );
});

describe('looks', () => {
  test('a synthetic bold is a 24th of the em wider, and a synthetic italic leans 12 degrees', async () => {
    const regular = metricsOf('I', (await scalable(dejavu()))(240));
    const bold = metricsOf('I', (await scalable(dejavu(), { weights: 'bold' }))(240));
    const italic = metricsOf('I', (await scalable(dejavu(), { styles: 'italic' }))(240));
    expect(bold.width - regular.width).toBeCloseTo(10, 1);
    expect(bold.actualBoundingBoxRight - regular.actualBoundingBoxRight).toBeCloseTo(10, 0);
    const lean =
      (italic.actualBoundingBoxRight - regular.actualBoundingBoxRight) / regular.actualBoundingBoxAscent;
    expect((Math.atan(lean) * 180) / Math.PI).toBeCloseTo(12, 0);
  });

  test('monospace gives one advance, with each glyph in the middle', async () => {
    const at = await scalable(dejavu(), { monospace: true });
    const [narrow, wide] = [metricsOf('I', at(100)), metricsOf('W', at(100))];
    expect(narrow.width).toBe(wide.width);
    const columns = [...inkOfText(at(100), 'I').keys()].map((key) => Number.parseInt(key, 10) + 0.5);
    expect(Math.abs((Math.min(...columns) + Math.max(...columns)) / 2 - narrow.width / 2)).toBeLessThan(1);
  });

  test('sizeOf and the scales hold at every size', async () => {
    const at = await scalable(dejavu(), { sizeOf: 'X', scaleX: 0.5 });
    const plain = metricsOf('X', (await scalable(dejavu()))(100));
    const { actualBoundingBoxAscent, width } = metricsOf('X', at(37));
    expect(actualBoundingBoxAscent).toBeCloseTo(37, 1);
    expect(width / 37).toBeCloseTo((0.5 * plain.width) / plain.actualBoundingBoxAscent, 2);
  });

  test('an outline is as many CSS px wide at every size', async () => {
    const at = await scalable(dejavu(), { outline: 2 });
    for (const size of [20, 90]) {
      const rowsOf = (options) =>
        new Set([...inkOfText(at(size), 'I', options).keys()].map((key) => key.split(',')[1]));
      expect(rowsOf({ outlineColor: 'red' }).size - rowsOf().size).toBe(4);
    }
  });

  test('antialias lowers the number of levels', async () => {
    const levelsOf = async (antialias) =>
      new Set(inkOfText((await scalable(dejavu(), { antialias }))(30), 'Sag').values());
    expect([await levelsOf('none'), await levelsOf(4)]).toEqual([new Set([255]), new Set([85, 170, 255])]);
  });
});

describe('colour', () => {
  test.each(
    [
      ['COLRv0 layers', TWEMOJI],
      ['CBDT pictures', noto('ColorEmoji')],
    ].filter(([, file]) => installed(file)),
  )('a flag of %s has its colours', async (_, file) => {
    const at = await scalable(dejavu(), { characters: { text: '🇮🇹' }, fallbacks: 'Emoji' }, { Emoji: file });
    const ems = widthOf('🇮🇹', at(100)) / 100;
    const [green, white, red] = [0.2, 0.5, 0.8].map((part) => colorAt('🇮🇹', at(100), part * ems, -0.35));
    expect(green[1]).toBeGreaterThan(green[0] + 80);
    expect(Math.min(...white)).toBeGreaterThan(200);
    expect(red[0]).toBeGreaterThan(red[1] + 80);
  });

  test.each([
    ['any', undefined],
    [100, 'freetype'],
    [100, 'portable'],
  ])(
    'a COLRv1 gradient is baked at size %s by %s, unless colorGlyphs is false',
    async (sizes, rasterizer) => {
      const file = createProject({ 'a.ttf': gradientFont() }).path('a.ttf');
      const stemColors = async (family, colorGlyphs) => {
        await buildAndRegister(specOf(family, file, { sizes, colorGlyphs }), { rasterizer });
        const font = new FontProperties(1, family, 'normal', 'normal', 100);
        return [0.145, 0.605].map((x) => colorAt('H', font, x, -0.1, { textColor: 'lime' }));
      };
      const [left, right] = await stemColors('Painted');
      expect([left[0] > 220, left[2] < 35, right[0] < 35, right[2] > 220]).toEqual([true, true, true, true]);
      expect(await stemColors('Plain', false)).toEqual(Array(2).fill([0, 255, 0, 255]));
    },
  );

  test('a picture is one em high, and its pixels stay square', async () => {
    const data = Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255);
    const file = createProject({ 'a.png': encode({ width: 2, height: 1, data }) }).path('a.png');
    const at = await scalable(dejavu(), { glyphs: { 'U+E000': file } });
    const { width, actualBoundingBoxAscent, actualBoundingBoxDescent } = metricsOf('\ue000', at(50));
    expect([width, actualBoundingBoxAscent + actualBoundingBoxDescent]).toEqual([100, 50]);
    expect([0.95, 1.05].map((x) => colorAt('\ue000', at(50), x, -0.3))).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });
});

describe('what a scalable font cannot take', () => {
  test.each([
    { hinting: 'auto' },
    { advances: 'hinted' },
    { embolden: 1 },
    { opticalSize: 'auto' },
    { fill: 'red' },
    { innerShadow: { y: 1 } },
    { atlasFormat: 'qoi' },
    { corrections: [{ left: 'A', right: 'V', kern: -1 }] },
  ])('%j is refused, unless the set has sizes in px too', async (set) => {
    const [key] = Object.keys(set);
    await expect(buildFonts(specOf('A', dejavu(), set))).rejects.toMatchObject({
      path: ['fontSets', 0, key],
      message: expect.stringMatching(new RegExp(`^Set 1: "${key}" .* scalable font .* give sizes in px`)),
    });
  });

  test('in a set with both, such keys change only the sizes in px', async () => {
    const mixed = await buildFonts(
      specOf('A', dejavu(), { sizes: [12, 'any'], hinting: 'auto', embolden: 1 }),
    );
    const plain = await buildFonts(specOf('A', dejavu(), { hinting: 'none', advances: 'linear' }));
    expect(mixed.notices).toEqual(
      ['hinting', 'embolden'].map((key) => `Set 1: "${key}" applies to its sizes in px, and not to "any".`),
    );
    expect(mixed.fonts[1]).toEqual(plain.fonts[0]);
  });

  test('a bitmap font is refused by name', async () => {
    const file = createProject({ 'a.bdf': bdfOf() }).path('a.bdf');
    await expect(buildFonts(specOf('Tiny', file))).rejects.toThrow(
      /"Tiny".* bitmap font of \d+ px.* give it sizes in px/,
    );
  });
});

test('bold and 700 are one face, whatever the densities', async () => {
  const spec = { fontSets: [{ families: 'serif', weights: ['bold', 700], density: [1, 2], sizes: 'any' }] };
  expect((await buildFonts(spec)).fonts).toHaveLength(1);
});
