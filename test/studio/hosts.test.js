/** The builder page wherever it is opened from. */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { drawn } from '../support/drawing.js';
import { inter, roboto } from '../support/font-files.js';
import { createProject } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { specWith } from '../support/specs.js';
import { PAGE, PATIENCE, startStudio, staticHost, useBuilderPage } from '../support/studio.js';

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
    await user.sees('.status-bar', /14 fonts, [\d.]+ kB to ship/);
    expect(await user.text('.header')).not.toContain('Save to');
    expect([...new Set(host.requested)].sort()).toEqual(
      [
        'dist/fonts/DejaVuSans.woff2',
        'dist/harfbuzz-bytes.js',
        'dist/studio.css',
        'dist/studio.js',
        PAGE,
      ].map((path) => `/tools/fonts/${path}`),
    );
    await user.choose('Family 1', 'Another, by name…');
    await user.fill('Family 1 by name', 'No Such Family');
    await user.sees('.no-font', 'cannot read the outlines of the installed font "No Such Family"');
    await user.choose('Rasterizer', 'Browser rasterizer');
    await user.sees('.no-font', 'this browser does not have it');
  });

  test('on a static host gives the bytes of --rasterizer portable', async () => {
    const project = createProject({ 'inter.woff2': readFileSync(inter('opsz-normal')) });
    const user = await openBuilder(project, (await staticHost()).page);
    await user.typeSpec({
      fonts: { Inter: 'inter.woff2' },
      ...specWith({
        families: ['Inter', 'serif'],
        weights: [650],
        sizes: [13.5, 'any'],
        characters: 'ascii',
        outline: 1,
      }),
    });
    await user.drop('inter.woff2');
    await user.sees('.status-bar', /4 fonts, [\d.]+ kB to ship/);
    // The manifest of a build in Node also has the digests for `--check`.
    const { 'manifest.js': _, ...files } = await user.zip();
    expect(Object.keys(files)).toHaveLength(8);
    expect(await user.filesFromCommand('build', 'font-spec.json', '--rasterizer', 'portable')).toEqual({
      ...files,
      'manifest.js': expect.any(String),
    });
  });

  test('under a studio that has no FreeType builds with the portable rasterizer, and says so', async () => {
    // Node is told that the optional dependency is not there.
    const project = createProject({
      'no-freetype.cjs': `const Module = require('node:module');
        const load = Module._load;
        Module._load = (name, ...rest) => load(name.replace('@julusian/freetype2', 'not-installed'), ...rest);`,
    });
    const env = { NODE_OPTIONS: `--require ${JSON.stringify(project.path('no-freetype.cjs'))}` };
    const user = await openBuilder(project, (await startStudio(project, undefined, env)).url);
    await user.sees('.notices', 'FreeType is missing');
    await user.typeSpec(specWith({ characters: 'ascii' }));
    await user.click('button', 'Save to font-assets');
    await user.sees('.toast', 'Saved 1 font');
    expect(project.snapshot()).toEqual(
      await user.filesFromCommand('build', 'font-spec.json', '--rasterizer', 'portable'),
    );

    await user.click('tab', 'Export');
    await user.choose('Export format', 'MapLibre glyph ranges');
    const [[name, range]] = Object.entries(await user.zip('Download export', 'font-pbf.zip'));
    await project.run('export', 'font-spec.json', '--format', 'pbf', '--rasterizer', 'portable');
    expect(project.read(`font-export/${name}`).toString('latin1')).toBe(range);
  });

  test('from disk says why it has no scalable fonts', async () => {
    const user = await openBuilder(createProject(), ADDRESSES['the disk']());
    await user.click('checkbox', 'Any size');
    await user.sees('.no-font', 'Opened from disk, the page cannot load HarfBuzz');
  });

  test('takes over the work that release 0.1 stored', async () => {
    const user = await openBuilder(createProject(), (await staticHost()).page);
    const spec = { fonts: {}, ...specWith({ antialias: 'gray' }) };
    const shadow = { x: 1, y: 2, blur: 0, color: 'red' };
    const stored = {
      spec,
      view: { tab: 'export', text: 'Kept', colors: { text: '#ff0000' }, rasterizer: 'freetype' },
      export: { format: 'bmfont-xml', options: { padding: 2, outlineColor: 'navy', shadow } },
    };
    await user.page.evaluate((entries) => {
      for (const [name, value] of entries)
        localStorage.setItem(`bitmaptext-studio-${name}`, JSON.stringify(value));
    }, Object.entries(stored));
    await user.page.reload();
    await user.sees('.toast', "Your export's colours are now part of the spec");
    expect((await user.spec()).fontSets).toEqual([
      { ...spec.fontSets[0], outline: 1, textOptions: { outlineColor: 'navy', shadow } },
    ]);
    expect(await user.text('.status-bar option:checked')).toBe('Browser rasterizer');
    const [descriptor] = Object.values(await user.zip('Download export', 'font-bmfont-xml.zip'));
    expect(descriptor).toContain('padding="2,2,2,2"');
  });

  test.for(Object.keys(ADDRESSES))('from %s builds a dropped font with the browser', async (place) => {
    const project = createProject({ 'roboto.woff2': readFileSync(roboto('latin-400-normal.woff2')) });
    const user = await openBuilder(project, await ADDRESSES[place](project));
    await user.fill('Sizes', '40');
    await user.fill('Densities', '1');
    await user.choose('Rasterizer', 'Browser rasterizer');
    await user.choose('Hinting', 'Automatic');
    await user.drop('roboto.woff2');
    await user.sees('.card', 'roboto.woff2');
    await user.sees('.notices', 'The browser hints glyphs in its own way');
    await user.unpackAssets();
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
      expect(Object.keys(await user.zip())).toHaveLength(5);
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
