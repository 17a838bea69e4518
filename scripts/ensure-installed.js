// Makes a checkout ready to run: installs the packages that are missing, and builds dist/ when it is stale.
// With --types, the type declarations must be there too. It needs nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const inRoot = (...parts) => join(ROOT, ...parts);

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/** Its output goes to stderr, to leave stdout to the command that was asked for. */
function run(program, args, shell = false) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: ['ignore', 2, 2], shell });
  if (status !== 0) fail(`${[program, ...args].join(' ')} failed${error ? `: ${error.message}` : ''}`);
}

function installMissing() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const missing = names.find((name) => !existsSync(inRoot('node_modules', name, 'package.json')));
  if (!missing) return;
  const modules = lstatSync(inRoot('node_modules'), { throwIfNoEntry: false });
  if (modules?.isSymbolicLink())
    fail(`${missing} is missing, and node_modules is a link: install it where that leads`);
  console.error('Installing packages…');
  const args = [modules ? 'install' : 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  run('npm', args, process.platform === 'win32');
}

const modifiedAt = (path) => statSync(inRoot(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

function buildIfStale(withTypes) {
  const sources = readdirSync(inRoot('src'), { recursive: true }).map((name) => join('src', name));
  const changedAt = Math.max(...[...sources, 'package.json', 'scripts/build.js'].map(modifiedAt));
  if (modifiedAt(withTypes ? 'dist/cjs/package.json' : 'dist/cli.js') >= changedAt) return;
  console.error('Building dist/…');
  run(process.execPath, ['scripts/build.js', ...(withTypes ? [] : ['--no-types'])]);
}

if (Number.parseInt(process.versions.node, 10) < 20)
  fail(`Node 20 or later is needed; this is ${process.version}`);
installMissing();
buildIfStale(process.argv.includes('--types'));
