import { layoutText } from 'bitmaptext/layout';
import { describe, expect, test } from 'vitest';
import { fontWith, textsOf, widthOf } from '../support/layouts.js';

// Every character is a box of one width, so a width is a count of characters.
const font = await fontWith({ characters: 'ascii' });
const BOX = widthOf('ก', font, { missingGlyph: 'box' });
const wrap = (text, count, options) =>
  layoutText(text, font, { maxWidth: count * BOX, missingGlyph: 'box', ...options });

/** The indices at which lines end, at any width from `least` characters up. */
function endsOf(text, least, options) {
  const ends = new Set();
  for (let count = least; count <= text.length; count++) {
    for (const { end } of wrap(text, count, options).lines) ends.add(end);
  }
  return [...ends].sort((a, b) => a - b);
}

const edgesOf = (parts) => parts.map((_, i) => parts.slice(0, i + 1).join('').length);

describe('without a segmenter', () => {
  test.each([
    ['Thai', 'เรา|ไป|โรง|เรียน|แต่|เช้า', 5],
    ['Thai', 'สวัส|ดี|ครับ|วัน|นี้|อา|กาศ|ดี|มาก|เลย', 7],
    ['Thai', 'ผม|ชอบ|กิน|ข้าว|เหนียว|กับ|หมู|ย่าง|ทุก|ครั้ง', 11],
    ['Thai', 'พระ|จันทร์|เต็ม|ดวง|อยู่|บน|ท้อง|ฟ้า|เปล่าๆ', 9],
    ['Thai', 'เขา|ทำ|งาน|ของ|เธอ|เพราะ|ความ|รัก', 7],
    ['Thai', 'คน|ไทย|ส่วน|ใหญ่|ปลูก|ผัก|หลัง|บ้าน|ตาม|ประ|เพ|ณี', 7],
    ['Thai', 'รูป|ร่าง|หน้า|ตา|สวย|งาม|จน|ใคร|ก็|มอง', 8],
    ['Thai', 'เรา|จึง|ออก|ไป|ดู|การ|ออก|แบบ|บ้าน', 7],
    ['Lao', 'ພວກ|ເຮົາ|ໄປ|ໂຮງ|ຮຽນ|ແຕ່|ເຊົ້າ|ທຸກ|ມື້', 6],
    ['Khmer', 'ខ្ញុំ|ស្រ|លាញ់|ភា|សា|ខ្មែរ|ណាស់', 8],
    ['Burmese', 'မြန်|မာ|စာ|ကျောင်း|သား|ကမ္ဘာ|ပေါ်|တွင်', 8],
    ['Tai Le', 'ᥖᥭᥰ|ᥘᥫᥴ|ᥑᥣᥛᥰ|ᥖᥭᥰ', 4],
    ['New Tai Lue', 'ᦅᧄ|ᦺᦑ|ᦟᦹᧉ|ᦵᦙᦲᧂ', 4],
  ])('%s breaks only between the syllables %s', (_, syllables, least) => {
    const parts = syllables.split('|');
    const ends = endsOf(parts.join(''), least);
    expect(ends.filter((end) => !edgesOf(parts).includes(end))).toEqual([]);
    expect(ends.length).toBeGreaterThan(parts.length / 2);
  });

  test('where spelling hides the syllables, vowels still stay with their consonants', () => {
    expect(textsOf(wrap('เวลาเวลา', 3))).toEqual(['เว', 'ลา', 'เว', 'ลา']);
    expect(textsOf(wrap('คนรัก', 4))).toEqual(['คน', 'รัก']);
    expect(textsOf(wrap('ดูจันทร์', 7))).toEqual(['ดู', 'จันทร์']);
  });

  test('a syllable wider than the box is cut, and an ellipsis follows a whole vowel', () => {
    expect(textsOf(wrap('เรา', 2))).toEqual(['เร', 'า']);
    expect(textsOf(wrap('ไปโรง', 4, { maxLines: 1, ellipsis: '中' }))).toEqual(['ไป中']);
  });

  test('a space is preferred, and a word of another script is kept whole', () => {
    expect(textsOf(wrap('ไป โรงเรียน', 8))).toEqual(['ไป', 'โรงเรียน']);
    expect(textsOf(wrap('ไปαβγδ', 4))).toEqual(['ไป', 'αβγδ']);
    expect(textsOf(wrap('αβγมาก', 4))).toEqual(['αβγ', 'มาก']);
  });
});

describe('with a segmenter', () => {
  /** Knows only these words. */
  const segmenterOf = (words) => ({
    segment: (text) =>
      Array.from(text.matchAll(new RegExp(`${words.join('|')}|.`, 'g')), ({ 0: segment, index }) => ({
        segment,
        index,
      })),
  });
  const WORDS = ['เรา', 'ไป', 'โรงเรียน', 'แต่', 'เช้า'];

  test('lines end at its word edges, also after a space', () => {
    const segmenter = segmenterOf(WORDS);
    expect(endsOf(WORDS.join(''), 8, { segmenter })).toEqual(edgesOf(WORDS).slice(1));
    expect(textsOf(wrap('ไป เราไป', 7, { segmenter }))).toEqual(['ไป เรา', 'ไป']);
  });

  test('Intl.Segmenter serves, over a text that it gets in parts', () => {
    const segmenter = new Intl.Segmenter('th', { granularity: 'word' });
    const { lines } = wrap(WORDS.join('').repeat(200), 9, { segmenter });
    const whole = new RegExp(`^(${WORDS.join('|')})+$`);
    expect(lines.filter(({ text }) => !whole.test(text))).toEqual([]);
  });

  test('it adds no break in other scripts, beside punctuation or before a vowel', () => {
    const segmenter = segmenterOf(['none']);
    expect(textsOf(wrap('α βγδ', 4, { segmenter }))).toEqual(['α', 'βγδ']);
    expect(textsOf(wrap('α ก”', 3, { segmenter }))).toEqual(['α', 'ก”']);
    expect(textsOf(wrap('α มา', 3, { segmenter }))).toEqual(['α', 'มา']);
  });

  test('with keep-all, it gives Japanese its words', () => {
    const words = ['今日は', '天気が', 'いい。'];
    const options = { segmenter: segmenterOf(['今日は', '天気が', 'いい']), wordBreak: 'keep-all' };
    expect(endsOf(words.join(''), 3, options)).toEqual(edgesOf(words));
  });

  test('segments that are not the text are refused', () => {
    expect(() => wrap('เราไป', 3, { segmenter: { segment: () => ['เรา', 'ไป'] } })).toThrow(
      'Invalid segment',
    );
  });
});

test('keep-all breaks Korean and Chinese at spaces and punctuation, and cuts only what cannot fit', () => {
  const keepAll = (text, count) => textsOf(wrap(text, count, { wordBreak: 'keep-all' }));
  expect(textsOf(wrap('한국 사람들은', 5))).toEqual(['한국 사람', '들은']);
  expect(keepAll('한국 사람들은', 5)).toEqual(['한국', '사람들은']);
  expect(keepAll('한국 2024년에', 6)).toEqual(['한국', '2024년에']);
  expect(keepAll('中文。中𠀀文字', 6)).toEqual(['中文。', '中𠀀文字']);
  expect(keepAll('사람들은', 3)).toEqual(['사람들', '은']);
});
