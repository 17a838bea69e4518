import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { LICENCES, likeNative, spec } from '../auto-fonts.js';
import { cached } from '../build-cache.js';
import { bundledFiles, bundleScript } from '../bundlers.js';

/** What decides the fonts' bytes, besides their spec. A quick build minds only how they are encoded. */
const SOURCES = /^(font|builder|raster|shaping|node)\b.*\.ts$/;
const CODECS = /^font\b.*(codec|coder)\.ts$/;

function inputsOfFonts(quick) {
  const sources = readdirSync('src', { recursive: true }).filter((path) =>
    (quick ? CODECS : SOURCES).test(path),
  );
  const files = [...sources.sort().map((path) => join('src', path)), ...(quick ? [] : ['package.json'])];
  return ['scripts/auto-fonts.js', ...files].map((path) => readFileSync(path));
}

async function importSources(...paths) {
  const contents = paths.map((path) => `export * from './src/${path}.ts';`).join('');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function licenceOf([fonts, path]) {
  const text = readFileSync(join('node_modules', path), 'utf8');
  return `${fonts}:\n\n${text.replaceAll('\r', '').replace(/[“”]/g, '"').trim()}\n\n`;
}

/** The demo's chart library lies beside the scripts, as a page cannot look into node_modules. */
function copyChartLibrary() {
  const path = 'node_modules/chart.js/dist/chart.umd.min.js';
  writeFileSync('dist/demo-chart.js', readFileSync(path, 'utf8').replace(/^\/\/# sourceMappingURL.*/m, ''));
  bundledFiles.add(path);
}

export default async function writeAutoScript({ quick }) {
  const writer = await importSources('node/canvas/auto-script');
  const entries = await cached('auto-fonts', inputsOfFonts(quick), async () => {
    const { buildFonts } = await import('../../dist/builder-node.js');
    const { decodeFont, encodeFont } = await importSources('font/font-decoder', 'font/font-encoder');
    const fonts = writer.fontDataOf(await buildFonts(spec, { baseDirectory: 'node_modules', module: true }));
    return writer.fontEntries(
      fonts.map((data) => encodeFont(data.id, likeNative(data.id, decodeFont(data)))),
    );
  });
  const { outputFiles } = await bundleScript('bitmaptext-auto', { minify: true, write: false });
  const licences = Object.entries(LICENCES).map(licenceOf).join('');
  writeFileSync(
    'dist/bitmaptext-auto.js',
    writer.writeAutoScript(outputFiles[0].text, licences, `${entries}`),
  );
  copyChartLibrary();
}
