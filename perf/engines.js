// Each engine is `{ version, race(caseName, rounds), close() }`, with the fonts of a folder loaded.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { addScripts, launch, openPage } from '../test/support/browsers.js';
import { ROOT, serve } from '../test/support/server.js';
import { CASES } from './cases/index.js';
import { compare } from './compare.js';

const NATIVE_FONT = 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf';
/** A browser keeps both cores busy for a while after it starts. */
const SETTLE_MS = 5000;
/** Browsers give an isolated page a finer clock. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

async function openNode(fontDirectory) {
  const ours = {
    ...(await import('../dist/node.js')),
    ...(await import('../dist/layout.js')),
  };
  const native = await import('@napi-rs/canvas');
  native.GlobalFonts.registerFromPath(join(ROOT, NATIVE_FONT), 'Native');
  ours.BitmapText.configure({ fontDirectory });
  await ours.BitmapText.loadFonts(await ours.BitmapText.loadManifest());
  const engine = {
    ...ours,
    createCanvas: (width, height) => new ours.Canvas(width, height),
    createNativeCanvas: native.createCanvas,
  };
  return {
    version: `Node ${process.version}, against @napi-rs/canvas`,
    race: (name, rounds) => compare(CASES.find((each) => each.name === name).prepare(engine), rounds),
    close() {},
  };
}

async function raceInPage(name, rounds, nativeFont) {
  const { CASES } = await import('/perf/cases/index.js');
  const { compare } = await import('/perf/compare.js');
  document.fonts.add(await new FontFace('Native', `url(/${nativeFont})`).load());
  BitmapText.configure({ fontDirectory: '/fonts/' });
  await BitmapText.loadFonts(await BitmapText.loadManifest());
  const createCanvas = (width, height) => Object.assign(document.createElement('canvas'), { width, height });
  const engine = { __proto__: globalThis, createCanvas, createNativeCanvas: createCanvas };
  return compare(CASES.find((each) => each.name === name).prepare(engine), rounds);
}

async function openBrowser(name, fontDirectory) {
  const server = await serve({ folders: { '/fonts/': fontDirectory }, headers: ISOLATED });
  const browser = await launch(name);
  await sleep(SETTLE_MS);
  return {
    version: await browser.version(),
    async race(caseName, rounds) {
      // A fresh page, so that no case inherits another's garbage or warm caches.
      const page = await openPage(browser, `${server.url}/`);
      const { needsLayout } = CASES.find((each) => each.name === caseName);
      await addScripts(page, `/dist/bitmaptext${needsLayout ? '-full' : ''}.min.js`);
      return page.evaluate(raceInPage, caseName, rounds, NATIVE_FONT).finally(() => page.close());
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

export const openEngine = (name, fontDirectory) =>
  name === 'Node' ? openNode(fontDirectory) : openBrowser(name, fontDirectory);
