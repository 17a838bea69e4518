// The manual's examples run, and a line that ends in `// => value` gives that value.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildFonts, parseSpec } from '../../dist/builder-node.js';
import { createApp, run } from '../support/app.js';
import { pixelsOf, png } from '../support/images.js';
import { blocksOf, commandsOf, GUIDES, PAGES, readPage } from '../support/manual.js';
import { dejaVu } from '../support/project.js';
import { ROOT } from '../support/server.js';
import { PAGE_PNG, TEXT } from '../support/tiny-bmfont.js';

/** Examples for a page only. The tests of the exports and of the browser rasterizer make these calls in Chromium. */
const NEEDS_A_PAGE = /PIXI\.|input\.files/;
const MAGENTA_SHEET = { '#': [255, 255, 255, 255], '.': [255, 0, 255, 255] };

const [README_SPEC] = blocksOf('README.md', 'json');
const LIBRARIES = ['@napi-rs/canvas', 'dejavu-fonts-ttf', '@fontsource/inter'];

/** The committed fonts, and those that a reader of the README has built. */
const assets = mkdtempSync(join(tmpdir(), 'bitmaptext-'));
beforeAll(async () => {
  cpSync(join(ROOT, 'font-assets'), assets, { recursive: true });
  await buildFonts(JSON.parse(README_SPEC), { outDirectory: assets });
});
afterAll(() => rmSync(assets, { recursive: true }));

/** A project with the package installed, and the files that the examples name. */
function createReadersProject() {
  const files = {
    'fonts.json': README_SPEC,
    'story.txt': 'Once upon a time, every pixel was the same.',
    'fonts/DejaVuSerif.ttf': dejaVu('DejaVuSerif'),
    'hero.fnt': TEXT,
    'tiny.png': PAGE_PNG,
    'fonts/hero.fnt': TEXT,
    'fonts/tiny.png': PAGE_PNG,
    'terminal.png': png(pixelsOf(Array(256).fill('.##..#..'.repeat(16)), MAGENTA_SHEET)),
    'score.png': png(
      pixelsOf(
        ['.'.repeat(37), `${'.##'.repeat(12)}.`, `${'.##'.repeat(12)}.`, '.'.repeat(37)],
        MAGENTA_SHEET,
      ),
    ),
  };
  const project = createApp(files, LIBRARIES);
  cpSync(assets, project.path('font-assets'), { recursive: true });
  return project;
}

/** A block that imports from the package starts a program, and any other goes on from the last. */
function programsOf(page) {
  const programs = [];
  for (const block of blocksOf(page, 'js').filter((code) => !NEEDS_A_PAGE.test(code))) {
    if (/ from 'bitmaptext/.test(block)) programs.push('');
    programs[programs.length - 1] += block;
  }
  return programs;
}

const anchorsOf = (page) =>
  Array.from(readPage(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function brokenLinksOf(page) {
  const links = readPage(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g);
  return [...links].flatMap(([link, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    const isThere = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor));
    return isThere ? [] : link;
  });
}

const PRELUDE = `import { deepStrictEqual } from 'node:assert';
globalThis.ctx = new (await import('bitmaptext/node')).Canvas().getContext('2d');\n`;

describe.each(PAGES)('%s', (page) => {
  for (const [index, program] of programsOf(page).entries()) {
    test(`program ${index + 1}`, async () => {
      const project = createReadersProject();
      project.write(
        'example.mjs',
        PRELUDE + program.replace(/^(.*); \/\/ => (.*)$/gm, 'deepStrictEqual($1, $2);'),
      );
      expect((await run(process.execPath, ['example.mjs'], { cwd: project.path() })).stderr).toBe('');
    });
  }

  for (const command of commandsOf(page)) {
    test(command, async () => {
      const line = command.replace(/^(npx )?bitmaptext/, '"$0" node_modules/bitmaptext/dist/cli.js');
      const { stderr } = await run('sh', ['-c', line, process.execPath], {
        cwd: createReadersProject().path(),
      });
      expect(stderr).not.toContain('error');
    });
  }

  for (const [index, json] of blocksOf(page, 'json').entries()) {
    test(`JSON ${index + 1} is a spec, or options of a set`, () => {
      const [set] = JSON.parse(README_SPEC).fontSets;
      const value = JSON.parse(json);
      expect(() =>
        parseSpec(JSON.stringify(value.fontSets ? value : { fontSets: [{ ...set, ...value }] })),
      ).not.toThrow();
    });
  }

  test('its links lead somewhere', () => expect(brokenLinksOf(page)).toEqual([]));
});

test.each([...GUIDES, 'CONTRIBUTING.md'])('the links of %s lead somewhere', (page) => {
  expect(brokenLinksOf(page)).toEqual([]);
});
