import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { LICENCES, spec } from '../auto-fonts.js';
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
  return [JSON.stringify(spec), ...files.map((path) => readFileSync(path))];
}

/** The code with which `bitmaptext bundle` writes the same kind of script. */
async function importScriptWriter() {
  const entryPoints = ['src/node/canvas/auto-script.ts'];
  const { outputFiles } = await build({ entryPoints, format: 'esm', write: false });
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
  const writer = await importScriptWriter();
  const entries = await cached('auto-fonts', inputsOfFonts(quick), async () => {
    const { buildFonts } = await import('../../dist/builder-node.js');
    return writer.fontEntries(await buildFonts(spec, { baseDirectory: 'node_modules', module: true }));
  });
  const { outputFiles } = await bundleScript('bitmaptext-auto', { minify: true, write: false });
  const licences = Object.entries(LICENCES).map(licenceOf).join('');
  writeFileSync(
    'dist/bitmaptext-auto.js',
    writer.writeAutoScript(outputFiles[0].text, licences, `${entries}`),
  );
  copyChartLibrary();
}
