// Where layout and the drop-in must not part what the shaper has joined.
import { describe, expect, test } from 'vitest';
import { layoutText } from '../../dist/layout.js';
import { dejavu, installed, noto } from '../support/baking.js';
import { add, draw } from './faces.js';

const CONJUNCTS = [
  ['Devanagari', 'क्ष|त्रि|य'],
  ['Gurmukhi', 'ਪ੍ਰੇ|ਮ'],
  ['Kannada', 'ಕ|ನ್ನ|ಡ|ಸ್ತ್ರೀ|ನ್\u200c|ನ'],
  ['Sinhala', 'ශ්\u200dරී|ක්|ර'],
  ['Khmer', 'ស្ត្រី|ក|ម្ពុ|ជា'],
].filter(([script]) => installed(noto(`Sans${script}-Regular`)));

test.each(CONJUNCTS)('carets and narrow lines keep conjuncts whole in %s', async (script, parted) => {
  const font = await add('F', noto(`Sans${script}-Regular`));
  const clusters = parted.split('|');
  const text = clusters.join('');
  const starts = clusters.map((_, i) => clusters.slice(0, i).join('').length);
  const layout = layoutText(text, font);
  expect([...new Set(Array.from(text, (_, i) => layout.caretAt(i).index))]).toEqual(starts);
  expect(layoutText(text, font, { maxWidth: 1 }).lines.map(({ start }) => start)).toEqual(starts);
});

describe('a joiner at the edge of Arabic in a left-to-right line gives the joined form', () => {
  test.each([
    ['at the end', 'a ه\u200d', 'a \ufeeb'],
    ['at the start', '\u200dه a', '\ufeea a'],
    ['on both sides, in brackets', 'a(\u200dه\u200d)b', 'a(\ufeec)b'],
  ])('%s', async (_, text, presentationForms) => {
    const font = await add('F', dejavu());
    const [ours, expected] = [text, presentationForms].map((each) => {
      const ctx = draw('', font);
      Object.assign(ctx, { font: '40px F', fillStyle: '#000' });
      ctx.fillText(each, 10, 100);
      return Buffer.from(ctx.getImageData(0, 0, 400, 140).data);
    });
    expect(Buffer.compare(ours, expected)).toBe(0);
  });
});
