// npm run bench [-- WORD…] [--rounds N]: runs the rows whose engine and name hold every word.
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildFonts } from '../dist/builder-node.js';
import { BROWSERS, hasBrowser } from '../test/support/browsers.js';
import { CASES } from './cases/index.js';
import { COSTS } from './costs/index.js';
import { openEngine } from './engines.js';

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '21' } },
  allowPositionals: true,
});
const isWanted = (title) => positionals.every((word) => title.toLowerCase().includes(word.toLowerCase()));
const figure = (value) =>
  value.toLocaleString('en', value < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function printHead(title, ...columns) {
  console.log(`\n${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

async function raceIn(engineName, fontDirectory) {
  const cases = CASES.filter(({ name, goals }) => engineName in goals && isWanted(`${engineName} ${name}`));
  if (!cases.length || (engineName !== 'Node' && !hasBrowser(engineName))) return;
  const engine = await openEngine(engineName, fontDirectory);
  try {
    printHead(engine.version, 'work', 'ours, ms', 'baseline, ms', 'speed ratio', 'goal');
    for (const { name, goals } of cases) {
      const [ours, baseline] = await engine.race(name, Number(values.rounds));
      const goal = goals[engineName];
      const verdict = goal ? `${goal}${baseline / ours < goal ? ' MISSED' : ''}` : '';
      printRow(name, figure(ours), figure(baseline), figure(baseline / ours), verdict);
    }
  } finally {
    await engine.close();
  }
}

async function measureCosts(folders) {
  const costs = COSTS.filter(({ name }) => isWanted(`costs ${name}`));
  if (costs.length) printHead('Costs', 'what', 'measured', 'at most');
  for (const { name, measure } of costs) {
    for (const { what, value, unit, limit } of await measure(folders)) {
      const verdict = limit ? `${figure(limit)}${value > limit ? ' MISSED' : ''}` : '';
      printRow(`${name}: ${what}`, `${figure(value)} ${unit}`, verdict);
    }
  }
}

const scratch = await mkdtemp(join(tmpdir(), 'bitmaptext-bench-'));
try {
  console.log(`${cpus().length} × ${cpus()[0].model}; medians of ${values.rounds} interleaved rounds`);
  const baseDirectory = fileURLToPath(new URL('.', import.meta.url));
  const fonts = join(scratch, 'fonts');
  await buildFonts(JSON.parse(await readFile(join(baseDirectory, 'fonts.json'), 'utf8')), {
    baseDirectory,
    outDirectory: fonts,
  });
  for (const engineName of [...BROWSERS, 'Node']) await raceIn(engineName, fonts);
  await measureCosts({ scratch, fonts });
} finally {
  await rm(scratch, { recursive: true, force: true });
}
