import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { BitmapText, FontProperties } from '../../dist/node.js';
import { hasBrowser } from '../support/browsers.js';
import { drawn } from '../support/drawing.js';
import { bdfOf, inter } from '../support/font-files.js';
import { gradientFont } from '../support/gradient-font.js';
import { pixelsOf, png } from '../support/images.js';
import { findProgram } from '../support/needs.js';
import { createProject, dejaVu, idOf } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { specWith } from '../support/specs.js';

const BUILD = ['build', 'spec.json', '--rasterizer', 'browser'];
const NO_SETTINGS = { BITMAPTEXT_BROWSER: '', PUPPETEER_EXECUTABLE_PATH: '', CHROME_PATH: '' };
const SMALL = { 'spec.json': specWith({ characters: { text: 'AV' } }) };

describe('bitmaptext build --rasterizer browser', () => {
  test.runIf(hasBrowser('Chromium'))('keeps the strokes of a hairline font in one bit', async () => {
    const project = createProject({ 'thin.ttf': dejaVu('DejaVuSans-ExtraLight') });
    const flags = ['--size', '12', '--weight', '200', '--characters', 'ascii', '--rasterizer', 'browser'];
    expect((await project.run('build', '--font', 'thin.ttf', ...flags)).code).toBe(0);
    BitmapText.configure({ fontDirectory: project.path('font-assets') });
    const [font] = await BitmapText.loadManifest();
    await BitmapText.loadFont(font);
    const blank = BitmapText.getFontInfo(font).characters.filter((character) => !drawn(character, font).ink);
    expect(blank).toEqual([' ']);
    expect(drawn('I', font).ink).toBeGreaterThanOrEqual(8);
  });

  test.runIf(hasBrowser('Chromium'))('builds colour and variable fonts, the same every time', async () => {
    const project = createProject({
      'gradient.ttf': gradientFont(),
      'inter.woff2': readFileSync(inter('wght-normal')),
      'coin.png': png(pixelsOf(['##', '##'])),
      'spec.json': {
        fonts: { Gradient: 'gradient.ttf', Inter: 'inter.woff2' },
        ...specWith({
          families: ['Gradient', 'Inter'],
          weights: ['normal', 900],
          sizes: [30],
          characters: { text: 'HI𥕕' },
          glyphs: { '¤': 'coin.png' },
        }),
      },
    });
    expect(await project.run(...BUILD, '--images')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('U+25555'),
    });
    expect(decode(project.read(`font-assets/atlas-${idOf('Gradient', 30)}.png`)).width).toBeGreaterThan(15);

    BitmapText.configure({ fontDirectory: project.path('font-assets') });
    const [gradient, regular, black] = [
      ['Gradient', 'normal'],
      ['Inter', 'normal'],
      ['Inter', 900],
    ].map(([family, weight]) => new FontProperties(1, family, 'normal', weight, 30));
    await BitmapText.loadFonts([gradient, regular, black]);
    const isTinted = (text) =>
      drawn(text, gradient, { textColor: 'green' }).hash !== drawn(text, gradient).hash;
    expect([isTinted('H'), isTinted('I'), drawn('¤', gradient).code]).toEqual([false, true, 0]);
    expect(drawn('H', black).ink).toBeGreaterThan(1.5 * drawn('H', regular).ink);

    expect((await project.run(...BUILD, '--check', '--force')).code).toBe(0);
    expect((await project.run('build', 'spec.json', '--check')).code).toBe(1);
  });

  test.runIf(hasBrowser('Firefox'))(
    'drives the Firefox that a setting names, and goes on past a font that it cannot draw',
    async () => {
      const project = createProject({
        'stripes.bdf': bdfOf(),
        'spec.json': {
          fonts: { Stripes: 'stripes.bdf' },
          ...specWith({ families: ['Stripes', 'serif'], sizes: [16], characters: { text: 'AV' } }),
        },
      });
      const env = { BITMAPTEXT_BROWSER: findProgram('firefox-esr', 'firefox') };
      expect(await project.start(BUILD, { env }).ended).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('no browser draws BDF fonts'),
      });
      expect(project.manifest().map(({ id }) => id)).toEqual([idOf('serif', 16)]);
    },
  );

  test.runIf(process.platform === 'linux')(
    'finds the browser on PATH, and drops its sandbox only as root',
    async () => {
      const project = createProject({
        ...SMALL,
        'bin/chromium': '#!/bin/sh\necho "$@" > flags.txt\nexit 1\n',
      });
      chmodSync(project.path('bin/chromium'), 0o755);
      for (const uid of [0, 1000]) {
        const env = {
          ...NO_SETTINGS,
          PATH: project.path('bin'),
          NODE_OPTIONS: `--import=data:text/javascript,process.getuid=()=>${uid}`,
        };
        expect(await project.start(BUILD, { env }).ended).toMatchObject({
          code: 1,
          stderr: expect.stringContaining(`Cannot start the browser ${project.path('bin/chromium')}`),
        });
        expect(project.read('flags.txt').includes('--no-sandbox')).toBe(uid === 0);
      }
      const env = { ...NO_SETTINGS, PATH: project.path() };
      expect((await project.start(BUILD, { env }).ended).stderr).toContain('set BITMAPTEXT_BROWSER');
    },
  );

  test('names a setting that leads nowhere', async () => {
    const { code, stderr } = await createProject(SMALL).start(BUILD, {
      env: { BITMAPTEXT_BROWSER: 'no/such' },
    }).ended;
    expect([code, stderr]).toEqual([
      1,
      'error: BITMAPTEXT_BROWSER names no/such, and there is no such program\n',
    ]);
  });

  test('says how to get Puppeteer where it is not installed', () => {
    const project = createProject({ ...SMALL, 'package.json': { type: 'module' } });
    cpSync(join(ROOT, 'dist'), project.path('dist'), {
      recursive: true,
      filter: (path) => !/\.(map|ttf|ts|txt)$/.test(path),
    });
    mkdirSync(project.path('node_modules'));
    for (const name of readdirSync(join(ROOT, 'node_modules'))) {
      if (name !== 'puppeteer-core')
        symlinkSync(join(ROOT, 'node_modules', name), project.path('node_modules', name));
    }
    const { status, stderr } = spawnSync(process.execPath, ['dist/cli.js', ...BUILD], {
      cwd: project.path(),
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('npm install --save-dev puppeteer-core@24'),
    ]);
  });
});
