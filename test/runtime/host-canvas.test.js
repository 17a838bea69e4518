// Drawing on a third-party canvas, where the run cache and the batch layer come into play.
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { BitmapText } from '../../dist/node.js';
import {
  createContext,
  fontNamed,
  GLYPHS,
  glyph,
  pixelAt,
  registerTiny,
  rowsOf,
} from '../support/tiny-font.js';

const tiny = fontNamed('Tiny');
let made;

const hostContext = (width, height) => createCanvas(width, height).getContext('2d');
const bytesOf = (ctx) => Buffer.from(ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height).data);

/** The third drawing of a run comes from the cache. */
function expectCachedAsFresh(text, font, options) {
  const [cached, fresh] = [hostContext(40, 20), createContext(40, 20)];
  for (const ctx of [hostContext(40, 20), hostContext(40, 20), cached, fresh])
    BitmapText.drawTextFromAtlas(ctx, text, 2, 12, font, options);
  expect(bytesOf(cached).equals(bytesOf(fresh)), JSON.stringify([text, options])).toBe(true);
}

beforeEach(() => {
  made = [];
  const canvasFactory = (...args) => {
    expect(args).toEqual([]);
    made.push(createCanvas(1, 1));
    return made.at(-1);
  };
  BitmapText.configure({ canvasFactory, cacheBytes: 16_000_000 });
  registerTiny();
});

test('without a factory the error says what to do', () => {
  BitmapText.setCanvasFactory(null);
  expect(() => BitmapText.drawTextFromAtlas(hostContext(9, 9), 'L', 0, 8, tiny)).toThrow('canvasFactory');
});

test('no cached run is mixed up with one in another style or font', () => {
  const styles = [
    {},
    { textColor: 'red' },
    { isKerningEnabled: false },
    { letterSpacing: 1 },
    { wordSpacing: 2 },
    { underline: true },
    { strikethrough: true },
    { shadow: { x: 1 } },
    { shadow: { y: 1 } },
  ];
  for (const options of styles) expectCachedAsFresh('LT i', tiny, options);
  for (const matteColor of ['red', 'blue']) expectCachedAsFresh('g', tiny, { matteColor });
  for (const missingGlyph of ['box', 'skip', { replaceWith: 'L' }, { replaceWith: 'T' }])
    expectCachedAsFresh('i?', tiny, { missingGlyph });
  expectCachedAsFresh('LT i', registerTiny(fontNamed('Other'), GLYPHS.toReversed()));
});

test('no cached run outlives its font or its atlas', () => {
  expectCachedAsFresh('L', tiny);
  registerTiny(tiny, [glyph('L', '#.# .#.', 4)]);
  expectCachedAsFresh('L', tiny);
  BitmapText.unloadAtlas(tiny);
  expectCachedAsFresh('L', tiny);
});

