import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { exportFont } from '../../dist/formats-node.js';
import { FontProperties } from '../../dist/node.js';
import { addScripts, hasBrowser, launch, openPage, SOFTWARE_WEBGL } from '../support/browsers.js';
import { builtFont, differences, drawn } from '../support/font-models.js';
import { createProject } from '../support/project.js';
import { serve } from '../support/server.js';
import { specWith } from '../support/specs.js';

const [WIDTH, HEIGHT] = [600, 160];
const TEXT = 'AVATAR, To jé';

/** The alpha of some RGBA, cropped to the pixels that are at least half covered. */
function inkOf(pixels) {
  const inked = new Set();
  for (let i = 0; i < WIDTH * HEIGHT; i++) if (pixels[i * 4 + 3] > 127) inked.add(i);
  const [xs, ys] = [Array.from(inked, (i) => i % WIDTH), Array.from(inked, (i) => Math.floor(i / WIDTH))];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const spots = new Set(Array.from(inked, (i) => i - top * WIDTH - left));
  return { width: Math.max(...xs) - left + 1, height: Math.max(...ys) - top + 1, spots };
}

/** Shared ink as a share of all ink: 1 for the same shape. */
function likeness({ spots: a }, { spots: b }) {
  const shared = [...a].filter((spot) => b.has(spot)).length;
  return shared / (a.size + b.size - shared);
}

async function outlineAt(size, text) {
  const source = await builtFont({ sizes: [size], antialias: 'gray', hinting: 'none', characters: { text } });
  return inkOf(drawn(source, text, { width: WIDTH, height: HEIGHT, baseline: 120 }));
}

