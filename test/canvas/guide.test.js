// The examples of the drop-in's two pages, run in a project that has the package installed.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf } from '../support/manual.js';
import { needs } from '../support/needs.js';
import { createProject } from '../support/project.js';
import { ROOT, serve } from '../support/server.js';
import { fontConfig, hasChromiumWithLiberation, WITH_DEJAVU, WITH_LIBERATION } from './installed-fonts.js';

const run = promisify(execFile);
const [PLAYWRIGHT, PUPPETEER, WORKER, SERVER] = blocksOf('docs/guides/screenshot-tests.md', 'js');

function createReadersProject(files) {
  const project = createProject(files);
  mkdirSync(project.path('node_modules'));
  symlinkSync(ROOT, project.path('node_modules/bitmaptext'));
  for (const name of ['@napi-rs', 'chart.js', 'playwright-core', 'puppeteer-core']) {
    symlinkSync(join(ROOT, 'node_modules', name), project.path('node_modules', name));
  }
  return project;
}

/** What a recipe writes on a machine with some fonts. */
async function pictureBy(recipe, fonts, url = '') {
  const project = createReadersProject({ 'recipe.mjs': recipe });
  project.write('fonts.conf', fontConfig(fonts, project.path('font-cache')));
  const env = { ...process.env, FONTCONFIG_FILE: project.path('fonts.conf') };
  await run(process.execPath, ['recipe.mjs', url, 'chart.png'], { cwd: project.path(), env });
  return project.read('chart.png').toString('base64');
}

const DRAW = `const ctx = canvas.getContext('2d'); ctx.font = '20px Arial'; ctx.fillText('Revenue, €', 10, 40);`;
const FILES = {
  '/blank.html': '<canvas></canvas>',
  '/page.html': `<canvas></canvas><script>const canvas = document.querySelector('canvas'); ${DRAW}</script>`,
  '/worker.html': `<canvas></canvas><script>
    const canvas = document.querySelector('canvas');
    new Worker('chart-worker.js').onmessage = ({ data }) => {
      canvas.getContext('2d').drawImage(data, 0, 0);
      canvas.className = 'drawn';
    };</script>`,
  '/chart-worker.js': `const canvas = new OffscreenCanvas(300, 150); ${DRAW} postMessage(canvas.transferToImageBitmap());`,
};

const hasDebiansChromium = () =>
  hasChromiumWithLiberation() && needs('/usr/bin/chromium', existsSync('/usr/bin/chromium'));

describe.runIf(hasDebiansChromium())('in Chromium', () => {
  let server;
  beforeAll(async () => {
    const typeOf = (path) => `text/${path.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`;
    server = await serve({
      intercept: (path, response) =>
        FILES[path] && response.writeHead(200, { 'content-type': typeOf(path) }).end(FILES[path]),
    });
  });
  afterAll(() => server.close());

  test('the recipes for Playwright draw the same on two machines, in a page and in a worker', async () => {
    const inPage = await pictureBy(PLAYWRIGHT, WITH_LIBERATION, `${server.url}/page.html`);
    expect(await pictureBy(WORKER, WITH_DEJAVU, `${server.url}/worker.html`)).toBe(inPage);
    expect(await pictureBy(PLAYWRIGHT, WITH_LIBERATION, `${server.url}/blank.html`)).not.toBe(inPage);
  });

  test('the recipe for Puppeteer draws the same chart on two machines', async () => {
    const url = `${server.url}/test/canvas/clients/chartjs.html`;
    const picture = await pictureBy(PUPPETEER, WITH_LIBERATION, url);
    expect(await pictureBy(PUPPETEER, WITH_DEJAVU, url)).toBe(picture);
    expect(picture.length).toBeGreaterThan(20_000);
  });
});

test("the server's recipe draws its chart without the host's text", async () => {
  const picture = await pictureBy(SERVER, '');
  expect(await pictureBy(SERVER, WITH_DEJAVU)).toBe(picture);
  expect(await pictureBy(SERVER.replace(/^BitmapTextCanvas.*/m, ''), WITH_DEJAVU)).not.toBe(picture);
});

test("the reference's spec, command and program run, with no warning", async () => {
  const [[spec], [command], [program]] = ['json', 'sh', 'js'].map((language) =>
    blocksOf('docs/drop-in.md', language),
  );
  const project = createReadersProject({ 'fonts.json': spec, 'example.mjs': program });
  expect((await project.run(...command.trim().split(' ').slice(2))).code).toBe(0);
  await project.run('build', 'fonts.json');
  expect((await run(process.execPath, ['example.mjs'], { cwd: project.path() })).stderr).toBe('');
});
