import * as esbuild from 'esbuild';
import { expect, test } from 'vitest';
import { createApp, run } from '../support/app.js';
import { createProject } from '../support/project.js';
import { add, fontsource, widthOf } from './faces.js';

test.each([
  ['cjs', 'server.cjs'],
  ['esm', 'server.mjs'],
])('a server that esbuild bundles as %s needs no node_modules', async (format, name) => {
  const app = createApp({
    'app.js': `import { BitmapText, FontProperties } from 'bitmaptext';
      import { addFontFace } from 'bitmaptext/font-face';
      addFontFace('F', process.argv[2]).then(() => {
        console.log(BitmapText.measureText('To A office', new FontProperties(1, 'F', null, null, 40)).metrics.width);
      });`,
  });
  const outfile = createProject().path(name);
  await esbuild.build({ entryPoints: [app.path('app.js')], bundle: true, platform: 'node', format, outfile });
  const { stdout } = await run(process.execPath, [outfile, fontsource('lato')], { env: {} });
  expect(Number(stdout)).toBe(widthOf('To A office', await add('F', fontsource('lato'))));
});
