import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { buildFonts } from '../../dist/builder-node.js';
import { decodeImage, exportFont, exportMsdf, importFont, readAssets } from '../../dist/formats-node.js';
import { FontProperties } from '../../dist/node.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { bdfOf } from '../support/font-files.js';
import { builtFont, drawn, shapeOf } from '../support/font-models.js';
import { createProject } from '../support/project.js';
import { ROOT, serve } from '../support/server.js';
import { specWith } from '../support/specs.js';

const { resolve } = createRequire(import.meta.url);
const sized = (family, size) => new FontProperties(1, family, 'normal', 'normal', size);
const median = (values) => values.toSorted((a, b) => a - b)[1];

/** An export's records, and each pixel of its one page. */
async function fieldsOf(font, size, options) {
  const [descriptor, png] = Object.values(await exportMsdf(font, sized('F', size), 'bmfont-json', options));
  const page = decodeImage(png, 'page');
  const rgbaAt = (x, y) => [...page.data.subarray((y * page.width + x) * 4).subarray(0, 4)];
  return { ...JSON.parse(Buffer.from(descriptor)), page, rgbaAt };
}

/** A font of one glyph, from rectangles in an em of 16. */
function fontOfRectangles(...rectangles) {
  const path = {
    verbs: rectangles.flatMap(() => [0, 1, 1, 1]),
    points: rectangles.flatMap(([left, top, right, bottom]) => [
      left,
      top,
      right,
      top,
      right,
      bottom,
      left,
      bottom,
    ]),
  };
  const glyph = { text: 'L', advance: 14, left: 0, top: -12, width: 12, height: 12, drawing: { path } };
  const line = { ascent: 14, descent: 2, lineGap: 0 };
  return { unitsPerEm: 16, line, glyphs: [glyph], kerning: { columns: 1, values: [0] } };
}

test('the median is the distance to the nearest side, also past a corner and where contours overlap', async () => {
  const { chars, distanceField, rgbaAt } = await fieldsOf(
    fontOfRectangles([0, -12, 6, 0], [0, -6, 12, 0]),
    16,
  );
  expect(distanceField).toEqual({ fieldType: 'msdf', distanceRange: 8 });
  expect(chars).toMatchObject([{ id: 76, width: 20, height: 20, xoffset: -4, yoffset: -2, xadvance: 14 }]);
  const insideBy = (x, y) =>
    (median(rgbaAt(chars[0].x + x + 4, chars[0].y + y + 16).slice(0, 3)) / 255 - 0.5) * 8;
  expect(insideBy(0, -9)).toBeCloseTo(0.5, 1);
  expect(insideBy(-3, -9)).toBeCloseTo(-2.5, 1);
  // A single channel would have the 3.5 px to the corner itself.
  expect(insideBy(-3, -15)).toBeCloseTo(-2.5, 1);
  // Beside the edges that each rectangle has inside the other.
  expect(insideBy(2, -6)).toBeCloseTo(2.5, 1);
  expect(insideBy(6, -3)).toBeCloseTo(2.5, 1);
});

test('pages are opaque, and black around the glyphs', async () => {
  const { page, rgbaAt } = await fieldsOf(fontOfRectangles([0, -12, 12, 0]), 16, { padding: 2 });
  expect(page.data.filter((alpha, i) => i % 4 === 3 && alpha < 255)).toHaveLength(0);
  expect(rgbaAt(0, 0)).toEqual([0, 0, 0, 255]);
});

test.each([
  ['a variable font', '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2', { weights: 900 }],
  ['cubic curves', 'source-code-pro/VF/SourceCodeVF-Upright.otf', { weights: 800 }],
  ['a slanted font', 'dejavu-fonts-ttf/ttf/DejaVuSerif.ttf', { slant: 12 }],
])('%s has no holes and no specks', async (_, file, look) => {
  const text = 'ABHRtx&@#4ç';
  const fontSets = [{ families: 'F', sizes: 'any', characters: { text }, ...look }];
  const [source] = readAssets((await buildFonts({ fonts: { F: resolve(file) }, fontSets })).files);
  const { chars, common, rgbaAt } = await fieldsOf(source.font, 40);
  drawn(source, text);
  const large = new FontProperties(1, 'F', 'normal', source.properties.fontWeight, 40);
  for (const { id, x, y, width, height, xoffset, yoffset } of chars.filter((char) => char.width)) {
    const character = String.fromCodePoint(id);
    const ours = drawn(large, character, { width, height, x: -xoffset, baseline: common.base - yoffset });
    const wrong = Array.from({ length: width * height }, (_, i) => i).filter((i) => {
      const value = median(rgbaAt(x + (i % width), y + Math.floor(i / width)).slice(0, 3));
      return (ours[i * 4 + 3] === 255 && value < 132) || (ours[i * 4 + 3] === 0 && value > 124);
    });
    expect(wrong, character).toEqual([]);
  }
});

test('a font of pixels, another format and the call that cannot wait are refused', async () => {
  const { font, properties } = await builtFont({ characters: 'U+0041' });
  await expect(exportMsdf(font, properties, 'bmfont-xml')).rejects.toThrow('DejaVu Sans has only pixels');
  await expect(exportMsdf(font, properties, 'c')).rejects.toThrow('Invalid format: "c"');
  expect(() => exportFont(font, properties, 'bmfont-xml', { msdf: true })).toThrow('exportMsdf');
});

