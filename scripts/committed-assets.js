// The asset folders that are kept in the repository. Run by itself, it builds them again.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

const cwd = fileURLToPath(new URL('..', import.meta.url));

/** Each spec with its folder, from the package's root. */
export const COMMITTED_ASSETS = [
  ['font-assets/spec.json', 'font-assets'],
  ['public/demo-fonts/spec.json', 'public/demo-fonts/assets'],
  ...globSync('public/conformance/{,suites/*/}fonts.json', { cwd })
    .sort()
    .map((spec) => [spec, spec.replace(/\.json$/, '')]),
];

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [spec, folder] of COMMITTED_ASSETS) {
    const args = ['dist/cli.js', 'build', spec, '--out', folder, '--prune', '--force'];
    execFileSync(process.execPath, args, { cwd, stdio: 'inherit' });
  }
}
