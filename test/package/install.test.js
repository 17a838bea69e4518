/** The ways in: a tarball, a git URL and a fresh clone. The last two install every dev dependency, which is slow. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { convertIndexedToRgb, decode } from 'fast-png';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { copyCheckout, hasRegistry, installInto, pack, shell } from '../support/install.js';
import { blocksOf, commandsOf } from '../support/manual.js';
import { findProgram, needs } from '../support/needs.js';
import { createProject } from '../support/project.js';

const isThorough = process.env.BITMAPTEXT_REQUIRE_ALL || process.env.BITMAPTEXT_SLOW_TESTS;

/** Renders as the checkout does, and builds through a worker process. */
async function expectToWork(app) {
  await shell('npx --no bitmaptext render "Hello" -o hello.png', app);
  const expected = (await createProject().run('render', 'Hello', '-o', '-')).stdout;
  expect(decode(expected).width).toBeGreaterThan(30);
  expect(readFileSync(join(app, 'hello.png')).equals(expected)).toBe(true);

  await shell('npx --no bitmaptext build --font serif --size 12', app);
  writeFileSync(
    join(app, 'draw.mjs'),
    `import { BitmapText, FontProperties } from 'bitmaptext';
     import { layoutText } from 'bitmaptext/layout';
     await Promise.all(['bitmaptext/node', 'bitmaptext/builder', 'bitmaptext/formats'].map((name) => import(name)));
     const font = new FontProperties(1, 'serif', 'normal', 'normal', 12);
     await BitmapText.loadFont(font);
     console.log(layoutText('one two', font, { maxWidth: 30 }).lines.map(({ text }) => text).join());`,
  );
  expect((await shell('node draw.mjs', app)).stdout.trim()).toBe('one,two');
  await expectReadmeToWork(app);
}

/** Follows the README, and compares what its page draws with what its server script writes. */
async function expectReadmeToWork(app) {
  const [[spec], [page], [script]] = ['json', 'html', 'js'].map((language) =>
    blocksOf('README.md', language),
  );
  for (const [name, text] of Object.entries({
    'fonts.json': spec,
    'index.html': page,
    'hello.mjs': script,
  })) {
    writeFileSync(join(app, name), text);
  }
  for (const command of [...commandsOf('README.md'), 'node hello.mjs'])
    await shell(command.replace('npx', 'npx --no'), app);
  const fromServer = [...convertIndexedToRgb(decode(readFileSync(join(app, 'hello.png'))))];
  expect(fromServer.filter((byte) => byte === 128).length).toBeGreaterThan(200);
  if (!hasBrowser('Chromium')) return;

  const browser = await launch('Chromium');
  onTestFinished(() => browser.close());
  const opened = await openPage(browser, pathToFileURL(join(app, 'index.html')).href);
  await opened.waitForFunction('BitmapText.hasFont(font)');
  expect(await opened.evaluate("[...canvas.getContext('2d').getImageData(0, 0, 200, 40).data]")).toEqual(
    fromServer,
  );
}

describe.runIf(needs('the npm registry', await hasRegistry()))(
  'in an empty folder',
  { timeout: 900_000 },
  () => {
    test('from npm pack', async () => {
      const { path } = createProject();
      await expectToWork(await installInto(path('my app'), await pack(path())));
    });

    describe.runIf(needs('BITMAPTEXT_SLOW_TESTS=1', isThorough))('from the source', () => {
      test.runIf(needs('git', findProgram('git', 'git.exe')))('by a git URL', async () => {
        const { path } = createProject();
        const repository = copyCheckout(path('repository'));
        const author = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
        await shell(`git init -q && git add -A && git ${author} commit -qm Copy`, repository);
        await expectToWork(await installInto(path('my app'), `git+${pathToFileURL(repository)}`));
      });

      test('npm start in a fresh clone', async () => {
        const clone = copyCheckout(createProject().path('fresh clone'));
        expect((await shell('npm start', clone)).stdout).toContain('specimen.png');
        expect(decode(readFileSync(join(clone, 'output/specimen.png'))).width).toBe(960);
      });
    });
  },
);
