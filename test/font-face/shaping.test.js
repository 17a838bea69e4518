import { readFileSync } from 'node:fs';
import * as hb from 'harfbuzzjs';
import { describe, expect, test, vi } from 'vitest';
import decompress from 'woff2-encoder/decompress';
import { layoutText } from '../../dist/layout.js';
import { BitmapText } from '../../dist/node.js';
import { arimo, dejavu, installed, NOTO_CJK, noto } from '../support/baking.js';
import { withTables } from '../support/font-files.js';
import { add, fontOf, fontsource, inPackage, missingIn, pictureOf, subset, widthOf } from './faces.js';

/** Widths at 40 px, from the wrapper of harfbuzzjs, for a whole text at once. */
async function referenceFor(file, ...features) {
  const bytes = file.endsWith('.woff2') ? await decompress(readFileSync(file)) : readFileSync(file);
  const face = new hb.Face(new hb.Blob(bytes));
  const font = new hb.Font(face);
  const buffer = new hb.Buffer();
  return (text) => {
    buffer.clearContents();
    buffer.addText(text);
    buffer.guessSegmentProperties();
    hb.shape(
      font,
      buffer,
      features.map((feature) => hb.Feature.fromString(feature)),
    );
    return (buffer.getGlyphPositions().reduce((sum, { xAdvance }) => sum + xAdvance, 0) * 40) / face.upem;
  };
}

const LATIN = 'AVATAR To A T Y office 1 x 2 3x4 - -> : * 1/2 (A) y, f " V. P. r 10:30';
const VOCABULARIES = [
  ['Inter, whose alternates look across spaces', fontsource('inter'), LATIN],
  ['Lato, which kerns its space', fontsource('lato'), LATIN],
  ['Arimo', arimo(), LATIN],
  ['Nastaliq', noto('NastaliqUrdu-Regular'), 'پاکستان کی قومی زبان ہے۔ خوبصورت، نستعلیق آپ ہیں؟ گر کر و'],
  ['Hebrew', noto('SansHebrew-Regular'), 'שָׁלוֹם עולם בְּרֵאשִׁית ל'],
  ['Devanagari', noto('SansDevanagari-Regular'), 'हिन्दी क्षत्रिय श्री र्क द्ध । १२३ ि, है'],
  ['Khmer', noto('SansKhmer-Regular'), 'ភាសាខ្មែរ ស្ត្រី កម្ពុជា ។'],
  ['Myanmar', noto('SansMyanmar-Regular'), 'မြန်မာ ကျွန်ုပ် မင်္ဂလာပါ ။'],
  ['Japanese and Korean', NOTO_CJK, '日本語の テキスト、 「こんにちは」 한국어'],
  ['emoji', noto('ColorEmoji'), '👩‍👩‍👧‍👦 👍🏽 🇸🇪🇪🇸 ❤️ 1️⃣ 🏳️‍🌈'],
].filter(([, file]) => installed(file));

test.each(VOCABULARIES)(
  'words in any order are as wide as HarfBuzz makes the whole: %s',
  async (_, file, text) => {
    const font = await add('F', file);
    const reference = await referenceFor(file);
    const words = text.split(' ');
    let seed = 1;
    const below = (count) => {
      seed = (seed * 48271) % 2147483647;
      return seed % count;
    };
    for (let i = 0; i < 200; i++) {
      const chosen = Array.from({ length: 1 + below(6) }, () => words[below(words.length)]);
      const line = chosen.join(below(8) ? ' ' : '  ');
      expect(widthOf(line, font), line).toBeCloseTo(reference(line), 6);
    }
  },
);

test.each([
  ['a rule that needs the words on both sides', '3x4 x 1'],
  ['a chain of such rules', '1 x '.repeat(500)],
  ['a word too long to cache', 'AV'.repeat(1000)],
  ['invisible characters', '\u200eA\u00adV\u200b A\u2060 \u200bT'],
])('%s', async (_, text) => {
  const font = await add('F', fontsource('inter'));
  expect(widthOf(text, font)).toBeCloseTo((await referenceFor(fontsource('inter')))(text), 5);
});

test.runIf(installed(NOTO_CJK))('Hangul that is spelt in jamo is composed, also after kana', async () => {
  const font = await add('F', NOTO_CJK);
  for (const text of ['한글', 'が한글', 'が 한글', '漢한'])
    expect(pictureOf(text.normalize('NFD'), font), text).toBe(pictureOf(text, font));
});