test('frames that repeat, with measuring and batches among their calls, draw what each call would afresh', () => {
  const call = fc.record({
    text: fc.constantFrom('L', 'LT', 'Ti L', 'i?', 'iL'.repeat(200)),
    options: fc.constantFrom({ missingGlyph: 'skip' }, { textColor: 'red' }, { letterSpacing: 1 }),
    target: fc.constantFrom(0, 1, 'measure'),
    y: fc.integer({ min: 4, max: 19 }),
  });
  const frame = fc.record({ calls: fc.array(call, { maxLength: 8 }), batched: fc.subarray([0, 1]) });
  const perform = (contexts, { text, options, target, y }) =>
    target === 'measure'
      ? BitmapText.measureText(text, tiny, options)
      : BitmapText.drawTextFromAtlas(contexts[target], text, 1, y, tiny, options);

  const property = fc.property(fc.array(frame, { maxLength: 3 }), (frames) => {
    const drawn = [...frames, ...frames, ...frames].map(({ calls, batched }) => {
      const hosts = [hostContext(20, 20), hostContext(20, 20)];
      const inBatches = batched.reduce(
        (inner, target) => () => BitmapText.batch(hosts[target], inner),
        () => calls.map((each) => perform(hosts, each)),
      );
      return { calls, hosts, results: inBatches() };
    });
    for (const { calls, hosts, results } of drawn) {
      const fresh = [createContext(20, 20), createContext(20, 20)];
      const expected = calls.map((each) => {
        BitmapText.configure({ cacheBytes: 16_000_000 });
        return perform(fresh, each);
      });
      expect(results).toEqual(expected);
      expect(hosts.map(bytesOf)).toEqual(fresh.map(bytesOf));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a caller may empty the missing characters of one result, and the next still has them', () => {
  const draw = () =>
    BitmapText.drawTextFromAtlas(hostContext(9, 9), 'L?', 0, 8, tiny, { missingGlyph: 'box' });
  for (let time = 0; time < 4; time++) {
    const { missingChars } = draw().status;
    expect([...missingChars]).toEqual(['?']);
    missingChars.clear();
  }
});

test('a repeated run is composed once, and not cached at all with cacheBytes 0', () => {
  const ctx = hostContext(9, 9);
  const canvasesMadeBy100Draws = () => {
    const before = made.length;
    for (let i = 0; i < 100; i++) BitmapText.drawTextFromAtlas(ctx, 'L', 0, 8, tiny);
    return made.length - before;
  };
  expect([canvasesMadeBy100Draws(), canvasesMadeBy100Draws()]).toEqual([2, 0]);
  BitmapText.configure({ cacheBytes: 0 });
  expect(canvasesMadeBy100Draws()).toBe(0);
});

test("the context's clip, alpha and operation apply, and its state is as before", () => {
  const ctx = hostContext(4, 4);
  ctx.fillRect(0, 0, 4, 4);
  ctx.rect(0, 0, 4, 2);
  ctx.clip();
  ctx.scale(3, 3);
  ctx.globalCompositeOperation = 'destination-out';
  BitmapText.drawTextFromAtlas(ctx, 'T', 0, 4, tiny);
  expect(rowsOf(ctx)).toEqual(['...#', '#.##', '####', '####']);
  expect([ctx.getTransform().a, ctx.globalCompositeOperation]).toEqual([3, 'destination-out']);
});

test('a batch lands under the alpha in force when it returns, run by run', () => {
  const ctx = hostContext(4, 4);
  BitmapText.batch(ctx, () => {
    for (const text of 'iLL') BitmapText.drawTextFromAtlas(ctx, text, 0, 4, tiny);
    ctx.globalAlpha = 0.5;
  });
  expect(pixelAt(ctx, 1, 2)[3]).toBeCloseTo(191.5, -0.5);
});

test('a batch of three labels on a 4K canvas hands over only their pixels', () => {
  const ctx = hostContext(3840, 2160);
  BitmapText.batch(ctx, () => {
    for (const share of [0.01, 0.5, 0.99])
      BitmapText.drawTextFromAtlas(ctx, 'LT', 3840 * share, 2160 * share, tiny);
  });
  expect(Math.max(...made.map(({ width, height }) => width * height))).toBe(15);
});

test('a batch taller than one band, and a run wider than any image, come out whole', () => {
  const [host, own] = [hostContext(3000, 3000), createContext(3000, 3000)];
  const long = 'LTi '.repeat(25_000);
  for (const ctx of [host, own]) {
    BitmapText.batch(ctx, () => {
      for (let y = 0; y < 3010; y += 4)
        BitmapText.drawTextFromAtlas(ctx, long.slice(0, 1300), -y / 9, y, tiny);
    });
    for (let i = 0; i < 3; i++)
      BitmapText.drawTextFromAtlas(ctx, long, -123_456, 9 * i, tiny, { textColor: 'red' });
  }
  expect(bytesOf(host).equals(bytesOf(own))).toBe(true);
});
