import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { addScripts, BROWSERS, hasBrowser, launch, openPage } from '../support/browsers.js';
import { drawn } from '../support/font-models.js';
import { pixelsOf, png, tga } from '../support/images.js';
import { createProject } from '../support/project.js';
import { ROOT, serve } from '../support/server.js';
import { binary, PAGE, readTiny, TEXT } from '../support/tiny-bmfont.js';

const APP = `
import { BitmapText } from 'bitmaptext';
import { loadBMFont } from 'bitmaptext/formats';
window.draw = async (url) => {
  const context = Object.assign(document.createElement('canvas'), { width: 20, height: 8 }).getContext('2d');
  const options = { textBaseline: 'alphabetic', matteColor: 'white' };
  BitmapText.drawTextFromAtlas(context, 'AVe\\u0301', 1, 6, await loadBMFont(url), options);
  return [...context.getImageData(0, 0, 20, 8).data];
};`;

const bundled = await build({ stdin: { contents: APP, resolveDir: ROOT }, bundle: true, write: false });
const expected = [
  ...drawn(await readTiny(), 'AVé', { width: 20, height: 8, x: 1, baseline: 6, matteColor: 'white' }),
];
/** A canvas would lose this ink, as it lies under alpha 0. */
const IN_RED = { '#': [255, 9, 9, 0], '+': [128, 9, 9, 0], '.': [0, 9, 9, 0] };

for (const name of BROWSERS) {
  describe.runIf(hasBrowser(name))(name, () => {
    test('loadBMFont gives the pixels that it gives in Node, under a strict content security policy', async () => {
      const project = createProject({
        'app.js': bundled.outputFiles[0].contents,
        'tga/a.fnt': binary(),
        'tga/tiny.png': tga(pixelsOf(PAGE), { rle: true }),
        'packed/a.fnt': TEXT.replace('packed=0', 'packed=1').replaceAll('chnl=15', 'chnl=4'),
        'packed/tiny.png': png(pixelsOf(PAGE, IN_RED)),
      });
      const headers = { 'content-security-policy': "default-src 'self'; img-src data:" };
      const server = await serve({ folders: { '/app/': project.path() }, headers });
      onTestFinished(() => server.close());
      const browser = await launch(name);
      onTestFinished(() => browser.close());
      const page = await openPage(browser, server.url);
      await addScripts(page, '/app/app.js');
      for (const url of ['app/tga/a.fnt', '/app/packed/a.fnt']) {
        expect(await page.evaluate((address) => window.draw(address), url)).toEqual(expected);
      }
    });
  });
}
