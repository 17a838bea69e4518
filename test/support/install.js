/** This package as a stranger gets it. The checkout is copied first, so that no test's dist/ is rebuilt under it. */
import { exec } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './server.js';

const NOT_COMMITTED = /^(node_modules|dist|output|\.git|.*\.tgz)$/;
/** `npm test` passes its own package's settings down, which a stranger's shell does not have. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Runs a command line in a folder. Rejects, with its output, unless it exits with 0. */
export const shell = (command, cwd) =>
  promisify(exec)(command, {
    cwd,
    env: { ...env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' },
  });

export const hasRegistry = () =>
  shell('npm view commander version --prefer-online --fetch-retries=0 --fetch-timeout=20000', ROOT).then(
    () => true,
    () => false,
  );

/** What a fresh clone holds. */
export function copyCheckout(folder) {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !NOT_COMMITTED.test(relative(ROOT, path)) });
  return folder;
}

/** Installs from a tarball or a URL into `app`, a new and empty folder. `others` come at the versions that we use. */
export async function installInto(app, source, others = []) {
  const { devDependencies } = manifestIn(ROOT);
  const sources = [source, ...others.map((name) => `${name}@${devDependencies[name]}`)];
  mkdirSync(app);
  await shell(`npm install --prefix . ${sources.map((each) => `"${each}"`).join(' ')}`, app);
  return app;
}

/** Does what `npm install` of these packages would, from an `app` that has them. */
export function copyInstall(app, folder, names) {
  const { dependencies: installed } = manifestIn(app);
  const lacking = names.find((name) => !installed[name]);
  if (lacking) throw new Error(`${lacking} is not installed in ${app}`);
  const isFirst = !existsSync(join(folder, 'node_modules'));
  if (isFirst)
    cpSync(join(app, 'node_modules'), join(folder, 'node_modules'), {
      recursive: true,
      verbatimSymlinks: true,
    });
  const dependencies = isFirst ? {} : manifestIn(folder).dependencies;
  for (const name of names) dependencies[name] = installed[name];
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies }));
}

/** Runs `npm pack` on a copy of the checkout inside `folder`, and resolves to the tarball's path. */
export async function pack(folder) {
  const checkout = copyCheckout(join(folder, 'checkout'));
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  await shell('npm pack --loglevel error', checkout);
  return join(
    checkout,
    readdirSync(checkout).find((name) => name.endsWith('.tgz')),
  );
}