test('endless text with no space is cut between clusters', async () => {
  const font = await add('F', subset('emoji.woff2'));
  expect(widthOf('👩‍🚀'.repeat(2000), font)).toBeCloseTo(2000 * widthOf('👩‍🚀', font), 4);
});

test('thousands of marks on one letter draw, and so does endless text that the font half has', async () => {
  const font = await add('F', dejavu());
  const zalgo = (count) => `a${'\u0336\u0338\u0301\u0489'.repeat(count)}`;
  expect(pictureOf(zalgo(1000), font)).toBe(pictureOf(zalgo(100), font));
  const skipping = { missingGlyph: 'skip', isKerningEnabled: false };
  expect(widthOf('a中\u200b'.repeat(5000), font, skipping)).toBeCloseTo(5000 * widthOf('a', font), 4);
});

test('text looks the same after more new words than the cache holds', async () => {
  const font = await add('F', fontsource('lato'));
  const before = pictureOf('To A office', font);
  for (let i = 0; i < 100; i++) widthOf(Array.from({ length: 400 }, (_, j) => `${i}.${j}`).join(' '), font);
  expect(pictureOf('To A office', font)).toBe(before);
});

describe('options and features', () => {
  test('kerning can be turned off, and features on', async () => {
    const file = fontsource('inter');
    const unkerned = widthOf('AVATAR To', await add('F', file), { isKerningEnabled: false });
    expect(unkerned).toBeCloseTo((await referenceFor(file, '-kern'))('AVATAR To'), 6);
    const tabular = await add('G', file, { featureSettings: '"tnum", "calt" off' });
    expect(widthOf('11 -> 7', tabular)).toBeCloseTo(
      (await referenceFor(file, 'tnum', '-calt'))('11 -> 7'),
      6,
    );
  });

  test('a language chooses its local forms', async () => {
    const serbian = await add('F', dejavu(), { language: 'sr' });
    const plain = await add('G', dejavu());
    expect(pictureOf('б', serbian)).not.toBe(pictureOf('б', plain));
    expect(pictureOf('ж', serbian)).toBe(pictureOf('ж', plain));
  });

  test('letter spacing parts optional ligatures', async () => {
    const font = await add('F', dejavu());
    const apart = (await referenceFor(dejavu(), '-liga'))('fin');
    expect(widthOf('fin', font, { letterSpacing: 4 })).toBeCloseTo(apart + 8, 6);
  });

  test('letter spacing stays out of a cursive word, and of the name of an icon', async () => {
    const font = await add('F', dejavu());
    expect(pictureOf('سلام', font, { letterSpacing: 3 })).toBe(pictureOf('سلام', font));
    const icons = await add('Icons', inPackage('material-icons/iconfont/material-icons.woff2'));
    expect(pictureOf('home', icons)).toBe(pictureOf('\ue88a', icons));
    expect(pictureOf('home', icons, { letterSpacing: 3 })).toBe(pictureOf('\ue88a', icons));
  });

  test('word spacing widens a space that is kerned', async () => {
    const font = await add('F', arimo());
    expect(widthOf('A T Y', font, { wordSpacing: 5 })).toBeCloseTo(widthOf('A T Y', font) + 10, 6);
  });
});

