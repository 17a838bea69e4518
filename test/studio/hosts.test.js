/** The builder page wherever it is opened from. */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { drawn } from '../support/drawing.js';
import { roboto } from '../support/font-files.js';
import { createProject } from '../support/project.js';
import { ROOT, serve } from '../support/server.js';
import { PATIENCE, startStudio, unzipped, useBuilderPage } from '../support/studio.js';

const PAGE = 'public/font-assets-builder.html';

async function staticHost() {
  const server = await serve({ folders: { '/tools/fonts/': ROOT } });
  onTestFinished(server.close);
  return { ...server, page: `${server.url}/tools/fonts/${PAGE}` };
}

const ADDRESSES = {
  'the studio': async (project) => (await startStudio(project)).url,
  'a static host': async () => (await staticHost()).page,
  'the disk': () => pathToFileURL(ROOT + PAGE).href,
};

describe.runIf(hasBrowser('Chromium'))('the builder page', () => {
  const openBuilder = useBuilderPage();

  test('on a static host builds the bundled font, and asks for nothing but files of dist/', async () => {
    const host = await staticHost();
    const user = await openBuilder(createProject(), host.page);
    await user.sees('.status-bar', /14 fonts, [\d.]+ kB to shipBrowser rasterizer/);
    expect(await user.text('.header')).not.toContain('Save to');
    expect([...new Set(host.requested)].sort()).toEqual(
      ['dist/fonts/DejaVuSans.ttf', 'dist/studio.css', 'dist/studio.js', PAGE].map(
        (path) => `/tools/fonts/${path}`,
      ),
    );
    await user.choose('Family 1', 'Another, by name…');
    await user.fill('Family 1 by name', 'No Such Family');
    await user.sees('.no-font', 'this browser does not have it');
  });

  test.for(Object.keys(ADDRESSES))('from %s builds a dropped font with the browser', async (place) => {
    const project = createProject({ 'roboto.woff2': readFileSync(roboto('latin-400-normal.woff2')) });
    const user = await openBuilder(project, await ADDRESSES[place](project));
    await user.fill('Sizes', '40');
    await user.fill('Densities', '1');
    if (place === 'the studio') await user.choose('Rasterizer', 'Browser rasterizer');
    await user.choose('Hinting', 'Automatic');
    await user.drop('roboto.woff2');
    await user.sees('.card', 'roboto.woff2');
    await user.sees('.notices', 'The browser hints glyphs in its own way');
    for (const [name, text] of Object.entries(
      unzipped(await user.download('Download zip', 'font-assets.zip')),
    )) {
      project.write(`font-assets/${name}`, text);
    }
    const font = new FontProperties(1, 'Roboto', 'normal', 'normal', 40);
    BitmapText.unloadAllFonts();
    BitmapText.configure({ fontDirectory: project.path('font-assets') });
    await BitmapText.loadFont(font);
    const [kerned, unkerned] = [true, false].map((isKerningEnabled) =>
      drawn('AVATAR', font, { isKerningEnabled }),
    );
    expect(kerned.ink).toBeGreaterThan(1000);
    expect(unkerned.width - kerned.width).toBeGreaterThan(4);
  });

  test.for(Object.keys(ADDRESSES))(
    'from %s a long build shows progress, takes input and is cancelled',
    async (place) => {
      const project = createProject();
      const user = await openBuilder(project, await ADDRESSES[place](project));
      await user.fill('Sizes', '10-30:0.01');
      await user.click('button', 'Download zip');
      await user.sees('.toast', /Built [1-9]\d* of 4002 fonts/);
      await user.click('tab', 'Spec');
      await user.find('textbox', 'The spec');
      await user.click('button', 'Cancel');
      await user.sees('.toasts', /^Cancelled\.$/);
      expect(project.list('downloads')).toEqual([]);

      await user.fill('Sizes', '12');
      expect(Object.keys(unzipped(await user.download('Download zip', 'font-assets.zip')))).toHaveLength(5);
    },
  );
});

describe.runIf(hasBrowser('Firefox'))('in Firefox', () => {
  test('the builder page bakes its preview on either kind of host', async () => {
    const browser = await launch('Firefox');
    onTestFinished(() => browser.close());
    for (const place of ['the studio', 'a static host']) {
      const page = await openPage(browser, await ADDRESSES[place](createProject()));
      await page.waitForFunction(
        () => /14 fonts, [\d.]+ kB to ship/.test(document.body.textContent),
        PATIENCE,
      );
      expect([await page.$$eval('.stage canvas', (all) => all.length), page.errors]).toEqual([9, []]);
    }
  });
});
