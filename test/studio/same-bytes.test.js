/** What the page gives under the studio is what the command line gives for the spec that it saves. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { inter } from '../support/font-files.js';
import { pixelsOf, png } from '../support/images.js';
import { createProject, dejaVu } from '../support/project.js';
import { specWith } from '../support/specs.js';
import { useBuilderPage } from '../support/studio.js';

describe.runIf(hasBrowser('Chromium'))('the builder page under the studio', () => {
  const openBuilder = useBuilderPage();

  test('sets every option by its control, then zips and saves the bytes of a build', async () => {
    const project = createProject({
      'inter.woff2': readFileSync(inter('opsz-normal')),
      'coin.png': png(pixelsOf(['.#.', '###', '.#.'])),
      'strings.txt': 'Привет',
    });
    const user = await openBuilder(project);
    await user.fill('Sizes', '13, 20-21');
    await user.fill('Densities', '1.5');
    await user.drop('inter.woff2', 'coin.png', 'strings.txt');
    await user.sees('.settings', 'strings.txt');
    await user.openSections();
    const typed = {
      'Axis opsz': '20',
      'Other weights': '600',
      Ranges: 'U+2190-2193',
      Text: 'ß≠',
      Encodings: 'koi8-r',
      'Ranges to leave out': 'U+0030-0034',
      'Characters to leave out': 'Q',
      Outline: '1',
      Embolden: '0.5',
      Slant: '8',
      Width: '0.9',
      Height: '1.1',
      'Size of': 'X',
      Features: 'tnum -calt',
      Language: 'sr',
      'Character for coin.png': '¤',
      'Set name': 'UI',
      Description: 'Menus',
    };
    for (const [name, value] of Object.entries(typed)) await user.fill(name, value);
    for (const name of ['normal', 'italic', 'Default', 'ASCII', 'Monospace', 'Kerning', 'Own colours'])
      await user.click('checkbox', name);
    for (const name of ['Levels', 'Linear', 'QOI']) await user.click('radio', name);
    await user.fill('Number of levels', '6');
    await user.choose('Hinting', 'Light');
    await user.click('button', 'Add a fallback');
    await user.choose('Fallback 1', 'DejaVu Serif');
    await user.click('button', 'Advance');
    await user.fill('Device px to add', '2');
    await user.fill('At sizes', '10-14');

    expect(await user.spec()).toEqual({
      fonts: { Inter: [{ file: 'inter.woff2', variations: { opsz: 20 } }] },
      ...specWith({
        name: 'UI',
        description: 'Menus',
        density: [1.5],
        families: ['Inter'],
        styles: ['italic'],
        weights: ['normal', 600],
        sizes: [13, [20, 21, 1]],
        characters: [
          { file: 'strings.txt' },
          'U+2190-2193',
          { text: 'ß≠' },
          { encoding: 'koi8-r' },
          { exclude: ['U+0030-0034', { text: 'Q' }] },
          'ascii',
        ],
        antialias: 6,
        hinting: 'light',
        advances: 'linear',
        features: ['tnum', '-calt'],
        language: 'sr',
        kerning: false,
        fallbacks: ['DejaVu Serif'],
        glyphs: { '¤': 'coin.png' },
        monospace: true,
        sizeOf: 'X',
        outline: 1,
        textOptions: { textColor: '#16181d', outlineColor: '#ffc53d' },
        colorGlyphs: false,
        embolden: 0.5,
        slant: 8,
        scaleX: 0.9,
        scaleY: 1.1,
        corrections: [{ characters: 'A', advance: 2, sizes: [10, 14] }],
        atlasFormat: 'qoi',
      }),
    });
    const built = await user.filesFromCommand('build', 'font-spec.json');
    expect(Object.keys(built)).toHaveLength(13);
    expect(await user.zip()).toEqual(built);

    await user.click('button', 'Save to font-assets');
    await user.sees('.toast', 'Saved 6 fonts into font-assets');
    expect(project.snapshot()).toEqual(built);
    expect((await project.run('build', 'font-spec.json', '--check')).code).toBe(0);
  });

  test('opens a spec of several sets, asks for its files, and keeps what the folder had', async () => {
    const [title] = specWith({ families: ['Title'], sizes: [20], characters: ['ascii'] }).fontSets;
    const spec = {
      description: 'Game',
      fonts: { Title: ['art/title.ttf'] },
      fontSets: [title, ...specWith().fontSets],
    };
    const project = createProject({ 'game.json': spec, 'art/title.ttf': dejaVu('DejaVuSerif') });
    await project.run('build', '--font', 'monospace', '--size', '9');
    const user = await openBuilder(project);
    await user.pickFile('Open spec', 'game.json');
    await user.sees('.drop-zone', 'The spec needs art/title.ttf');
    await user.click('button', 'Save to font-assets');
    await user.sees('.toast.error', 'does not have the file art/title.ttf');
    expect(project.manifest()).toHaveLength(1);

    await user.drop('art/title.ttf');
    await user.sees('.status-bar', /2 fonts, [\d.]+ kB to ship/);
    expect(await user.spec()).toEqual(spec);
    await user.click('button', 'Save to font-assets');
    await user.sees('.toast', 'Saved 2 fonts');
    expect(project.manifest()).toHaveLength(3);
    expect((await project.run('build', 'game.json', '--check')).code).toBe(0);
  });

  test('exports the bytes of "bitmaptext export"', async () => {
    const project = createProject();
    const user = await openBuilder(project);
    await user.fill('Sizes', '20');
    await user.fill('Densities', '1');
    for (const name of ['Default', 'ASCII']) await user.click('checkbox', name);
    await user.click('tab', 'Export');
    async function expectAlike(format, flags) {
      expect(await user.text('.command code')).toBe(
        `npx bitmaptext export font-spec.json --format ${format} ${flags}`,
      );
      expect(await user.zip('Download export', `font-${format}.zip`)).toEqual(
        await user.filesFromShownCommand(),
      );
    }

    await user.choose('Export format', 'BMFont, XML');
    await user.fill('Padding', '-1');
    expect(await user.noteOf('textbox', 'Padding')).toContain('from 0 to 127');
    await user.fill('Padding', '2');
    await user.fill('Page size', '128x64');
    await expectAlike('bmfont-xml', '--page-size 128x64 --padding 2');
    await user.fill('Page size', '');
    await user.click('radio', 'SDF');
    await expectAlike('bmfont-xml', '--sdf --padding 2');
    await user.choose('Export format', 'C header');
    await user.click('radio', '4');
    await expectAlike('c', '--bits 4');

    await user.choose('Export format', 'MapLibre glyph ranges');
    const ranges = await user.zip('Download export', 'font-pbf.zip');
    await project.run('export', 'font-spec.json', '--format', 'pbf');
    const [first] = Object.keys(ranges);
    expect(first).toMatch(/^DejaVu Sans.*\/0-255\.pbf$/);
    expect(project.read(`font-export/${first}`).equals(Buffer.from(ranges[first], 'latin1'))).toBe(true);
  });
});
