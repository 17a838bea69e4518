/** The builder page as a designer works it. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { decode } from 'fast-png';
import { describe, expect, onTestFinished, test } from 'vitest';
import { BitmapText, Canvas, FontProperties } from '../../dist/node.js';
import { hasBrowser, openPage } from '../support/browsers.js';
import { createProject, dejaVu } from '../support/project.js';
import { ROOT, serve } from '../support/server.js';
import { pixelsOfCanvas, useBuilderPage, visiblePixels } from '../support/studio.js';

describe.runIf(hasBrowser('Chromium'))('the builder page', () => {
  const openBuilder = useBuilderPage();

  test('drop a font, change options, nudge a pair, download the zip and draw with its files', async () => {
    const project = createProject({ 'Mine.ttf': dejaVu('DejaVuSerifCondensed-Bold') });
    const user = await openBuilder(project);
    await user.fill('Sizes', '20, 30');
    await user.fill('Densities', '1');
    await user.fill('Sample text', 'HH');
    await user.drop('Mine.ttf');
    await user.sees('.card', 'Mine.ttf');
    const oneBit = await user.preview();
    await user.click('radio', 'Gray');
    const gray = await user.preview();
    expect([oneBit, gray].map((pixels) => pixels.every((pixel) => pixel.endsWith(':255')))).toEqual([
      true,
      false,
    ]);

    // The middle of the sample lies between its two letters.
    await user.click('slider', 'Glyphs and pairs of the sample');
    await user.sees('.nudge-bar', 'Kerning of H H');
    for (let times = 3; times--; ) await user.click('button', 'Looser');
    const nudged = await user.preview();
    const {
      fontSets: [set],
    } = await user.spec();
    expect(set).toMatchObject({
      weights: ['bold'],
      corrections: [{ left: 'H', right: 'H', kern: 3, sizes: [20, 20], density: 1 }],
    });

    await user.unpackAssets();
    BitmapText.configure({ fontDirectory: project.path('font-assets') });
    const [small, large] = [20, 30].map(
      (size) => new FontProperties(1, set.families[0], 'normal', 'bold', size),
    );
    await BitmapText.loadFonts([small, large]);
    const widthOf = (text, font) => BitmapText.measureText(text, font).metrics.width;
    expect([small, large].map((font) => widthOf('HH', font) - 2 * widthOf('H', font))).toEqual([3, 0]);
    const context = new Canvas(80, 40).getContext('2d');
    BitmapText.drawTextFromAtlas(context, 'HH', 5, 30, small, { textColor: '#16181d' });
    expect(visiblePixels(context.getImageData(0, 0, 80, 40))).toEqual(nudged);
  });

  test('nudges by keyboard, for every size, and undoes', async () => {
    const user = await openBuilder(createProject());
    await user.fill('Sample text', 'To');
    const before = await user.preview();
    await (await user.find('slider', 'Glyphs and pairs of the sample')).focus();
    await user.page.keyboard.press('ArrowRight');
    await user.click('radio', 'Every size');
    await (await user.find('slider', 'Glyphs and pairs of the sample')).focus();
    for (const key of ['+', 'ArrowRight', '-', '-', 'ArrowRight', '+', '-'])
      await user.page.keyboard.press(key);
    expect((await user.spec()).fontSets[0].corrections).toEqual([
      { characters: 'T', advance: 1 },
      { left: 'T', right: 'o', kern: -2 },
    ]);
    expect(await user.preview()).not.toEqual(before);

    await user.page.keyboard.down('Control');
    for (let times = 5; times--; ) await user.page.keyboard.press('z');
    await user.page.keyboard.up('Control');
    expect(await user.preview()).toEqual(before);
  });

  test('"Any size" builds one file, which draws the preview at the size of the slider', async () => {
    const project = createProject();
    const user = await openBuilder(project);
    await user.fill('Sample text', 'Any');
    await user.click('checkbox', 'Any size');
    await user.sees('.status-bar', /1 font, [\d.]+ kB to ship/);
    await user.choose('Shown density', '1.25× screen');
    await (await user.find('slider', 'Preview size')).focus();
    await user.page.keyboard.press('ArrowRight');
    const preview = await user.preview();
    await user.unpackAssets();
    expect(project.snapshot()).toEqual(
      await user.filesFromCommand('build', '--font', 'DejaVu Sans', '--size', 'any'),
    );

    const font = new FontProperties(1.25, 'DejaVu Sans', 'normal', 'normal', 16.5);
    BitmapText.configure({ fontDirectory: project.path('font-assets') });
    await BitmapText.loadFont(font);
    const context = new Canvas(100, 60).getContext('2d');
    BitmapText.drawTextFromAtlas(context, 'Any', 4, 40, font, { textColor: '#16181d' });
    const coverageOf = (pixels) => pixels.map((pixel) => pixel.replace(/ .*:/, ':'));
    expect(coverageOf(visiblePixels(context.getImageData(0, 0, 100, 60)))).toEqual(coverageOf(preview));

    await user.click('tab', 'Export');
    const exported = await user.zip('Download export', 'font-bmfont-text.zip');
    expect(exported).toEqual(await user.filesFromShownCommand());
  });

  test('keeps the comments of an opened spec through an edit and a reload', async () => {
    const text = (sizes) =>
      `// Our fonts\r\n{ "fontSets": [{\r\n  "families": "serif", /* for now */\r\n  "sizes": [${sizes}], // menus\r\n}] }\r\n`;
    const user = await openBuilder(createProject({ 'fonts.json': text('12') }));
    await user.pickFile('Open spec', 'fonts.json');
    await user.sees('.status-bar', '1 font');
    await user.fill('Sizes', '12, 14');
    await user.page.reload();
    expect(`${await user.download('Save spec', 'font-spec.json')}`).toBe(text('12, 14'));
  });

  test('keeps the spec, the sample and a dropped font over a reload', async () => {
    const project = createProject({ 'Mine.ttf': dejaVu('DejaVuSerif') });
    const user = await openBuilder(project);
    await user.drop('Mine.ttf');
    await user.sees('.card', 'Mine.ttf');
    await user.fill('Sample text', 'Kept');
    const [spec, preview] = [await user.spec(), await user.preview()];
    project.write('Mine.ttf', 'gone');
    await user.page.reload();
    expect([await user.preview(), await user.spec()]).toEqual([preview, spec]);
  });

  test("shows the atlas with a glyph's metrics, its bytes, and what the font lacks", async () => {
    const project = createProject();
    const user = await openBuilder(project);
    await user.fill('Sizes', '16');
    await user.fill('Densities', '1');
    await user.click('checkbox', 'Default');
    await user.fill('Text', 'M');
    await user.fill('Sample text', 'M𥕕');
    await user.sees('.callout', "Not among the set's characters: U+25555");
    await user.settled();
    await user.click('button', 'Add them');
    await user.sees('.callout', 'The font lacks U+25555');

    await user.click('tab', 'Atlas');
    await (await user.find('slider', 'Glyphs of the atlas')).hover();
    await user.sees('.glyph-card', /U\+004DSize11 × 12Left1Top-12Advance13/);
    await user.sees('.callout', 'lacks 1 character of the set: U+25555');
    const { 'manifest.js': _, ...files } = await user.zip();
    await user.sees(
      '.figures',
      `Characters1Page size12 × 12Filled92%To ship${Object.values(files).join('').length} bytes`,
    );
  });

  test('its snippets draw the preview, and names and sample text stay text', async () => {
    const project = createProject({ 'Mine.ttf': dejaVu('DejaVuSerif') });
    const user = await openBuilder(project);
    await user.fill('Sizes', '16');
    await user.drop('Mine.ttf');
    await user.fill('Family name', '<b id=injected>"Mine\'');
    await user.click('button', 'HUD look');
    await user.fill('Sample text', '</script><i id=injected>`$&\\');
    const preview = await user.preview();
    await user.unpackAssets();
    await user.click('tab', 'Export');
    expect(await user.page.$('#injected')).toBeNull();

    const context = user.page.browserContext();
    await context.overridePermissions(new URL(user.page.url()).origin, [
      'clipboard-read',
      'clipboard-sanitized-write',
    ]);
    await user.click('button', 'Copy snippet');
    await user.sees('.toast', 'Copied the snippet');
    project.write('index.html', await user.page.evaluate(() => navigator.clipboard.readText()));
    await user.click('radio', 'Node');
    project.write('draw.mjs', await user.text('pre'));
    mkdirSync(project.path('node_modules'));
    symlinkSync(ROOT, project.path('node_modules/bitmaptext'));

    const site = await serve({ folders: { '/site/': project.path() } });
    onTestFinished(site.close);
    const page = await openPage(context, `${site.url}/site/index.html`);
    await page.waitForFunction(() =>
      globalThis.BitmapText.hasFont(
        'density-1-0-<b id=injected>"Mine\'-style-normal-weight-normal-size-16-0',
      ),
    );
    await page.evaluate(() => new Promise(requestAnimationFrame));
    expect(await pixelsOfCanvas(page, 'canvas')).toEqual(preview);
    expect(await page.$('#injected')).toBeNull();

    execFileSync(process.execPath, ['draw.mjs'], { cwd: project.path() });
    expect(decode(project.read('text.png')).width).toBe(await page.$eval('canvas', (canvas) => canvas.width));
  });

  test('fits a phone, in every tab', async () => {
    const user = await openBuilder(createProject());
    await user.page.setViewport({ width: 360, height: 700 });
    await user.click('button', 'Gold look');
    await user.openSections();
    for (const tab of ['Preview', 'Atlas', 'Spec', 'Export', 'Import']) {
      await user.click('tab', tab);
      await user.settled();
      expect(await user.page.evaluate(() => document.documentElement.scrollWidth), tab).toBe(360);
    }
  });
});
