/** What the builder page says when something is wrong. */
import { describe, expect, test, vi } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { bdfOf } from '../support/font-files.js';
import { createProject, dejaVu } from '../support/project.js';
import { specWith } from '../support/specs.js';
import { PATIENCE, startStudio, useBuilderPage } from '../support/studio.js';

describe.runIf(hasBrowser('Chromium'))('the builder page', () => {
  const openBuilder = useBuilderPage();

  test('puts a fault beside its field, and keeps the last valid preview', async () => {
    const user = await openBuilder(createProject());
    await user.fill('Sizes', '16');
    await user.openSections();
    const preview = await user.preview();
    const faults = [
      ['Sizes', '24-12', 'start (24) > stop (12)', '16'],
      ['Sizes', '16, big', '"big"', '16'],
      ['Densities', '', 'cannot be empty', '1'],
      ['Other weights', '5000', '1 to 1000'],
      ['Text colour', 'blurple', 'blurple'],
      ['Slant', '99', 'from -80 to 80'],
      ['Features', 'tabular', 'an OpenType tag'],
      ['Ranges', 'cyrilic', 'cyrillic'],
      ['Encodings', 'klingon', 'Unknown encoding'],
      ['Size of', '𥕕', 'for sizeOf to measure'],
    ];
    for (const [name, wrong, words, right = ''] of faults) {
      await user.fill(name, wrong);
      await vi.waitFor(async () => expect(await user.noteOf('textbox', name)).toContain(words), PATIENCE);
      if (name === 'Sizes') expect(await user.preview()).toEqual(preview);
      await user.fill(name, right);
    }
    expect(await user.preview()).toEqual(preview);

    await user.choose('Family 1', 'Another, by name…');
    await user.fill('Family 1 by name', 'DejaVu Sanz');
    await user.settled();
    expect(await user.noteOf('textbox', 'Family 1 by name')).toMatch(
      /Unknown font family "DejaVu Sanz".*"DejaVu Sans"/,
    );
  });

  test('names each dropped file that is of no use, and leaves the spec alone', async () => {
    const files = {
      'cut.ttf': dejaVu('DejaVuSans').subarray(0, 5000),
      'page.woff2': '<!doctype html>',
      'photo.jpg': Uint8Array.of(0xff, 0xd8, 0xff, 0xe0, 0, 0, 0, 0),
      'spec.json': '{ "fontSets": [\n{ "sizes": 12 12 }] }',
    };
    const user = await openBuilder(createProject(files));
    const before = await user.spec();
    await user.drop(...Object.keys(files));
    await user.sees(
      '.toast.error',
      /spec\.json: .*line 2.*cut\.ttf: it is cut short.*page\.woff2: it is a web page.*photo\.jpg is not a font/,
    );
    expect(await user.spec()).toEqual(before);
  });

  test('takes a spec that is typed, and says where a broken one breaks', async () => {
    const user = await openBuilder(createProject());
    await user.click('tab', 'Spec');
    const typed = (sizes) =>
      `{ // loose\n"fontSets": { "density": 1, "families": "serif", "styles": "Italic", "weights": 700, "sizes": ${sizes} } }`;
    await user.fill('The spec', typed('[9'));
    expect(await user.noteOf('textbox', 'The spec')).toContain('line 2');
    await user.click('tab', 'Preview');
    await user.click('button', 'Download zip');
    await user.sees('.toast.error', 'The Spec tab has a fault');
    await user.click('tab', 'Spec');
    await user.fill('The spec', typed('"9px"'));
    await user.sees('.toasts', /^$/);
    expect(Object.keys(await user.zip())).toContain(
      'metrics-density-1-0-serif-style-italic-weight-700-size-9-0.js',
    );
    expect(`${await user.download('Save spec', 'font-spec.json')}`).toBe(typed('"9px"'));
  });

  test('does not guess between files of one name', async () => {
    const project = createProject({
      'a/Regular.ttf': dejaVu('DejaVuSerif'),
      'b/Regular.ttf': dejaVu('DejaVuSansMono'),
      'two.json': {
        fonts: { A: 'a/Regular.ttf', B: 'b/Regular.ttf' },
        ...specWith({ families: ['A', 'B'] }),
      },
    });
    const user = await openBuilder(project);
    await user.drop('a/Regular.ttf');
    await user.sees('.card', 'Regular.ttf');
    await user.drop('b/Regular.ttf');
    await user.sees('.card', 'Regular-2.ttf');
    expect(Object.keys((await user.spec()).fonts)).toEqual(['DejaVu Serif', 'DejaVu Sans Mono']);

    await user.drop('two.json', 'b/Regular.ttf');
    await user.sees('.toast.error', 'names Regular.ttf in several folders');
    for (const path of ['b/Regular.ttf', 'a/Regular.ttf']) {
      await user.pickFile(`Choose ${path}`, path);
      await user.find('button', `Replace ${path}`);
    }
    await user.click('button', 'Save to font-assets');
    await user.sees('.toast', 'Saved 2 fonts');
    expect((await project.run('build', 'two.json', '--check')).code).toBe(0);
  });

  test("gives a bitmap font a set of its own where it lacks the others' sizes", async () => {
    const user = await openBuilder(createProject({ 'Mine.ttf': dejaVu('DejaVuSerif'), 'tiny.bdf': bdfOf() }));
    await user.drop('Mine.ttf', 'tiny.bdf');
    await user.sees('.card', 'tiny.bdf');
    await user.settled();
    expect([(await user.spec()).fontSets.length, await user.text('.notices .fault')]).toEqual([2, '']);
  });

  test('says so when the studio has stopped, and goes on once it is back', async () => {
    const project = createProject({ 'Mine.ttf': dejaVu('DejaVuSerif') });
    const studio = await startStudio(project);
    const user = await openBuilder(project, studio.url);
    await user.drop('Mine.ttf');
    await user.sees('.card', 'Mine.ttf');
    await user.settled();
    studio.child.kill();
    await studio.ended;
    await user.fill('Sizes', '17');
    await user.sees('.no-font', 'Is "bitmaptext studio" still running?');
    await user.settled();
    // Which network error it is depends on whether Chromium still held a socket.
    const errors = user.page.errors.splice(0).map((error) => error.replace(/ERR_\w+$/, ''));
    expect(new Set(errors)).toEqual(new Set(['Failed to load resource: net::']));

    await startStudio(project, ['--port', new URL(studio.url).port]);
    await user.click('button', 'Try again');
    await user.sees('.status-bar', /2 fonts, [\d.]+ kB to ship/);
  });
});
