import { readFileSync } from 'node:fs';
import { brotliCompressSync, constants } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { addFontFace, useHarfBuzz } from '../../dist/font-face-node.js';
import { BitmapText, Canvas } from '../../dist/node.js';
import { arimo, dejavu } from '../support/baking.js';
import { bdfOf, recordsOf } from '../support/font-files.js';
import { serve } from '../support/server.js';
import { add, fontOf, fontsource, pictureOf, subset, widthOf } from './faces.js';

const server = await serve({
  intercept(path, response) {
    if (path === '/broken')
      response.writeHead(200, { 'content-length': 9999 }).write('wOF2', () => response.destroy());
    return path === '/broken' || path === '/stalled';
  },
});
afterAll(() => server.close());

const half = (file) => readFileSync(file).subarray(0, readFileSync(file).length >> 1);

function damagedGlyphs() {
  const bytes = readFileSync(dejavu());
  bytes[bytes.readUInt32BE(recordsOf(bytes).get('glyf') + 8) + 100] ^= 1;
  return bytes;
}

/** A WOFF2 with one table, which says that it has `length` bytes, as five digits of base 128. */
function woff2Of(length, packed) {
  const header = Buffer.alloc(48);
  header.write('wOF2\0\x01', 'latin1');
  header.writeUInt16BE(1, 12);
  header.writeUInt32BE(packed.length, 20);
  const digits = [28, 21, 14, 7].map((shift) => (length >>> shift) | 128).concat(length & 127);
  return Buffer.concat([header, Buffer.from([0, ...digits]), packed]);
}

const ZEROS = brotliCompressSync(Buffer.alloc(2 ** 24), { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
const endless = () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(MEGABYTES) }));
const MEGABYTES = new Uint8Array(2 ** 24);

describe('a failure names the family and the cause, and changes no font', () => {
  test.each([
    ['a cut TTF', () => half(dejavu()), /cut short/],
    ['a cut WOFF', () => half(fontsource('lato', 'latin', '400-normal.woff')), /cut short/],
    ['a cut WOFF2', () => half(fontsource('lato')), /cut short/],
    ['a damaged table', damagedGlyphs, /"glyf" table does not match its checksum.*ignoreChecksums/],
    ['no bytes', () => new Uint8Array(0), /empty/],
    ['a bitmap font', () => Buffer.from(bdfOf()), /BDF font, which does not scale/],
    ['a page', () => `${server.url}/`, /127\.0\.0\.1.*web page/],
    ['a page after a byte order mark', () => Buffer.from('\ufeff\n<!-- app -->\n<html>'), /web page/],
    ['a style sheet', () => Buffer.from('/* latin */\n@font-face {}'), /style sheet/],
    ["a server's error", () => Buffer.from('<?xml version="1.0"?><Error/>'), /XML or JSON/],
    ['an upload', () => new File(['{ "error": 1 }'], 'mine.ttf'), /mine\.ttf.*XML or JSON/],
    ['a 404', () => `${server.url}/gone.woff2`, /gone\.woff2.*404/],
    ['a response that failed', () => new Response('', { status: 503 }), /503/],
    ['a broken connection', () => `${server.url}/broken`, /request failed/],
    ['no such file', () => 'gone.ttf', /gone\.ttf.*no such file/],
    ['a folder', () => 'test', /folder/],
    ['a number', () => 7, /not a URL, bytes/],
    ['a request', () => new Request(server.url), /not a URL, bytes/],
    ['a list', () => ['a.ttf'], /not a URL, bytes/],
    ['local()', () => 'local("Arial")', /local\(Arial\)/],
    ['an endless body', endless, /limit of 128 MB/],
    ['a WOFF2 that claims too much', () => woff2Of(2 ** 28, ZEROS), /limit of 128 MB/],
    ['a WOFF2 that holds more than it claims', () => woff2Of(1000, ZEROS), /damaged/],
  ])('%s', async (_, sourceOf, cause) => {
    const font = await add('Kept', arimo());
    const before = pictureOf('Hamburg', font);
    for (const family of ['Kept', 'New']) {
      const { message } = await addFontFace(family, sourceOf()).catch((error) => error);
      expect(message).toContain(`"${family}"`);
      expect(message).toMatch(cause);
    }
    expect(pictureOf('Hamburg', font)).toBe(before);
    expect(BitmapText.hasFont(fontOf('New'))).toBe(false);
  });

  test.each([
    [{ weight: 'heavy' }, 'weight'],
    [{ weight: '100 200 300' }, 'weight'],
    [{ style: 'slanted' }, 'style'],
    [{ stretch: '75' }, 'stretch'],
    [{ unicodeRange: 'U+50-40' }, 'U+50-40'],
    [{ featureSettings: '"tabular"' }, 'featureSettings'],
    [{ variationSettings: '"wght"' }, 'variationSettings'],
    [{ sizeAdjust: '0%' }, 'sizeAdjust'],
    [{ face: 3 }, 'no face 3'],
    [{ language: 'русский' }, 'language'],
  ])('%j', async (descriptors, name) => {
    const { message } = await addFontFace('New', arimo(), descriptors).catch((error) => error);
    expect(message).toContain('"New"');
    expect(message).toContain(name);
  });
});

