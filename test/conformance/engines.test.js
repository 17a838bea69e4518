// Every scene, in every engine, against the built-in canvas's bytes and the committed hashes.
import { createRequire } from 'node:module';
import { createCanvas } from '@napi-rs/canvas';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BitmapText, Canvas } from '../../dist/node.js';
import { addScripts, BROWSERS, hasBrowser, launch, openPage } from '../support/browsers.js';
import { loadConformance, SCRIPTS } from '../support/conformance.js';
import { needs } from '../support/needs.js';
import { serve } from '../support/server.js';

const { scenes, render, hashOf, hashes } = await loadConformance();
const expected = new Map(
  scenes.map((scene) => [scene.name, render(scene, new Canvas(scene.width, scene.height))]),
);

function expectSameBytes(name, bytes) {
  const differing = expected.get(name).filter((byte, at) => byte !== bytes[at]).length;
  expect({ length: bytes.length, differing }).toEqual({ length: expected.get(name).length, differing: 0 });
}

function findNodeCanvas() {
  try {
    return createRequire(import.meta.url)('canvas');
  } catch {
    return undefined;
  }
}

describe('the built-in canvas', () => {
  test('matches the committed hashes', () => {
    expect(Object.fromEntries(Array.from(expected, ([name, bytes]) => [name, hashOf(bytes)]))).toEqual(
      hashes,
    );
  });

  test('gives a batch the pixels of separate calls', () =>
    expectSameBytes('batch', expected.get('separate calls')));

  test('is hashed by true FNV-1a', () => expect(hashOf(Buffer.from('foobar'))).toBe('85944171f73967e8'));
});

for (const [library, create] of [
  ['@napi-rs/canvas', createCanvas],
  ['canvas', findNodeCanvas()?.createCanvas],
]) {
  describe.runIf(needs(`the package ${library}`, create))(library, () => {
    beforeAll(() => BitmapText.setCanvasFactory(() => create(1, 1)));
    test.each(scenes)('$name', (scene) =>
      expectSameBytes(scene.name, render(scene, create(scene.width, scene.height))),
    );
  });
}

function renderInPage(name) {
  const scene = conformance.scenes.find((each) => each.name === name);
  const canvas = Object.assign(document.createElement('canvas'), {
    width: scene.width,
    height: scene.height,
  });
  return btoa(Array.from(conformance.render(scene, canvas), (byte) => String.fromCharCode(byte)).join(''));
}

for (const name of BROWSERS) {
  describe.runIf(hasBrowser(name))(name, () => {
    let server;
    let browser;
    beforeAll(async () => {
      server = await serve();
      browser = await launch(name);
    });
    afterAll(() => Promise.all([browser?.close(), server.close()]));

    describe.each([
      ['bitmaptext.min.js', scenes.filter((scene) => !scene.needsLayout)],
      ['bitmaptext-full.min.js', scenes],
    ])('%s', (bundle, itsScenes) => {
      let page;
      beforeAll(async () => {
        page = await openPage(browser, `${server.url}/`);
        await addScripts(
          page,
          `/dist/${bundle}`,
          ...SCRIPTS.map((script) => `/public/conformance/${script}`),
        );
        await page.evaluate(() => conformance.loadFonts('/public/conformance/fonts/'));
      });
      test.each(itsScenes)('$name', async (scene) => {
        expectSameBytes(scene.name, Buffer.from(await page.evaluate(renderInPage, scene.name), 'base64'));
      });
    });
  });
}
