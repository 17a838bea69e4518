import { readFileSync } from 'node:fs';
import { drawLayout, layoutText } from 'bitmaptext/layout';
import { BitmapText } from 'bitmaptext/node';
import { describe, expect, test } from 'vitest';
import { JOINS_NEXT, JOINS_PREVIOUS, MARK, RIGHT_TO_LEFT } from '../../src/font/model.ts';
import { AS_DESIGNED, comparerOf, NONE, SIZE } from '../support/against-harfbuzz.js';
import { bake, dejavu, inkOf, installed, looksOf, NOTO_CJK, noto, x11 } from '../support/baking.js';
import { inkDrawnBy, inkOfText, register } from '../support/drawing-baked.js';
import { withTables } from '../support/font-files.js';
import { createProject } from '../support/project.js';

const rangeOf = (first, last) => ({ required: [32], optional: [[first, last]], clusters: [] });

/** How a laid-out sentence differs from HarfBuzz's shaping of it as a whole. */
async function differences(file, text, options) {
  const baked = await bake(file, SIZE, { text, ...AS_DESIGNED, ...options });
  return comparerOf(file, baked)(text);
}

const ARABIC = [
  'السلام عليكم ورحمة وبركاته',
  'لا إله لأن الآن سلام بلا كلام',
  'يولد جميع الناس أحرارا متساوين في الكرامة',
];
const VIETNAMESE = 'Tất cả mọi người sinh ra đều được tự do';
const HINDI = ['सभी मनुष्यों को गौरव और अधिकारों के मामले में', 'नमस्ते दुनिया क्षत्रिय हिन्दी किताब द्वारा श्री धर्म'];
const SENTENCES = [
  [dejavu(), [...ARABIC, 'כל בני האדם נולדו בני חורין', VIETNAMESE, VIETNAMESE.normalize('NFD')]],
  [noto('SansArabic-Regular'), [...ARABIC, 'مَرْحَبًا بِالْعَالَمِ', 'من می\u200cخواهم پنجره گل']],
  [noto('NaskhArabic-Regular'), [...ARABIC, 'مَرْحَبًا بِالْعَالَمِ', 'لَا سَلَامٌ']],
  [noto('SansHebrew-Regular'), ['כל בני האדם נולדו בני חורין', 'בְּרֵאשִׁית בָּרָא אֱלֹהִים שָׁלוֹם']],
  [noto('SerifHebrew-Regular'), ['כל בני האדם נולדו בני חורין ושווים בערכם']],
  [noto('SansDevanagari-Regular'), HINDI],
  [noto('SerifDevanagari-Regular'), HINDI],
  [noto('SansThai-Regular'), ['เราทุกคนเกิดมาอย่างอิสระ', 'สวัสดี น้ำ ที่ ป่า กตัญญู ฟ้า']],
  [noto('SansTamil-Regular'), ['மனிதப் பிறவியினர் சகலரும் கொண்டு ஸ்ரீ க்ஷ']],
  [noto('SansKannada-Regular'), ['ಕನ್ನಡ ಭಾಷೆ ಸ್ವತಂತ್ರ']],
  [noto('SansGurmukhi-Regular'), ['ਪ੍ਰੇਮ ਪੜ੍ਹ ਸਾਰਾ']],
  [noto('SansSinhala-Regular'), ['ශ්\u200dරී ලංකා ප්\u200dරේම']],
  [noto('SansTelugu-Regular'), ['తెలుగు స్వాతంత్ర్య']],
  [noto('SansKhmer-Regular'), ['ភាសាខ្មែរ សេរីភាព']],
  [noto('SansBengali-Regular'), ['সমস্ত মানুষ স্বাধীনভাবে সমান মর্যাদা']],
  [
    noto('Sans-Regular'),
    [VIETNAMESE, VIETNAMESE.normalize('NFD'), 'Z\u0324\u0308 q\u0323\u0307 x\u0302\u0301'],
  ],
];

for (const [file, sentences] of SENTENCES) {
  describe.runIf(installed(file))(`${file.split('/').at(-1)} draws as HarfBuzz shapes`, () => {
    test.each(sentences)('%s', async (text) => {
      expect(await differences(file, text)).toEqual(NONE);
    });
  });
}

test('Arabic joins from a range of characters alone', async () => {
  expect(await differences(dejavu(), ARABIC[1], { characters: rangeOf(0x600, 0x6ff) })).toEqual(NONE);
});

test.runIf(installed(noto('SansDevanagari-Regular')))('Hindi does not, and the build says so', async () => {
  const [file, characters] = [noto('SansDevanagari-Regular'), rangeOf(0x900, 0x97f)];
  expect((await differences(file, HINDI[1], { characters })).strays).toBeGreaterThan(100);
  expect((await bake(file, 16, { characters })).notices).toEqual([
    expect.stringMatching(/^Devanagari.*syllables/),
  ]);
  expect((await bake(file, 16, { text: HINDI[1] })).notices).toEqual([]);
});

/** How many columns between a text's first and last have no ink. */
function gapsIn(ink) {
  const columns = new Set([...ink.keys()].map((key) => Number.parseInt(key, 10)));
  return Math.max(...columns) - Math.min(...columns) + 1 - columns.size;
}

