import { existsSync, statSync } from 'node:fs';
import { median } from '../compare.js';
import { pathTo, runScript } from './processes.js';

const ROUNDS = 11;
const LATIN = pathTo('../../node_modules/@fontsource/inter/files/inter-latin-400-normal.woff2');
/** Debian's fonts-noto-cjk. */
const CJK = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';

/** Whole processes, which take turns so that noise hits both alike. */
async function firstString(what, file, text) {
  const [ours, bare] = [[], []];
  while (ours.length < ROUNDS) {
    ours.push((await runScript(pathTo('scripts/first-font-file.js'), file, text)).ms);
    bare.push((await runScript(pathTo('scripts/bare-harfbuzz.js'), file, text)).ms);
  }
  return { what, value: median(ours) / median(bare), unit: 'times a bare script', limit: 2 };
}

async function memoryOf(file, text) {
  const { stdout } = await runScript(pathTo('scripts/first-font-file.js'), file, text);
  return { what: 'memory for CJK', value: stdout / statSync(file).size, unit: 'times its file', limit: 3 };
}

async function measure() {
  const latin = await firstString('first string, Latin WOFF2', LATIN, 'Revenue North: 104729');
  if (!existsSync(CJK)) return [latin];
  const text = '日本語のテキストと漢字、그리고 한국어';
  return [latin, await firstString('first string, CJK', CJK, text), await memoryOf(CJK, text)];
}

export const costs = [{ name: 'font files', measure }];
