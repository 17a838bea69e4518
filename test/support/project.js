/** A user's project in a temporary folder, and the command line run inside it. */
import { spawn } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { readManifest } from '../../src/font/manifest.ts';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** The bytes of a bundled font, such as `DejaVuSerif`. */
export const dejaVu = (name) =>
  readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

export const idOf = (family, size) => `density-1-0-${family}-style-normal-weight-normal-size-${size}-0`;

/** `files` are contents by path; an object is written as JSON. The folder goes when the test ends. */
export function createProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bitmaptext-')));
  const running = new Set();
  onTestFinished(async () => {
    for (const { child } of running) child.kill('SIGKILL');
    await Promise.all([...running].map(({ ended }) => ended));
    rmSync(root, { recursive: true, force: true });
  });

  const project = {
    path: (...parts) => join(root, ...parts),
    read: (path) => readFileSync(join(root, path)),
    write(path, content) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(join(root, path), isRaw ? content : JSON.stringify(content, null, 2));
    },
    list: (folder = 'font-assets') => readdirSync(join(root, folder)).sort(),
    /** Every file of a folder, by name. */
    snapshot: (folder = 'font-assets') =>
      Object.fromEntries(
        project.list(folder).map((name) => [name, project.read(join(folder, name)).toString('latin1')]),
      ),
    manifest: (folder = 'font-assets') =>
      readManifest(project.read(join(folder, 'manifest.js')).toString()).fonts,

    /** Starts `bitmaptext`. `said(pattern)` waits for stderr to match, past what it matched before. */
    start(args, { env, input, cwd = '.' } = {}) {
      const child = spawn(process.execPath, [CLI, ...args], {
        cwd: join(root, cwd),
        env: { ...process.env, ...env },
      });
      child.stdin.end(input);
      const stdout = [];
      let stderr = '';
      let heard = 0;
      child.stdout.on('data', (chunk) => stdout.push(chunk));
      child.stderr.setEncoding('utf8').on('data', (chunk) => {
        stderr += chunk;
      });
      const ended = new Promise((resolve) => {
        child.on('close', (code, signal) => resolve({ code, signal, stdout: Buffer.concat(stdout), stderr }));
      });
      const said = (pattern) =>
        new Promise((resolve, reject) => {
          function listen() {
            const match = pattern.exec(stderr.slice(heard));
            if (!match) return;
            child.stderr.off('data', listen);
            heard += match.index + match[0].length;
            resolve(match[0]);
          }
          child.stderr.on('data', listen);
          listen();
          ended.then(() => reject(new Error(`It ended without saying ${pattern}:\n${stderr}`)));
        });
      running.add({ child, ended });
      return { child, ended, said };
    },
    run: (...args) => project.start(args).ended,
  };
  for (const [path, content] of Object.entries(files)) project.write(path, content);
  return project;
}
