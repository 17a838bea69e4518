import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import decompress from 'woff2-encoder/decompress';
import { addFontFace } from '../../dist/font-face-node.js';
import { BitmapText } from '../../dist/node.js';
import { run } from '../support/app.js';
import { arimo, dejavu } from '../support/baking.js';
import { collectionOf, inter, ROBOTO_FLEX, sourceCode } from '../support/font-files.js';
import { ROOT, serve } from '../support/server.js';
import { add, fontOf, fontsource, missingIn, pictureOf, subset, widthOf } from './faces.js';

const TEXT = 'Hamburg';
const pictureAlone = async (file, text = TEXT) => pictureOf(text, await add(`alone ${file}`, file));

test('every kind of source and of wrapper gives the same face', async () => {
  const file = fontsource('lato');
  const bytes = readFileSync(file);
  const server = await serve();
  const url = `${server.url}/${file.slice(ROOT.length)}`;
  const sources = [
    pathToFileURL(file),
    url,
    fetch(url),
    `local(Lato), url("${server.url}/a,b.eot") format("embedded-opentype"), url(${server.url}/gone), url('${url}')`,
    `data:font/woff2;base64,${bytes.toString('base64')}`,
    new DataView(Uint8Array.from([0, ...bytes]).buffer, 1),
    Uint8Array.from(bytes).buffer,
    new Blob([bytes]),
    new Response(bytes),
    fontsource('lato', 'latin', '400-normal.woff'),
  ];
  const fonts = await Promise.all(sources.map((source, i) => add(`F${i}`, source))).finally(server.close);
  expect(new Set(fonts.map((font) => pictureOf(TEXT, font)))).toEqual(new Set([await pictureAlone(file)]));
  expect(server.requested).not.toContain('/a,b.eot');
});

test.each(['"', ''])('a CSS src may hold a data URL of many megabytes, between %j', async (quote) => {
  const padded = Buffer.concat([readFileSync(arimo()), Buffer.alloc(12_000_000)]);
  const font = await add('F', `url(${quote}data:font/ttf;base64,${padded.toString('base64')}${quote})`);
  expect(pictureOf(TEXT, font)).toBe(await pictureAlone(arimo()));
});

test('a family that is spelt in two cases has the faces of both', async () => {
  const bold = fontsource('lato', 'latin', '700-normal.woff2');
  await add('Brand', fontsource('lato'));
  await add('brand', bold, { weight: 700 });
  await add('Bold alone', bold, { weight: 700 });
  expect(pictureOf(TEXT, fontOf('Brand', 40, 700))).toBe(pictureOf(TEXT, fontOf('Bold alone', 40, 700)));
  expect(pictureOf(TEXT, fontOf('brand'))).toBe(await pictureAlone(fontsource('lato')));
});

test('CFF outlines are drawn, as wide as the TrueType ones of the same design', async () => {
  const [cff, trueType] = await Promise.all(
    ['OTF/SourceCodePro-Regular.otf', 'TTF/SourceCodePro-Regular.ttf'].map(async (file) =>
      BitmapText.measureText(TEXT, await add(file, sourceCode(file))),
    ),
  );
  for (const [name, value] of Object.entries(trueType.metrics))
    expect(cff.metrics[name]).toBeCloseTo(value, 0);
});

test("a collection gives the face of the family's name, of the weight, or that is asked for", async () => {
  const collection = collectionOf([arimo(), dejavu(), dejavu('Sans-Bold')]);
  const pictureAs = async (family, descriptors) =>
    pictureOf(TEXT, await add(family, collection, descriptors));
  expect(await pictureAs('First')).toBe(await pictureAlone(arimo()));
  expect(await pictureAs('DejaVu Sans')).toBe(await pictureAlone(dejavu()));
  expect(await pictureAs('Index', { face: 2 })).toBe(await pictureAlone(dejavu('Sans-Bold')));
  // Or the face would join the first one's family.
  BitmapText.unloadAllFonts();
  expect(await pictureAs('dejavu sans', { weight: 700 })).toBe(await pictureAlone(dejavu('Sans-Bold')));
  expect(await pictureAs('Name', { face: 'DejaVuSans-Bold' })).toBe(await pictureAlone(dejavu('Sans-Bold')));
  await expect(pictureAs('None', { face: 7 })).rejects.toThrow(/"None".*no face 7.*Arimo/);
});