describe('spellings and fallbacks', () => {
  test.each([
    ['é', 'e\u0301'],
    ['Å', '\u212b'],
  ])('%s draws alike in an equivalent spelling that the range leaves out', async (composed, other) => {
    const font = await add('F', fontsource('inter'), { unicodeRange: 'U+0-FF' });
    expect(pictureOf(`a${other}b`, font)).toBe(pictureOf(`a${composed}b`, font));
  });

  test('decomposed Vietnamese draws from subsets that have no step between a letter and its accented form', async () => {
    await add('F', fontsource('inter', 'vietnamese'), { unicodeRange: 'U+300-301, U+323, U+1EA0-1EF9' });
    const font = await add('F', fontsource('inter'), { unicodeRange: 'U+0-FF' });
    const text = 'Tiếng Việt, ấ ễế';
    expect(pictureOf(text.normalize('NFD'), font)).toBe(pictureOf(text, font));
  });

  test('spaces and hyphens that a font lacks are made up, and other characters are missing', async () => {
    const font = await add('F', subset('inter.woff2'));
    expect(widthOf('A\u2003A', font)).toBeCloseTo(2 * widthOf('A', font) + 40, 1);
    expect(pictureOf('3\u20114', font, { isKerningEnabled: false })).toBe(
      pictureOf('3\u20104', font, { isKerningEnabled: false }),
    );
    expect(missingIn('A中A\u0489 T\ud800', font)).toEqual(['中', '\u0489', '\ud800']);
  });

  test('a fallback takes a whole cluster, and U+FE0F asks for colour', async () => {
    const font = await add('F', dejavu());
    const emoji = await add('Emoji', subset('emoji.woff2'));
    const plainHeart = pictureOf('❤', font);
    BitmapText.setFallbacks('F', ['Emoji']);
    try {
      expect(pictureOf('👩‍🚀❤️', font)).toBe(pictureOf('👩‍🚀❤️', emoji));
      expect(pictureOf('❤', font)).toBe(plainHeart);
    } finally {
      BitmapText.setFallbacks('F', []);
    }
  });

  test.each([
    ['latin', 'cyrillic'],
    ['cyrillic', 'latin'],
  ])('subsets with no ranges kern as one font, %s before %s', async (...names) => {
    for (const name of names) await add('F', fontsource('inter', name));
    expect(widthOf('AVATAR', fontOf('F'))).toBeCloseTo(
      (await referenceFor(fontsource('inter')))('AVATAR'),
      6,
    );
    expect(missingIn('AVATAR Привет', fontOf('F'))).toEqual([]);
  });

  test.runIf(installed(noto('Mono-Regular')))(
    'a mark stands over its letter in a font with no mark positions',
    async () => {
      const font = await add('F', noto('Mono-Regular'));
      const [marked, bare] = ['Ọ̀', 'Ọ'].map((text) => BitmapText.measureText(text, font).metrics);
      expect(marked.actualBoundingBoxAscent).toBeGreaterThan(bare.actualBoundingBoxAscent + 4);
      expect([marked.width, marked.actualBoundingBoxRight]).toEqual([
        bare.width,
        bare.actualBoundingBoxRight,
      ]);
    },
  );

  test('Arabic joins in a font that has only presentation forms', async () => {
    const font = await add('F', withTables(readFileSync(dejavu()), { GSUB: null }));
    expect(pictureOf('سلام', font)).toBe(pictureOf('\ufeb3\ufefc\ufee1', font));
  });

  test("a font with only Apple's shaping tables, or only SVG colours, says so", async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    await add('Apple', withTables(readFileSync(dejavu()), { GSUB: null, morx: Buffer.alloc(8, 1) }));
    await add('Vector', fontsource('nabla'));
    expect(warn.mock.calls.flat()).toEqual([
      expect.stringMatching(/Apple.*morx/),
      expect.stringMatching(/Vector.*SVG/),
    ]);
    warn.mockRestore();
  });
});

describe('layout', () => {
  test.each([
    ['devanagari.woff2', 'क्षत्रिय', ['क्ष', 'त्रि', 'य']],
    ['khmer.woff2', 'ស្ត្រីស្ត្រី', ['ស្ត្រី', 'ស្ត្រី']],
    ['myanmar.woff', 'မြန်မာ', ['မြ', 'န်', 'မာ']],
    ['emoji.woff2', '👩‍🚀❤️', ['👩‍🚀', '❤️']],
  ])('wrapping and carets keep the clusters of %s whole', async (file, text, clusters) => {
    const font = await add('F', subset(file));
    const { lines } = layoutText(text, font, { maxWidth: 1 });
    expect(lines.map(({ start, end }) => text.slice(start, end))).toEqual(clusters);

    const layout = layoutText(text, font);
    const found = new Set(Array.from({ length: 400 }, (_, x) => layout.indexAt(x, 10)));
    expect([...found]).toEqual([0, ...clusters.map((_, i) => clusters.slice(0, i + 1).join('').length)]);
  });

  test('each wrapped line is as wide as its text alone', async () => {
    const font = await add('F', arimo());
    const text = 'To A Year AVATAR A Type Y. '.repeat(4).trim();
    const { lines } = layoutText(text, font, { maxWidth: 230 });
    expect(lines.length).toBeGreaterThan(6);
    for (const { start, end, width } of lines)
      expect(width).toBeCloseTo(widthOf(text.slice(start, end).trim(), font), 6);
  });
});