test.each(['bmfont-binary', 'sheet'])('our own %s is not imported again', async (format) => {
  const files = await exportMsdf(fontOfRectangles([0, -12, 12, 0]), sized('F', 16), format);
  const [file] = Object.keys(files);
  await expect(importFont(files[file], { file, readBeside: (path) => files[path] })).rejects.toThrow(
    'distance field font (msdf)',
  );
});

test('no file holds msdfgen but its own, and none imports that before an export', () => {
  const dist = join(ROOT, 'dist');
  const scripts = readdirSync(dist).filter((name) => name.endsWith('.js'));
  const having = (pattern) => scripts.filter((name) => pattern.test(readFileSync(join(dist, name), 'utf8')));
  expect(having(/generateMSDFWithOverlapFix/)).toEqual(['msdfgen.js']);
  expect(having(/(from|import) ?["'][^"']*msdfgen\.js/)).toEqual([]);
});

describe('the command line', () => {
  const SET = { sizes: 'any', characters: 'U+0041-0056', outline: 2 };
  const FONT = ['--font', 'DejaVu Sans', '--characters', 'U+0041-0056'];

  test('gives the same MSDF from a font, a scalable spec and its assets, at 42 px by default', async () => {
    const project = createProject({ 'spec.json': specWith(SET) });
    await project.run('build', 'spec.json');
    for (const [out, source] of Object.entries({
      a: FONT,
      b: ['spec.json'],
      c: ['font-assets', '--size', '42'],
    })) {
      const { stdout } = await project.run('export', ...source, '-f', 'bmfont-text', '--msdf', '--out', out);
      expect(`${stdout}`.trim()).toBe(join(out, 'DejaVu_Sans-42.fnt'));
    }
    expect(project.snapshot('b')).toEqual(project.snapshot('a'));
    expect(project.snapshot('c')).toEqual(project.snapshot('a'));
    expect(`${project.read('a/DejaVu_Sans-42.fnt')}`).toMatch(/^kerning first=65 second=86 amount=-3$/m);
  });

  test('exports a scalable set at each size asked for, with the pixels that the runtime draws', async () => {
    const project = createProject({ 'spec.json': specWith(SET) });
    await project.run(
      'export',
      'spec.json',
      '--size',
      '20',
      '30',
      '-f',
      'bmfont-text',
      '--color',
      'red',
      '--outline-color',
      'blue',
    );
    expect(project.list('font-export').filter((name) => name.endsWith('.fnt'))).toHaveLength(2);
    const read = (name) => project.read(`font-export/${name}`);
    const back = await importFont(read('DejaVu_Sans-30.fnt'), {
      file: 'a.fnt',
      family: 'Back',
      readBeside: read,
    });
    drawn(await builtFont(SET), 'R');
    const options = { textColor: 'red', outlineColor: 'blue', exact: false };
    expect(drawn(back, 'R')).toEqual(drawn(sized('DejaVu Sans', 30), 'R', options));
    expect(shapeOf(back).kerning.AV).toBe(-2);
  });

  test('says that a bitmap font has no outlines', async () => {
    const { stderr } = await createProject({ 'a.bdf': bdfOf() }).run(
      'export',
      'a.bdf',
      '-f',
      'sheet',
      '--msdf',
    );
    expect(stderr).toContain('--msdf needs outlines, and Stripes is a bitmap font');
  });

  test.each([
    [['spec.json', '-f', 'sheet'], /a spec has scalable fonts; give --size/],
    [[...FONT, '--size', 'any', '-f', 'sheet'], /--size any is for build/],
    [[...FONT, '-f', 'tigr', '--msdf'], /--format tigr cannot hold multi-channel/],
    [[...FONT, '-f', 'sheet', '--msdf', '--sdf'], /cannot go together/],
  ])('refuses %j', async (args, message) => {
    const project = createProject({ 'spec.json': specWith(SET) });
    expect(await project.run('export', ...args)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(existsSync(project.path('font-export'))).toBe(false);
  });
});

const APP = `
import { FontProperties } from 'bitmaptext';
import { exportMsdf } from 'bitmaptext/formats';
export async function run(font) {
  const files = await exportMsdf(font, new FontProperties(1, 'F', 'normal', 'normal', 19), 'bmfont-xml');
  return Object.values(files).map((bytes) => [...bytes]);
}`;

test.runIf(hasBrowser('Firefox'))(
  'a bundled app makes the files that Node makes, and fetches msdfgen only then',
  async () => {
    const project = createProject();
    const stdin = { contents: APP, resolveDir: ROOT };
    await build({ stdin, bundle: true, splitting: true, format: 'esm', outdir: project.path() });
    const server = await serve({ folders: { '/app/': project.path() } });
    onTestFinished(() => server.close());
    const browser = await launch('Firefox');
    onTestFinished(() => browser.close());
    const page = await openPage(browser, server.url);
    await page.evaluate("import('/app/stdin.js').then((app) => { window.run = app.run; })");
    expect(server.requested.join()).not.toContain('msdfgen');

    const font = fontOfRectangles([0, -12, 6, 0], [0, -6, 12, 0]);
    const files = await exportMsdf(font, sized('F', 19), 'bmfont-xml');
    expect(await page.evaluate((given) => window.run(given), font)).toEqual(
      Object.values(files).map((bytes) => [...bytes]),
    );
    expect(server.requested.join()).toContain('msdfgen');
  },
);
