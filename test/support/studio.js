/** `bitmaptext studio` in a user's project, and the builder page as its user works it. */
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { decode } from 'fast-png';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { launch, openPage } from './browsers.js';
import { ROOT, serve } from './server.js';

export const PATIENCE = { timeout: 120_000, interval: 50 };

/** Resolves to the address that it prints, and its process. */
export async function startStudio(project, args = ['--port', '0'], env = {}) {
  const studio = project.start(['studio', ...args], { env });
  const failed = studio.ended.then(({ stderr }) => [new Error(stderr)]);
  const [line] = await Promise.race([once(studio.child.stdout, 'data'), failed]);
  if (line instanceof Error) throw line;
  return { ...studio, url: `${line}`.trim() };
}

export const PAGE = 'public/font-assets-builder.html';

/** Serves the package as any web server would. `page` is the builder page's address. */
export async function staticHost() {
  const server = await serve({ folders: { '/tools/fonts/': ROOT } });
  onTestFinished(server.close);
  return { ...server, page: `${server.url}/tools/fonts/${PAGE}` };
}

/**
 * An RGBA image's pixels that are not clear, by their place from the top left corner of them all. Colours are
 * premultiplied, as a canvas holds them.
 */
export function visiblePixels({ width, data }) {
  const visible = [...Array(data.length / 4).keys()].filter((i) => data[4 * i + 3]);
  const left = visible.reduce((min, i) => Math.min(min, i % width), width);
  const top = Math.floor(visible[0] / width);
  return visible.map((i) => {
    const alpha = data[4 * i + 3];
    const color = [0, 1, 2].map((channel) => Math.round((data[4 * i + channel] * alpha) / 255));
    return `${(i % width) - left},${Math.floor(i / width) - top} ${color}:${alpha}`;
  });
}

export const pixelsOfCanvas = async (page, selector) =>
  visiblePixels(
    decode(Buffer.from((await page.$eval(selector, (canvas) => canvas.toDataURL())).split(',')[1], 'base64')),
  );

/** A zip's files in the form of `project.snapshot()`. */
const unzipped = (zip) =>
  Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, Buffer.from(bytes).toString('latin1')]),
  );

const named = (role, name) => `::-p-aria([name=${JSON.stringify(name)}][role="${role}"])`;

function userOf(page, project) {
  const find = (role, name) => page.waitForSelector(named(role, name), PATIENCE);
  const text = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent).join('\n'));
  const user = {
    page,
    find,
    text,
    /** Waits until the page's text at a selector has this in it. */
    sees: (selector, expected) =>
      vi.waitFor(async () => expect(await text(selector)).toMatch(expected), PATIENCE),
    /** Waits until every font of the preview is baked and drawn. */
    async settled() {
      await page.evaluate(() => new Promise(requestAnimationFrame));
      await page.waitForSelector('.status-bar[aria-busy="false"]', PATIENCE);
    },
    click: async (role, name) => (await find(role, name)).click(),
    async fill(name, value) {
      await (await find('textbox', name)).evaluate((input) => {
        input.focus();
        input.select();
      });
      await (value ? page.keyboard.sendCharacter(value) : page.keyboard.press('Backspace'));
    },
    async choose(name, optionText) {
      const select = await find('combobox', name);
      const valueFor = (element, wanted) =>
        [...element.options].find((option) => option.text === wanted).value;
      await select.select(await select.evaluate(valueFor, optionText));
    },
    openSections: () =>
      page.$$eval('details', (all) => all.map((details) => details.toggleAttribute('open', true))),
    /** What stands under a field: its fault, or else its hint. */
    noteOf: async (role, name) =>
      (await find(role, name)).evaluate(
        (control) => document.getElementById(control.getAttribute('aria-describedby'))?.textContent ?? '',
      ),
    /** Drags files of the project onto the page, as from a file manager. */
    async drop(...paths) {
      const session = await page.createCDPSession();
      const data = { items: [], files: paths.map((path) => project.path(path)), dragOperationsMask: 1 };
      const send = (type) => session.send('Input.dispatchDragEvent', { type, x: 700, y: 400, data });
      await send('dragEnter');
      await page.waitForSelector('.drop-curtain', PATIENCE);
      await send('dragOver');
      await send('drop');
      await page.waitForSelector('.drop-curtain', { ...PATIENCE, hidden: true });
    },
    async download(button, name) {
      const path = project.path('downloads', name);
      rmSync(path, { force: true });
      await user.click('button', button);
      // Chromium may put an empty file in place first.
      await vi.waitUntil(() => existsSync(path) && readFileSync(path).length, PATIENCE);
      return readFileSync(path);
    },
    spec: async () => JSON.parse(await user.download('Save spec', 'font-spec.json')),
    /** Types a whole spec, and comes back to the preview. */
    async typeSpec(spec) {
      await user.click('tab', 'Spec');
      await user.fill('The spec', typeof spec === 'string' ? spec : JSON.stringify(spec));
      await user.click('tab', 'Preview');
    },
    async pickFile(button, path) {
      const [chooser] = await Promise.all([page.waitForFileChooser(), user.click('button', button)]);
      await chooser.accept([project.path(path)]);
    },
    /** Downloads a zip, and gives its files. */
    zip: async (button = 'Download zip', name = 'font-assets.zip') =>
      unzipped(await user.download(button, name)),
    /** Downloads the spec's assets into the project's `font-assets`. */
    async unpackAssets() {
      for (const [name, text] of Object.entries(await user.zip()))
        project.write(`font-assets/${name}`, Buffer.from(text, 'latin1'));
    },
    /** Saves the spec as `font-spec.json` in the project, runs `bitmaptext` there, and gives the files that it writes. */
    async filesFromCommand(...args) {
      project.write('font-spec.json', await user.download('Save spec', 'font-spec.json'));
      rmSync(project.path('written'), { recursive: true, force: true });
      const { code, stderr } = await project.run(...args, '--out', 'written');
      expect(code, stderr).toBe(0);
      return project.snapshot('written');
    },
    /** The same, for the command that the page shows. */
    filesFromShownCommand: async () =>
      user.filesFromCommand(...(await text('.command code')).split(' ').slice(2)),
    /** The `visiblePixels` of the tab's sample, or of another canvas. */
    async preview(selector = '.comparison canvas') {
      await user.settled();
      return pixelsOfCanvas(page, selector);
    },
  };
  return user;
}

/** Starts Chromium for a file's tests. The result opens the page with empty storage, and fails a test that logs an error. */
export function useBuilderPage() {
  let browser;
  beforeAll(async () => {
    browser = await launch('Chromium');
  });
  afterAll(() => browser?.close());
  return async (project, url) => {
    const downloadPath = project.path('downloads');
    mkdirSync(downloadPath, { recursive: true });
    const context = await browser.createBrowserContext({
      downloadBehavior: { policy: 'allow', downloadPath },
    });
    const page = await openPage(context, url ?? (await startStudio(project)).url);
    onTestFinished(async () => {
      const errors = [...page.errors];
      await context.close();
      expect(errors).toEqual([]);
    });
    await page.setViewport({ width: 1360, height: 860 });
    const user = userOf(page, project);
    await user.settled();
    return user;
  };
}