describe('faces combine as in CSS', () => {
  test('by weight and style, whatever their files say', async () => {
    const [light, heavy, slanted] = [dejavu('Serif'), dejavu('SansMono'), arimo()];
    await add('F', light, { weight: '100 300' });
    await add('F', heavy, { weight: 'bold' });
    await add('F', slanted, { style: 'italic' });
    expect(pictureOf(TEXT, fontOf('F', 40, 500))).toBe(await pictureAlone(light));
    expect(pictureOf(TEXT, fontOf('F', 40, 600))).toBe(await pictureAlone(heavy));
    expect(pictureOf(TEXT, fontOf('F', 40, 400, 'oblique'))).toBe(await pictureAlone(slanted));
  });

  test('by range, in the order of the calls and not of the files that arrive', async () => {
    const slow = sleep(50, dejavu());
    await Promise.all([add('F', slow), add('F', arimo(), { unicodeRange: 'U+3?, U+41' })]);
    expect(pictureOf('A12', fontOf('F'))).toBe(await pictureAlone(arimo(), 'A12'));
    expect(pictureOf('Bcd', fontOf('F'))).toBe(await pictureAlone(dejavu(), 'Bcd'));
  });

  test('with ems of different units, and outside every range a character is missing', async () => {
    await add('F', dejavu(), { unicodeRange: 'U+20-40' });
    const font = await add('F', fontsource('poppins'), { unicodeRange: 'U+41-7A' });
    expect(widthOf(TEXT, font)).toBeCloseTo(widthOf(TEXT, await add('G', fontsource('poppins'))), 6);
    expect(missingIn('1 a é', font)).toEqual(['é']);
  });

  test('bold and italic are made up, unless the file has them', async () => {
    const regular = await add('F', arimo());
    expect(widthOf('HH', fontOf('F', 48, 'bold'))).toBeCloseTo(1.2 * widthOf('HH', regular) + 4, 6);
    expect(pictureOf(TEXT, fontOf('F', 40, 400, 'italic'))).not.toBe(pictureOf(TEXT, regular));
    const both = await add('G', arimo('700Bold_Italic'));
    expect(pictureOf(TEXT, fontOf('G', 40, 700, 'italic'))).toBe(pictureOf(TEXT, both));
  });

  test('a variable font follows the weight within its range, unless an axis is fixed', async () => {
    const file = inter('wght-normal');
    await add('All', file);
    await add('Some', file, { weight: '300 500' });
    await add('Fixed', file, { variationSettings: '"wght" 900' });
    const at = (family, weight) => widthOf(TEXT, fontOf(family, 40, weight));
    const staticBlack = await add('Black', fontsource('inter', 'latin', '900-normal.woff2'));
    expect(at('All', 900)).toBeCloseTo(widthOf(TEXT, staticBlack), 0);
    expect([at('Some', 100), at('Some', 550), at('Fixed', 400)]).toEqual(
      [300, 500, 900].map((each) => at('All', each)),
    );
    expect(new Set([100, 300, 500, 900].map((weight) => at('All', weight))).size).toBe(4);
  });

  test('width and slant move their axes', async () => {
    const normal = await add('F', ROBOTO_FLEX, { stretch: '25% 151%', style: 'oblique 0deg 10deg' });
    const narrow = await add('G', ROBOTO_FLEX, { stretch: 'condensed' });
    const slanted = await add('H', ROBOTO_FLEX, { variationSettings: '"slnt" -10' });
    expect(widthOf(TEXT, narrow)).toBeLessThan(0.97 * widthOf(TEXT, normal));
    expect(pictureOf(TEXT, fontOf('F', 40, 400, 'oblique'))).toBe(pictureOf(TEXT, slanted));
  });

  test('size and line metrics can be overridden', async () => {
    const overrides = {
      sizeAdjust: '50%',
      ascentOverride: '100%',
      descentOverride: '50%',
      lineGapOverride: '25%',
    };
    const font = await add('F', arimo(), overrides);
    expect(widthOf(TEXT, font)).toBeCloseTo(widthOf(TEXT, await add('G', arimo())) / 2, 6);
    expect(BitmapText.getFontInfo(font)).toMatchObject({ ascent: 20, descent: 10, lineGap: 5 });
  });
});

test('a face that was closed to make room opens as it was, whatever became of the given bytes', async () => {
  const descriptors = { featureSettings: '"tnum"' };
  const bytes = Buffer.from(await decompress(readFileSync(inter('wght-normal'))));
  await add('Twin', bytes, descriptors);
  const expected = pictureOf('Open 1111', fontOf('Twin', 40, 800));
  await add('F', bytes, descriptors);
  bytes.fill(0);
  pictureOf('a', fontOf('F', 40, 800));
  for (let i = 0; i < 40; i++) await add(`Other ${i}`, subset('inter.woff2'));
  expect(pictureOf('Open 1111', fontOf('F', 40, 800))).toBe(expected);
});

describe('release', () => {
  test('takes out one face, and twice does no more', async () => {
    const first = await addFontFace('F', dejavu());
    const second = await addFontFace('F', arimo());
    expect(first.family).toBe('F');
    expect(pictureOf(TEXT, fontOf('F'))).toBe(await pictureAlone(arimo()));
    second.release();
    second.release();
    expect(pictureOf(TEXT, fontOf('F'))).toBe(await pictureAlone(dejavu()));
    first.release();
    expect(BitmapText.measureText(TEXT, fontOf('F')).status.code).toBe(1);
  });

  test('frees the heap, even while the handle and a layout are kept', async () => {
    const script = `
      import { addFontFace } from './dist/font-face-node.js';
      import { layoutText } from './dist/layout.js';
      import { FontProperties } from './dist/node.js';
      const heaps = [];
      WebAssembly.Instance = class extends WebAssembly.Instance {
        constructor(...args) {
          super(...args);
          if (this.exports.memory) heaps.push(new WeakRef(this.exports.memory));
        }
      };
      async function countHeaps() {
        await new Promise((resolve) => setTimeout(resolve));
        gc();
        return heaps.filter((heap) => heap.deref()).length;
      }
      globalThis.face = await addFontFace('F', ${JSON.stringify(dejavu())});
      globalThis.layout = layoutText('one two', new FontProperties(1, 'F', null, null, 20));
      const before = await countHeaps();
      face.release();
      console.log(before, await countHeaps());`;
    const { stdout } = await run(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
      cwd: ROOT,
    });
    expect(stdout).toBe('1 0\n');
  });
});