describe.runIf(hasBrowser('Chromium'))('in Chromium', () => {
  let browser;
  beforeAll(async () => {
    browser = await launch('Chromium', SOFTWARE_WEBGL);
  });
  afterAll(() => browser?.close());

  async function pageWith(folder) {
    const server = await serve({ folders: { '/export/': folder } });
    const page = await openPage(browser, server.url);
    onTestFinished(async () => {
      await page.close();
      await server.close();
    });
    return { page, server };
  }

  /** In black by default, since PixiJS thickens a distance field's light colours by a gamma. */
  async function drawnByPixi(folder, file, text, fontSize, { fill = 'black', size = [WIDTH, HEIGHT] } = {}) {
    const { page } = await pageWith(folder);
    await addScripts(page, '/node_modules/pixi.js/dist/pixi.min.js');
    const pixels = await page.evaluate(
      async (url, text, fontSize, fill, [width, height]) => {
        const renderer = await PIXI.autoDetectRenderer({
          preference: 'webgl',
          width,
          height,
          backgroundAlpha: 0,
        });
        const { fontFamily } = await PIXI.Assets.load(url);
        const stage = new PIXI.Container();
        stage.addChild(new PIXI.BitmapText({ text, x: 10, y: 10, style: { fontFamily, fontSize, fill } }));
        renderer.render(stage);
        const copy = new OffscreenCanvas(width, height).getContext('2d');
        copy.drawImage(renderer.canvas, 0, 0);
        return [...copy.getImageData(0, 0, width, height).data];
      },
      `/export/${file}`,
      text,
      fontSize,
      fill,
      size,
    );
    expect(page.errors).toEqual([]);
    return pixels;
  }

  test.each(['bmfont-text', 'bmfont-xml'])('PixiJS draws %s with the pixels that we draw', async (format) => {
    const text = `${TEXT} 😀`;
    const source = await builtFont({ sizes: [24], characters: ['default', { text }] });
    const files = exportFont(source.font, source.properties, format, { pageSize: 128 });
    const pixels = await drawnByPixi(createProject(files).path(), Object.keys(files)[0], text, 24);
    const ours = drawn(source, text, { width: WIDTH, height: HEIGHT });
    expect(inkOf(pixels)).toEqual(inkOf(ours));
    expect(new Set(pixels)).toEqual(new Set([0, 255]));
  });

  test('PixiJS draws a distance field at three times its size, true to the outline and sharp', async () => {
    const project = createProject();
    await project.run(
      'export',
      '--font',
      'DejaVu Sans',
      '--size',
      '40',
      '--characters',
      'ascii',
      '-f',
      'bmfont-xml',
      '--sdf',
    );
    const pixels = await drawnByPixi(project.path('font-export'), 'DejaVu_Sans-40.xml', 'R', 120);
    const ink = inkOf(pixels);
    expect(likeness(ink, await outlineAt(120, 'R'))).toBeGreaterThan(0.9);
    const soft = pixels.filter((value, i) => i % 4 === 3 && value > 16 && value < 240);
    expect(soft.length).toBeLessThan(ink.spots.size / 4);
  });

  test('PixiJS draws a gradient font with the colours that we draw', async () => {
    const set = { sizes: [40], antialias: 'gray', characters: 'ascii', fill: { gradient: ['#fd0', '#f06'] } };
    const project = createProject({ 'spec.json': specWith(set) });
    await project.run('export', 'spec.json', '-f', 'bmfont-xml');
    const text = 'High score';
    const pixels = await drawnByPixi(project.path('font-export'), 'DejaVu_Sans-40.xml', text, 40, {
      fill: 'white',
    });
    const ours = drawn(await builtFont(set), text, { width: WIDTH, height: HEIGHT });
    const opaqueColors = (rgba) => [...rgba].filter((_, i) => rgba[i | 3] === 255);
    expect(new Set(opaqueColors(pixels)).size).toBeGreaterThan(40);
    expect(differences(opaqueColors(pixels), opaqueColors(ours))).toBe(0);
  });

  test('PixiJS draws an MSDF at eight times its size with the corners of our own rasterizer, which one channel rounds', async () => {
    const [size, zoom, side, letter] = [32, 8, 360, 'K'];
    const scalable = await builtFont({ sizes: 'any', characters: { text: letter } });
    const project = createProject();
    const missedBy = {};
    for (const kind of ['msdf', 'sdf']) {
      const font = ['--font', 'DejaVu Sans', '--size', `${size}`, '--characters', `text:${letter}`];
      await project.run('export', ...font, '-f', 'bmfont-xml', `--${kind}`, '--out', kind);
      const pixels = await drawnByPixi(project.path(kind), 'DejaVu_Sans-32.xml', letter, size * zoom, {
        size: [side, side],
      });
      // PixiJS puts the first baseline one line below the top.
      const base = +/lineHeight="(\d+)"/.exec(project.read(`${kind}/DejaVu_Sans-32.xml`))[1];
      drawn(scalable, letter);
      const large = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', size * zoom);
      const ours = drawn(large, letter, { width: side, height: side, baseline: 10 + base * zoom });
      const alphas = (rgba) => [...rgba].filter((_, i) => i % 4 === 3);
      missedBy[kind] = differences(alphas(pixels), alphas(ours), 127);
    }
    expect(missedBy.msdf).toBeLessThan(5);
    expect(missedBy.sdf).toBeGreaterThan(30);
  });

  test('MapLibre GL draws a label from our ranges', async () => {
    const project = createProject();
    const text = 'HЖ';
    await project.run('export', '--font', 'DejaVu Sans', '--characters', 'latin1,cyrillic', '-f', 'pbf');
    const { page, server } = await pageWith(project.path('font-export'));
    const asked = [];
    page.on('request', (request) => asked.push(request.url()));
    await page.addStyleTag({ url: '/node_modules/maplibre-gl/dist/maplibre-gl.css' });
    await page.evaluate(
      "import('/node_modules/maplibre-gl/dist/maplibre-gl.mjs').then((module) => { window.maplibre = module; })",
    );
    const pixels = await page.evaluate(
      async (text, width, height) => {
        const container = document.body.appendChild(document.createElement('div'));
        container.style.cssText = `width: ${width}px; height: ${height}px`;
        const layout = { 'text-field': text, 'text-font': ['DejaVu Sans'], 'text-size': 96 };
        const map = new maplibre.Map({
          container,
          zoom: 2,
          fadeDuration: 0,
          canvasContextAttributes: { preserveDrawingBuffer: true },
          style: {
            version: 8,
            glyphs: `${location.origin}/export/{fontstack}/{range}.pbf`,
            sources: { spot: { type: 'geojson', data: { type: 'Point', coordinates: [1, 1] } } },
            layers: [{ id: 'label', type: 'symbol', source: 'spot', layout }],
          },
        });
        await new Promise((resolve, reject) => {
          map.once('idle', resolve);
          map.once('error', ({ error }) => reject(error));
        });
        const copy = new OffscreenCanvas(width, height).getContext('2d');
        copy.drawImage(map.getCanvas(), 0, 0);
        return [...copy.getImageData(0, 0, width, height).data];
      },
      text,
      WIDTH,
      HEIGHT,
    );
    expect(server.requested.filter((path) => path.endsWith('.pbf')).sort()).toEqual([
      '/export/DejaVu Sans/0-255.pbf',
      '/export/DejaVu Sans/1024-1279.pbf',
    ]);
    expect(asked.filter((url) => !url.startsWith(server.url) && !/^(blob|data):/.test(url))).toEqual([]);
    expect(page.errors).toEqual([]);
    const [ink, outline] = [inkOf(pixels), await outlineAt(96, text)];
    expect(Math.abs(ink.width - outline.width) + Math.abs(ink.height - outline.height)).toBeLessThan(6);
    expect(likeness(ink, outline)).toBeGreaterThan(0.85);
  });
});
