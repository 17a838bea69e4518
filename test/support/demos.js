import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { launch, openPage, SOFTWARE_WEBGL } from './browsers.js';
import { ROOT, serve } from './server.js';

/** Every page of public/ that draws with the runtime alone. */
export const DEMOS = readdirSync(join(ROOT, 'public')).filter(
  (name) => name.endsWith('.html') && name !== 'index.html' && name !== 'font-assets-builder.html',
);

/** Gives the tests around it a browser and a server. Returns a function that opens a demo once it has drawn. */
export function useDemos(browserName) {
  let browser;
  let server;
  beforeAll(async () => {
    server = await serve();
    browser = await launch(browserName, browserName === 'Chromium' ? SOFTWARE_WEBGL : []);
  });
  afterAll(() => Promise.all([browser?.close(), server.close()]));

  return async (name, { root = `${server.url}/`, prepare } = {}) => {
    const page = await openPage(browser, 'about:blank');
    await prepare?.(page);
    await page.goto(`${root}public/${name}`);
    // The index and the hello world page do without demos/demo.js.
    await page.waitForFunction(
      () => (globalThis.demo ? document.body.dataset.state : (globalThis.BitmapText?.hasFont(font) ?? true)),
      { timeout: 120_000, polling: 50 },
    );
    return page;
  };
}
