/** `bitmaptext studio` in a user's project, and the builder page as its user works it. */
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { launch, openPage } from './browsers.js';

export const PATIENCE = { timeout: 120_000, interval: 50 };

/** Resolves to the address that it prints, and its process. */
export async function startStudio(project, args = ['--port', '0']) {
  const studio = project.start(['studio', ...args]);
  const failed = studio.ended.then(({ stderr }) => [new Error(stderr)]);
  const [line] = await Promise.race([once(studio.child.stdout, 'data'), failed]);
  if (line instanceof Error) throw line;
  return { ...studio, url: `${line}`.trim() };
}

/** A zip's files in the form of `project.snapshot()`. */
export const unzipped = (zip) =>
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
      for (const type of ['dragEnter', 'dragOver', 'drop']) {
        await session.send('Input.dispatchDragEvent', { type, x: 700, y: 400, data });
      }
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
    /** The preview's canvas, as a data URL. */
    async preview() {
      await user.settled();
      return page.$eval('.comparison canvas', (canvas) => canvas.toDataURL());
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
