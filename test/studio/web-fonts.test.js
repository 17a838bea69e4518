/** Fonts as projects have them, dropped on the builder page. Each gives the bytes of a build of the saved spec. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { roboto } from '../support/font-files.js';
import { createProject, dejaVu } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { specWith } from '../support/specs.js';
import { useBuilderPage } from '../support/studio.js';

const installed = (path) => readFileSync(join(ROOT, 'node_modules', path));
const install = (project, name) =>
  cpSync(join(ROOT, 'node_modules', name), project.path('node_modules', name), { recursive: true });

describe.runIf(hasBrowser('Chromium'))('the builder page', () => {
  const openBuilder = useBuilderPage();

  async function openSmall(project) {
    const user = await openBuilder(project);
    await user.typeSpec(specWith({ characters: [{ text: 'AVЖ' }] }));
    return user;
  }

  const expectBytesOfBuild = async (user) =>
    expect(await user.zip()).toEqual(await user.filesFromCommand('build', 'font-spec.json'));

  test('takes a style sheet, and asks for the files that it lacks', async () => {
    const project = createProject({
      'site.css': `\ufeff@FONT-FACE{font-family:"Brand";src:url(f/a%20b.woff2?v=1) format("woff2"),url(f/a%20b.ttf)}
        /* bold */ @font-face { font-family: Brand; font-weight: 700; src: url("f/bold.ttf") }`,
      'f/a b.woff2': readFileSync(roboto('latin-400-normal.woff2')),
      'f/bold.ttf': dejaVu('DejaVuSerif'),
    });
    const user = await openSmall(project);
    await user.drop('site.css', 'f/a b.woff2');
    await user.sees('.drop-zone', 'The spec needs f/bold.ttf');
    await user.drop('f/bold.ttf');
    await user.sees('.drop-zone', 'or drop them');
    await user.click('checkbox', 'bold');
    expect((await user.spec()).fonts).toEqual({ Brand: ['site.css'] });
    await expectBytesOfBuild(user);
  });

  test('names a Fontsource package as a spec does, and keeps it over a reload', async () => {
    const project = createProject();
    install(project, '@fontsource/lato');
    const user = await openSmall(project);
    await user.drop('node_modules/@fontsource/lato');
    await user.sees('.card', '@fontsource/lato');
    await user.page.reload();
    await user.click('checkbox', 'italic');
    await user.fill('Other weights', '300');
    expect((await user.spec()).fonts).toEqual({ Lato: ['@fontsource/lato'] });
    await expectBytesOfBuild(user);
  });

  test('asks for the package and the folder that a spec names, and takes an optical size', async () => {
    const project = createProject({
      'public/fonts/serif.ttf': dejaVu('DejaVuSerif'),
      'public/fonts/bold/serif.ttf': dejaVu('DejaVuSerif-Bold'),
      'public/fonts/LICENSE': 'Free',
    });
    install(project, '@fontsource-variable/inter');
    const user = await openBuilder(project);
    await user.typeSpec({
      fonts: { Inter: '@fontsource-variable/inter', Serif: 'public/fonts/' },
      ...specWith({ families: ['Inter', 'Serif'], weights: ['bold'], sizes: [32], characters: 'ascii' }),
    });
    await user.sees('.drop-zone', 'The spec needs @fontsource-variable/inter, public/fonts/');
    await user.drop('node_modules/@fontsource-variable/inter', 'public/fonts');
    await user.sees('.status-bar', /2 fonts, [\d.]+ kB to ship/);
    const forText = await user.preview();
    await user.openSections();
    await user.click('checkbox', 'Optical size');
    expect(await user.preview()).not.toEqual(forText);
    await expectBytesOfBuild(user);
  });

  test('takes a whole project, with its spec', async () => {
    const project = createProject({
      'game/fonts.json': {
        fonts: { Title: 'art/' },
        ...specWith({ families: ['Title'], characters: [{ file: 'art/words.txt' }] }),
      },
      'game/art/title.ttf': dejaVu('DejaVuSerif'),
      'game/art/words.txt': 'Play',
    });
    const user = await openBuilder(project);
    await user.drop('game');
    await user.sees('.status-bar', /1 font, [\d.]+ (kB|bytes) to ship/);
    expect(await user.zip()).toEqual(await user.filesFromCommand('build', 'game/fonts.json'));
  });

  test('names families as the command line does, alone and in a folder', async () => {
    const poppins = (weight) => installed(`@fontsource/poppins/files/poppins-latin-${weight}-normal.woff2`);
    const project = createProject({
      'm.woff2': installed('@fontsource/montserrat/files/montserrat-latin-400-normal.woff2'),
      'fonts/a.woff2': poppins(400),
      'fonts/b.woff2': poppins(500),
      'fonts/notes.txt': 'Not for the spec',
    });
    const user = await openSmall(project);
    await user.drop('m.woff2');
    await user.sees('.card', 'm.woff2');
    await user.drop('fonts');
    await user.sees('.card', 'fonts/b.woff2');
    expect((await user.spec()).fonts).toEqual({
      Montserrat: ['m.woff2'],
      Poppins: ['fonts/a.woff2', 'fonts/b.woff2'],
    });
    await expectBytesOfBuild(user);
  });

  test("draws an icon font's icons by their names", async () => {
    const project = createProject({
      'icons.woff2': installed('material-icons/iconfont/material-icons.woff2'),
    });
    const user = await openSmall(project);
    await user.drop('icons.woff2');
    await user.sees('.card', 'icons.woff2');
    await user.openSections();
    await user.fill('Text', '\ue88a');
    await user.fill('Icons', 'home, search');
    await user.fill('Sample text', '\ue88a');
    const home = await user.preview();
    await user.fill('Sample text', 'home');
    expect(await user.preview()).toEqual(home);
  });

  test('says what is wrong with a remote font, a style sheet with no font and a folder with none', async () => {
    const project = createProject({
      'remote.css': '@font-face { font-family: Far; src: url(https://fonts.invalid/far.woff2) }',
      'plain.css': 'p { color: red }',
      'notes/a.md': 'Nothing',
    });
    const user = await openSmall(project);
    await user.drop('plain.css');
    await user.sees('.toast.error', 'plain.css has no @font-face rule');
    await user.drop('notes');
    await user.sees('.toast.error', 'The folder has no font file');
    await user.drop('remote.css');
    await user.sees('.no-font', 'is remote, and a build fetches nothing');
  });
});
