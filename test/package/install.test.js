/** The ways in: a tarball, a git URL and a fresh clone. The last two install every dev dependency, which is slow. */
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { convertIndexedToRgb, decode } from 'fast-png';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { alphaDrawnBy, alphaOnPage, startServer } from '../support/app.js';
import { hasBrowser, launch, openPage } from '../support/browsers.js';
import { copyCheckout, copyInstall, hasRegistry, installInto, pack, shell } from '../support/install.js';
import { blocksOf, commandsOf, stepsOf } from '../support/manual.js';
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
  const [[spec], [dropInPage, page], [script]] = ['json', 'html', 'js'].map((language) =>
    blocksOf('README.md', language),
  );
  for (const [name, text] of Object.entries({
    'fonts.json': spec,
    'drop-in.html': dropInPage,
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

  const dropIn = await browser.newPage();
  await dropIn.evaluateOnNewDocument(() => {
    CanvasRenderingContext2D.prototype.fillText = () => {};
  });
  await dropIn.goto(pathToFileURL(join(app, 'drop-in.html')).href);
  expect((await alphaOnPage(dropIn)).filter(Boolean).length).toBeGreaterThan(50);
}

/** How many pixels of a PNG have each colour, such as `255,255,255`. */
function colorsOf(bytes) {
  const image = decode(bytes);
  const { width, height } = image;
  const data = image.palette ? convertIndexedToRgb(image) : image.data;
  const counts = new Map();
  for (let at = 0; at < data.length; at += data.length / (width * height)) {
    const color = data.subarray(at, at + 3).join();
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  return { width, height, counts };
}

/** What the guides install besides this package. One install serves them all. */
const OTHER_PACKAGES = ['vite', 'jest', '@fontsource/inter', '@fontsource/poppins'];

/** Each makes something to install from, inside a folder. */
const SOURCES = {
  'npm pack': pack,
  async 'a git URL'(folder) {
    const repository = copyCheckout(join(folder, 'repository'));
    const author = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
    await shell(`git init -q && git add -A && git ${author} commit -qm Copy`, repository);
    return `git+${pathToFileURL(repository)}`;
  },
};

const isOnline = needs('the npm registry', await hasRegistry());
const isFromSource = isOnline && needs('BITMAPTEXT_SLOW_TESTS=1', isThorough);
const canInstall = {
  'npm pack': isOnline,
  'a git URL': isFromSource && needs('git', findProgram('git', 'git.exe')),
};
const hasChromium = hasBrowser('Chromium');

for (const [source, makeSource] of Object.entries(SOURCES)) {
  describe.runIf(canInstall[source])(`installed from ${source}`, { timeout: 900_000 }, () => {
    let folder;
    let installed;
    let browser;
    beforeAll(async () => {
      folder = realpathSync(mkdtempSync(join(tmpdir(), 'bitmaptext-')));
      installed = await installInto(join(folder, 'my app'), await makeSource(folder), OTHER_PACKAGES);
      if (hasChromium) browser = await launch('Chromium');
    }, 1_800_000);
    afterAll(async () => {
      await browser?.close();
      rmSync(folder, { recursive: true, force: true });
    });

    /** Does each step in a new folder. An `npm install` is answered from the shared one. */
    async function follow(steps) {
      const project = createProject();
      for (const { command, file, text } of steps) {
        const packages = /^npm install (?:--save-dev )?(.*)/.exec(command)?.[1].split(' ');
        if (file) project.write(file, text);
        else if (packages) copyInstall(installed, project.path(), packages);
        else await shell(command.replace('npx', 'npx --no --'), project.path());
      }
      return project;
    }

    /** The app's canvas, in development and once it is built. */
    async function expectViteToDraw(project, expected) {
      for (const command of ['dev', 'preview']) {
        const url = await startServer(project, 'node_modules/vite/bin/vite.js', command);
        expect(await alphaOnPage(await openPage(browser, url)), command).toEqual(expected);
      }
    }

    test('the command line and the README work', () => expectToWork(installed));

    test.runIf(hasChromium)('the lines that init prints give exact text in a Vite app', async () => {
      const project = await follow([{ command: 'npm install vite bitmaptext @fontsource/inter' }]);
      const { stdout } = await shell('npx --no bitmaptext init', project.path());
      const [config, code] = stdout.match(/(?:^ {2}.*\n+)+/gm);
      project.write(/Create (\S+):/.exec(stdout)[1], config);
      project.write('main.js', code);
      project.write('index.html', '<body><script type="module" src="/main.js"></script>');
      await shell('npx --no vite build', project.path());

      const expected = await alphaDrawnBy(project, 300, 150, (ctx, { BitmapText, FontProperties }) => {
        BitmapText.drawTextFromAtlas(
          ctx,
          'Hello, world',
          10,
          40,
          new FontProperties(1, 'Inter', 'normal', 400, 16),
        );
      });
      await expectViteToDraw(project, expected);
    });

    test.runIf(hasChromium)('the guide to a web app works', async () => {
      const project = await follow(stepsOf('docs/guides/web-app.md'));
      const expected = await alphaDrawnBy(
        project,
        300,
        100,
        (ctx, { BitmapText, FontProperties, ...layout }) => {
          const inter = (weight, size) => new FontProperties(1, 'Inter', 'normal', weight, size);
          const [, text] = /layoutText\('(.*?)'/.exec(project.read('main.js'));
          BitmapText.drawTextFromAtlas(ctx, 'Hello, world', 10, 36, inter(700, 24));
          layout.drawLayout(ctx, layout.layoutText(text, inter(400, 14.5), { maxWidth: 280 }), 10, 44);
        },
      );
      await expectViteToDraw(project, expected);
    });

    test('the guide to a server works', async () => {
      const project = await follow(stepsOf('docs/guides/server.md'));
      const { width, height, counts } = colorsOf(project.read('card.png'));
      expect([width, height]).toEqual([600, 315]);
      expect(counts.get('255,255,255')).toBeGreaterThan(5000);
      expect(counts.get('252,163,17')).toBeGreaterThan(100);
    });

    test('the guide to a game font works', async () => {
      const project = await follow(stepsOf('docs/guides/game-font.md'));
      const picture = readdirSync(project.path('export')).find((name) => name.endsWith('.png'));
      const { counts } = colorsOf(project.read(`export/${picture}`));
      expect(counts.get('51,17,0')).toBeGreaterThan(1000);
      expect([...counts.keys()].filter((color) => /^255,\d+,0$/.test(color)).length).toBeGreaterThan(10);
      if (!hasChromium) return;
      const page = await openPage(browser, pathToFileURL(project.path('index.html')).href);
      expect(new Set(await alphaOnPage(page))).toEqual(new Set([0, 255]));
    });
  });
}

test.runIf(isFromSource)('npm start works in a fresh clone', { timeout: 900_000 }, async () => {
  const clone = copyCheckout(createProject().path('fresh clone'));
  expect((await shell('npm start', clone)).stdout).toContain('specimen.png');
  expect(decode(readFileSync(join(clone, 'output/specimen.png'))).width).toBe(960);
});
