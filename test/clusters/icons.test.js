import { createRequire } from 'node:module';
import { BitmapText, FontProperties, useFontFile } from 'bitmaptext/node';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { resolveCharacters } from '../../src/builder/characters/resolve.ts';
import { bake, dejavu } from '../support/baking.js';
import { buildAndRegister, drawn } from '../support/drawing.js';
import { createProject } from '../support/project.js';
import { specWith } from '../support/specs.js';

const MATERIAL = createRequire(import.meta.url).resolve('material-icons/iconfont/material-icons.woff2');
/** The characters are those that the font's own list gives these names. */
const ICONS = {
  home: '\ue88a',
  search: '\ue8b6',
  '3d_rotation': '\ue84d',
  signal_cellular_connected_no_internet_4_bar: '\ue1cd',
};
const NAMES = Object.keys(ICONS);
const CHARACTERS = { text: Object.values(ICONS).join('') };

afterEach(() => BitmapText.unloadAllFonts());

async function built(fields) {
  const spec = { fonts: { Icons: MATERIAL }, ...specWith({ families: 'Icons', sizes: [24], ...fields }) };
  return (await buildAndRegister(spec)).fonts[0];
}

function expectIcons(font, options) {
  for (const [name, character] of Object.entries(ICONS)) {
    expect(drawn(name, font, options), name).toEqual({ ...drawn(character, font), code: 0 });
  }
}

test.each([
  ['as icons', { characters: [{ icons: NAMES }, CHARACTERS] }],
  ['as text', { characters: [{ text: NAMES.join(' ') }, CHARACTERS] }],
  ['in a scalable font', { characters: [{ icons: NAMES }, CHARACTERS], sizes: 'any' }],
  [
    'behind a text font',
    { families: 'DejaVu Sans', fallbacks: ['Icons'], characters: ['ascii', { icons: NAMES }, CHARACTERS] },
  ],
])('names that are listed %s draw their icons, under letter spacing too', async (_, fields) => {
  const font = await built(fields);
  expectIcons(font);
  expectIcons(font, { letterSpacing: 3 });
});

test('useFontFile draws any name', async () => {
  const { family, release } = await useFontFile(MATERIAL);
  onTestFinished(release);
  const font = new FontProperties(1, family, 'normal', 'normal', 24);
  expectIcons(font);
  expect(drawn('homesearch', font)).toEqual(drawn(ICONS.home + ICONS.search, font));
  expect(drawn('hoem', font).code).toBe(2);
});

test('render draws a name', async () => {
  const project = createProject();
  const render = (text) => project.run('render', text, '--font', MATERIAL, '-o', '-');
  const [byName, byCharacter] = await Promise.all([render('home'), render(ICONS.home)]);
  expect(byName).toMatchObject({ code: 0, stderr: '', stdout: byCharacter.stdout });
});

test('the build tells of a name that is no icon, and of an icon font that is baked whole', async () => {
  const bakeWith = async (file, items) => bake(file, 24, { characters: await resolveCharacters(items) });
  expect(await bakeWith(MATERIAL, [{ icons: ['home', 'hoem'] }])).toMatchObject({
    missing: ['hoem'],
    notices: ['The font has no icon named "hoem".'],
  });
  expect((await bakeWith(dejavu(), [{ icons: ['home'] }])).missing).toEqual(['home']);
  const whole = await bakeWith(MATERIAL, ['default']);
  expect(whole.notices).toEqual([expect.stringContaining('"icons"')]);
  expect(NAMES.map((name) => whole.glyph(name)?.text)).toEqual(NAMES);
  expect(await bakeWith(MATERIAL, [{ text: 'home' }])).toMatchObject({ missing: [], notices: [] });
});