for (const [file, word] of [
  [dejavu(), 'مستشفيتكم'],
  [noto('NaskhArabic-Regular'), 'مستشفيتكم'],
  [noto('SansArabic-Regular'), 'مستشفيتكم'],
  [noto('SansDevanagari-Regular'), 'कमलनयन'],
]) {
  test.runIf(installed(file))(`hinted letters of ${file.split('/').at(-1)} stay connected`, async () => {
    for (const look of [{}, { levels: 256 }, { embolden: 1 }, { advances: 'linear' }]) {
      const broken = [];
      for (let size = 12; size <= 24; size += 0.5) {
        if (gapsIn(inkOfText(register(await bake(file, size, { text: word, ...look })), word)))
          broken.push(size);
      }
      expect(broken, JSON.stringify(look)).toEqual([]);
    }
  });
}

test('a letter has the forms and traits of its joining type', async () => {
  const { glyphs, glyph } = await bake(dejavu(), 16, { characters: rangeOf(0x41, 0x6ff) });
  const formsOf = (text) => glyphs.filter((each) => each.text === text).map(({ form }) => form);
  expect(['ب', 'د', 'ء', 'لا', 'A'].map(formsOf)).toEqual([[0, 1, 2, 3], [0, 1], [0], [0, 1], [0]]);
  expect(['ب', 'د', 'א', '\u0301', '٣'].map((text) => glyph(text).traits)).toEqual([
    RIGHT_TO_LEFT | JOINS_PREVIOUS | JOINS_NEXT,
    RIGHT_TO_LEFT | JOINS_PREVIOUS,
    RIGHT_TO_LEFT,
    MARK,
    0,
  ]);
});

test('drawTextFromAtlas alone joins and turns a label of one direction', async () => {
  const baked = await bake(dejavu(), 20, { text: ARABIC[0] });
  const font = register(baked, 20);
  const laidOut = inkDrawnBy((ctx, x, y) =>
    drawLayout(ctx, layoutText(ARABIC[0], font), x, y - baked.line.ascent),
  );
  expect(inkOfText(font, ARABIC[0])).toEqual(laidOut);
});

describe('every canonical spelling draws the one glyph', () => {
  test.each([
    ['é', ['e\u0301']],
    ['ệ', ['e\u0323\u0302', 'e\u0302\u0323', 'ê\u0323', 'ẹ\u0302']],
    ['o\u031b\u0300', ['ờ', 'ơ\u0300', 'ò\u031b']],
    ['ש\u05c1\u05b8', ['ש\u05b8\u05c1']],
  ])('%s', async (text, spellings) => {
    const baked = await bake(dejavu(), 24, { text });
    const font = register(baked);
    for (const spelling of spellings) expect(inkOfText(font, spelling)).toEqual(inkOf(baked.glyph(text)));
  });

  test.runIf(installed(NOTO_CJK))('한 and が', async () => {
    const font = register(await bake(NOTO_CJK, 24, { text: '한が' }));
    expect(inkOfText(font, '한が'.normalize('NFD'))).toEqual(inkOfText(font, '한が'));
  });

  test('but marks of one class keep their order', async () => {
    const font = register(await bake(dejavu(), 24, { text: 'ế' }));
    expect(BitmapText.hasGlyph(font, 'e\u0302\u0301')).toBe(true);
    expect(BitmapText.hasGlyph(font, 'e\u0301\u0302')).toBe(false);
  });
});

test.each(['Sans', 'SansMono'])(
  'a mark in no cluster of DejaVu %s sits over its base and takes no room',
  async (name) => {
    const baked = await bake(dejavu(name), 24, { characters: rangeOf(0x20, 0x36f) });
    const font = register(baked);
    const base = inkOf(baked.glyph('q'));
    const columns = [...inkOfText(font, 'q\u0301').keys()]
      .filter((key) => !base.has(key))
      .map((key) => Number.parseInt(key, 10));
    expect(Math.min(...columns)).toBeGreaterThan(2);
    expect(Math.max(...columns)).toBeLessThan(baked.glyph('q').advance);
    expect(baked.glyph('\u0301').advance).toBe(0);
  },
);

test.runIf(installed(x11('10x20')))('a bitmap font joins Arabic through its presentation forms', async () => {
  const { glyph } = await bake(x11('10x20'), 20, { text: 'بلا\ufe90\ufe91\ufe92\ufefb\ufefc' });
  const forms = [
    ['ب', 1],
    ['ب', 2],
    ['ب', 3],
    ['لا', 0],
    ['لا', 1],
  ].map(([text, form]) => looksOf(glyph(text, form)));
  expect(forms).toEqual([...'\ufe90\ufe91\ufe92\ufefb\ufefc'].map((text) => looksOf(glyph(text))));
});

test('so does an outline font with no shaping rules', async () => {
  const file = createProject({ 'old.ttf': withTables(readFileSync(dejavu()), { GSUB: null }) }).path(
    'old.ttf',
  );
  const inkIn = async (font) => inkOfText(register(await bake(font, 20, { text: ARABIC[1] })), ARABIC[1]);
  expect(await inkIn(file)).toEqual(await inkIn(dejavu()));
});
