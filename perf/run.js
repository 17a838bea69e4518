// npm run bench [-- WORD…] [--rounds N]: runs the rows whose engine and name hold every word.
import { existsSync } from 'node:fs';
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
  options: { rounds: { type: 'string', default: '15' } },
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

/** Builds a spec of this folder into the scratch folder of the same name, once. */
async function built(spec) {
  const baseDirectory = fileURLToPath(new URL('.', import.meta.url));
  const outDirectory = join(scratch, spec);
  if (!existsSync(outDirectory)) {
    const text = await readFile(join(baseDirectory, spec), 'utf8');
    await buildFonts(JSON.parse(text), { baseDirectory, outDirectory });
  }
  return outDirectory;
}

async function raceIn(engineName) {
  const cases = CASES.filter(({ name, goals }) => engineName in goals && isWanted(`${engineName} ${name}`));
  if (!cases.length || (engineName !== 'Node' && !hasBrowser(engineName))) return;
  const engine = await openEngine(engineName, scratch);
  try {
    printHead(engine.version, 'work', 'ours, ms', 'baseline, ms', 'speed ratio', 'goal');
    for (const each of cases) {
      const { name, goals, fonts = ['fonts.json'] } = each;
      for (const spec of fonts) await built(spec);
      const { ours, baseline, ratio } = await engine.race({ ...each, fonts }, Number(values.rounds));
      const goal = goals[engineName];
      const verdict = goal ? `${goal}${ratio < goal ? ' MISSED' : ''}` : '';
      printRow(name, figure(ours), figure(baseline), figure(ratio), verdict);
    }
  } finally {
    await engine.close();
  }
}

async function measureCosts() {
  const costs = COSTS.filter(({ name }) => isWanted(`costs ${name}`));
  if (costs.length) printHead('Costs', 'what', 'measured', 'at most');
  for (const { name, measure } of costs) {
    for (const { what, value, unit, limit } of await measure({ scratch, fonts: await built('fonts.json') })) {
      const verdict = limit ? `${figure(limit)}${value > limit ? ' MISSED' : ''}` : '';
      printRow(`${name}: ${what}`, `${figure(value)} ${unit}`, verdict);
    }
  }
}

const scratch = await mkdtemp(join(tmpdir(), 'bitmaptext-bench-'));
try {
  console.log(`${cpus().length} × ${cpus()[0].model}; medians of up to ${values.rounds} interleaved rounds`);
  for (const engineName of [...BROWSERS, 'Node']) await raceIn(engineName);
  await measureCosts();
  console.log(`\nTook ${Math.round(process.uptime())} s`);
} finally {
  await rm(scratch, { recursive: true, force: true });
}