test('the default family is the first that was asked for and did not fail', async () => {
  await expect(addFontFace('Failed', 'gone.ttf')).rejects.toThrow();
  let arrive;
  const slow = add(
    'Slow',
    new Promise((resolve) => {
      arrive = resolve;
    }),
  );
  await expect(addFontFace('Slow', 'gone.ttf')).rejects.toThrow();
  await add('Quick', dejavu());
  await add('Failed', dejavu());
  arrive(arimo());
  const font = await slow;
  const ctx = new Canvas(1, 1).getContext('2d');
  ctx.font = '40px cursive';
  expect(ctx.measureText('Hamburg').width).toBeCloseTo(widthOf('Hamburg', font), 6);
});

test('a stale checksum can be let through', async () => {
  const font = await add('F', damagedGlyphs(), { ignoreChecksums: true });
  expect(pictureOf('Hamburg', font)).toBe(pictureOf('Hamburg', await add('G', dejavu())));
});

test('a signal stops a request or a body that stalls, and one that has aborted adds nothing', async () => {
  const reason = new Error('enough');
  const controller = new AbortController();
  const { signal } = controller;
  const stalled = [`${server.url}/stalled`, new Response(new ReadableStream())];
  const outcomes = stalled.map((source) => addFontFace('F', source, { signal }).catch((error) => error));
  await vi.waitFor(() => expect(server.requested).toContain('/stalled'));
  controller.abort(reason);
  expect(await Promise.all(outcomes)).toEqual([reason, reason]);
  await expect(addFontFace('F', arimo(), { signal })).rejects.toBe(reason);
  expect(BitmapText.hasFont(fontOf('F'))).toBe(false);
});

test('useHarfBuzz takes only a compiled module', () => {
  expect(() => useHarfBuzz(new Uint8Array(8))).toThrow('expected a WebAssembly.Module');
});

test('a font with random bytes changed is refused by name, or draws', async () => {
  const { default: decompress } = await import('woff2-encoder/decompress');
  const packed = ['inter', 'paints', 'khmer', 'emoji'].map((name) => readFileSync(subset(`${name}.woff2`)));
  const files = [...packed];
  for (const file of packed) files.push(Uint8Array.from(await decompress(file)));
  const ctx = new Canvas(200, 60).getContext('2d');
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 20 });
  const property = fc.asyncProperty(fc.constantFrom(...files), changes, async (file, list) => {
    const bytes = Uint8Array.from(file);
    for (const [at, value] of list) bytes[at % bytes.length] = value;
    const face = await addFontFace('F', bytes, { ignoreChecksums: true }).catch((error) => error);
    if (face instanceof Error) return /^Cannot add the font "F": (it|its) /.test(face.message);
    const text = 'AVATAR 0123 GHab ស្ត្រី 👩‍🚀';
    const result = BitmapText.drawTextFromAtlas(ctx, text, 4, 40, fontOf('F', 20, 600), {
      missingGlyph: 'box',
    });
    face.release();
    return result.rendered;
  });
  await fc.assert(property, {
    numRuns: Number(process.env.FUZZ_RUNS ?? 150),
    seed: process.env.FUZZ_RUNS ? undefined : 1,
  });
});
