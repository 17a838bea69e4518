// Every scene of every suite, in every engine, against the built-in canvas's bytes and the committed hashes.
import { createCanvas } from '@napi-rs/canvas';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BitmapText, Canvas } from '../../dist/node.js';
import {
  ACCELERATED_CANVAS,
  addScripts,
  BROWSERS,
  hasBrowser,
  launch,
  openPage,
} from '../support/browsers.js';
import { findSuites, SCRIPTS, setUpInNode } from '../support/conformance.js';
import { needs } from '../support/needs.js';
import { nodeCanvas } from '../support/node-canvas.js';
import { serve } from '../support/server.js';

const suites = await findSuites();
const { render, hashOf } = conformance;

/** The built-in canvas's bytes, by scene. */
const expected = new Map();
for (const suite of suites) {
  await setUpInNode(suite);
  for (const scene of suite.scenes) expected.set(scene, render(scene, new Canvas(scene.width, scene.height)));
  await suite.tearDown?.();
}

function expectSameBytes(scene, bytes) {
  const differing = expected.get(scene).filter((byte, at) => byte !== bytes[at]).length;
  expect({ length: bytes.length, differing }).toEqual({ length: expected.get(scene).length, differing: 0 });
}

describe('the built-in canvas', () => {
  for (const { name, scenes, hashes } of suites) {
    test(`suite ${name} matches the committed hashes`, () => {
      const found = scenes.map((scene) => [scene.name, hashOf(expected.get(scene))]);
      expect(Object.fromEntries(found)).toEqual(hashes);
    });
  }

  test('gives a batch the pixels of separate calls', () => {
    const named = (name) => [...expected.keys()].find((scene) => scene.name === name);
    expectSameBytes(named('exact batch over noise'), expected.get(named('exact separate calls over noise')));
    expectSameBytes(named('batch'), expected.get(named('separate calls')));
  });

  test('is hashed by true FNV-1a', () => expect(hashOf(Buffer.from('foobar'))).toBe('85944171f73967e8'));
});

for (const [library, create] of [
  ['@napi-rs/canvas', createCanvas],
  ['canvas', nodeCanvas?.createCanvas],
]) {
  describe.runIf(needs(`the package ${library}`, create))(library, () => {
    for (const suite of suites) {
      describe(`suite ${suite.name}`, () => {
        beforeAll(() => {
          BitmapText.setCanvasFactory(() => create(1, 1));
          return setUpInNode(suite).then(() => suite.tearDown);
        });
        test.each(suite.scenes)('$name', (scene) =>
          expectSameBytes(scene, render(scene, create(scene.width, scene.height))),
        );
      });
    }
  });
}

async function setUpInPage(suiteName, folder) {
  const suite = conformance.suites[suiteName];
  if (!suite) return conformance.loadFonts(`${folder}fonts/`);
  // The test runner would rewrite a plain `import()` for Node.
  const load = new Function('url', 'return import(url)');
  for (const [name, file] of Object.entries(suite.modules ?? {})) {
    globalThis[name] ??= await load(`/dist/${file}`);
  }
  await suite.setUp(folder);
}

function renderInPage(suiteName, sceneName) {
  const scene = (conformance.suites[suiteName] ?? conformance).scenes.find(({ name }) => name === sceneName);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: scene.width,
    height: scene.height,
  });
  return btoa(Array.from(conformance.render(scene, canvas), (byte) => String.fromCharCode(byte)).join(''));
}

const [core, ...others] = suites;
const pages = [
  { ...core, scenes: core.scenes.filter((scene) => !scene.needsLayout) },
  { ...core, scripts: ['bitmaptext-full.min.js'] },
  ...others,
];

const engines = [
  ...BROWSERS.map((browserName) => ({ title: browserName, browserName })),
  { title: 'accelerated Chromium', browserName: 'Chromium', flags: ACCELERATED_CANVAS },
];

for (const { title, browserName, flags } of engines) {
  describe.runIf(hasBrowser(browserName))(title, () => {
    let server;
    let browser;
    beforeAll(async () => {
      server = await serve();
      browser = await launch(browserName, flags);
    });
    afterAll(() => Promise.all([browser?.close(), server.close()]));

    test.runIf(flags)('has its canvases on the GPU', async () => {
      const { gpu } = await (await browser.target().createCDPSession()).send('SystemInfo.getInfo');
      expect(gpu.featureStatus['2d_canvas']).toBe('enabled');
    });

    for (const { name, path, scenes, scripts = ['bitmaptext.min.js'] } of pages) {
      describe(`suite ${name} with ${scripts.join(' and ') || 'modules'}`, () => {
        let page;
        beforeAll(async () => {
          page = await openPage(browser, `${server.url}/`);
          await addScripts(
            page,
            ...scripts.map((script) => `/dist/${script}`),
            ...[...SCRIPTS, ...(path ? [`${path}scenes.js`] : [])].map(
              (each) => `/public/conformance/${each}`,
            ),
          );
          await page.evaluate(setUpInPage, name, `/public/conformance/${path}`);
        });
        afterAll(() => page.close());
        test.each(scenes)('$name', async (scene) => {
          expectSameBytes(scene, Buffer.from(await page.evaluate(renderInPage, name, scene.name), 'base64'));
        });
      });
    }
  });
}
