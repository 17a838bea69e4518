// Each engine is `{ version, race(aCase, rounds), close() }`. `builtFonts` has a folder for each built spec.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { addScripts, launch, openPage } from '../test/support/browsers.js';
import { ROOT, serve } from '../test/support/server.js';
import { compare } from './compare.js';

const NATIVE_FONT = 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf';
/** A browser keeps both cores busy for a while after it starts. */
const SETTLE_MS = 5000;
/** Browsers give an isolated page a finer clock. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

async function openNode(builtFonts) {
  const native = await import('@napi-rs/canvas');
  native.GlobalFonts.registerFromPath(join(ROOT, NATIVE_FONT), 'Native');
  const ours = { ...(await import('../dist/node.js')), ...(await import('../dist/layout.js')) };
  const { BitmapText } = ours;
  return {
    version: `Node ${process.version}, against @napi-rs/canvas`,
    async race({ prepare, fonts, modules = {} }, rounds) {
      const engine = {
        ...ours,
        root: join(ROOT, '/'),
        createCanvas: (width, height) => new ours.Canvas(width, height),
        createNativeCanvas: native.createCanvas,
      };
      for (const [name, file] of Object.entries(modules)) engine[name] = await import(`../dist/${file}`);
      BitmapText.unloadAllFonts();
      for (const spec of fonts) {
        BitmapText.configure({ fontDirectory: join(builtFonts, spec) });
        await BitmapText.loadFonts(await BitmapText.loadManifest());
      }
      return compare(await prepare(engine), rounds);
    },
    close() {},
  };
}

async function raceInPage({ file, name, fonts, modules = {} }, rounds, nativeFont) {
  const { cases } = await import(`/perf/cases/${file}`);
  const { compare } = await import('/perf/compare.js');
  document.fonts.add(await new FontFace('Native', `url(/${nativeFont})`).load());
  const createCanvas = (width, height) => Object.assign(document.createElement('canvas'), { width, height });
  const engine = { __proto__: globalThis, root: '/', createCanvas, createNativeCanvas: createCanvas };
  for (const [name, file] of Object.entries(modules)) engine[name] ??= await import(`/dist/${file}`);
  for (const spec of fonts) {
    engine.BitmapText.configure({ fontDirectory: `/fonts/${spec}/` });
    await engine.BitmapText.loadFonts(await engine.BitmapText.loadManifest());
  }
  return compare(await cases.find((each) => each.name === name).prepare(engine), rounds);
}

async function openBrowser(engineName, builtFonts) {
  const server = await serve({ folders: { '/fonts/': builtFonts }, headers: ISOLATED });
  const browser = await launch(engineName);
  await sleep(SETTLE_MS);
  return {
    version: await browser.version(),
    async race({ file, name, fonts, modules, scripts = ['bitmaptext.min.js'] }, rounds) {
      // A fresh page, so that no case inherits another's garbage or warm caches.
      const page = await openPage(browser, `${server.url}/`);
      await addScripts(page, ...scripts.map((script) => `/dist/${script}`));
      return page
        .evaluate(raceInPage, { file, name, fonts, modules }, rounds, NATIVE_FONT)
        .finally(() => page.close());
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

export const openEngine = (name, builtFonts) =>
  name === 'Node' ? openNode(builtFonts) : openBrowser(name, builtFonts);
