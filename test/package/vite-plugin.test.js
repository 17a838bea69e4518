import * as vite from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import bitmaptext from '../../dist/vite.js';
import { alphaDrawnBy, alphaOnPage, createApp } from '../support/app.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { dejaVu } from '../support/project.js';

const specWith = (keys) => ({
  fonts: { Body: 'site.css' },
  fontSets: [{ families: ['Body'], sizes: 'any', characters: { text: 'Helo' }, ...keys }],
});
const FILES = {
  'fonts.json': specWith(),
  'site.css': '@font-face { font-family: Body; src: url(body.ttf) }',
  'body.ttf': dejaVu('DejaVuSerif'),
  'index.html': '<body><script type="module" src="/main.js"></script>',
  'font.js': `
    import { BitmapText, FontProperties } from 'bitmaptext';
    import 'virtual:bitmaptext';
    export const font = new FontProperties(1, 'Body', 'normal', 'normal', 30);
    await BitmapText.loadFont(font);
    export const { width } = BitmapText.measureText('Hello', font).metrics;`,
  'main.js': `
    import { BitmapText } from 'bitmaptext';
    import { font } from './font.js';
    BitmapText.drawTextFromAtlas(document.body.appendChild(document.createElement('canvas')).getContext('2d'), 'Hello', 5, 50, font);`,
};

function configOf(project, options) {
  const log = [];
  const add = (line) => log.push(line);
  const customLogger = { ...vite.createLogger('silent'), info: add, warn: add, error: add };
  const server = { host: '127.0.0.1', port: 0, fs: { strict: false } };
  return {
    log,
    config: { root: project.path(), configFile: false, customLogger, server, plugins: [bitmaptext(options)] },
  };
}

async function startVite(project, options) {
  const { log, config } = configOf(project, options);
  const server = await (await vite.createServer(config)).listen();
  onTestFinished(() => server.close());
  return { server, log };
}

test.runIf(hasBrowser('Chromium'))('a change shows in the page, and a mistake in the overlay', async () => {
  const project = createApp(FILES);
  const { server } = await startVite(project);
  const browser = await launch('Chromium');
  onTestFinished(() => browser.close());
  const page = await openPage(browser, server.resolvedUrls.local[0]);
  const patiently = { timeout: 60_000, interval: 200 };

  const seen = new Set();
  async function expectPageToFollow() {
    const expected = await alphaDrawnBy(project, 300, 150, (ctx, { BitmapText, FontProperties }) =>
      BitmapText.drawTextFromAtlas(
        ctx,
        'Hello',
        5,
        50,
        new FontProperties(1, 'Body', 'normal', 'normal', 30),
      ),
    );
    expect(seen).not.toContain(expected.join());
    seen.add(expected.join());
    await expect.poll(async () => (await alphaOnPage(page)).join() === expected.join(), patiently).toBe(true);
  }
  const overlay = () =>
    page.evaluate(() => document.querySelector('vite-error-overlay')?.shadowRoot.textContent ?? '');

  await expectPageToFollow();
  project.write('body.ttf', dejaVu('DejaVuSans'));
  await expectPageToFollow();
  project.write('fonts.json', specWith({ wieghts: [700] }));
  await expect.poll(overlay, patiently).toMatch(/fonts.json: .*did you mean 'weights'/);
  project.write('fonts.json', specWith({ slant: 20 }));
  await expectPageToFollow();
  expect(await overlay()).toBe('');

  await server.restart();
  project.write('body.ttf', 'not a font');
  await page.goto(server.resolvedUrls.local[0]).catch(() => {});
  await expect.poll(overlay, patiently).toContain('Cannot read the font');
});

test('it serves server-side rendering, and a second start builds nothing', async () => {
  const project = createApp(FILES);
  for (const expected of [['bitmaptext: built 1 font'], []]) {
    const { server, log } = await startVite(project, { spec: specWith() });
    expect((await server.ssrLoadModule('/font.js')).width).toBeGreaterThan(60);
    expect(log.filter((line) => line.startsWith('bitmaptext'))).toEqual(expected);
    await server.close();
  }
});

test('a mistake fails a build, with its cause', async () => {
  const project = createApp({ ...FILES, 'site.css': '@font-face { font-family: Body; src: url(gone.ttf) }' });
  await expect(vite.build(configOf(project).config)).rejects.toThrow('there is no file gone.ttf');
  expect(() => bitmaptext({ specs: 'fonts.json' })).toThrow(/specs/);
});
