/** This package as a stranger gets it. The checkout is copied first, so that no test's dist/ is rebuilt under it. */
import { exec } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './server.js';

const NOT_COMMITTED = /^(node_modules|dist|output|\.git|.*\.tgz)$/;
/** `npm test` passes its own package's settings down, which a stranger's shell does not have. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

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

/** Installs from a tarball or a URL into `app`, a new and empty folder. */
export async function installInto(app, source) {
  mkdirSync(app);
  await shell(`npm install --prefix . "${source}"`, app);
  return app;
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
