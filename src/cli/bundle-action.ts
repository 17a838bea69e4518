import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { plural } from '../builder/missing-notice.js';
import { writeFile } from '../node/build/atomic-files.js';
import { buildFonts } from '../node/build/build-fonts.js';
import { fontDataOf, fontEntries, withFonts } from '../node/canvas/auto-script.js';
import { kindOf } from '../node/fonts/font-packages.js';
import { formatBytes, notice, say } from './output.js';
import { createProgress } from './progress.js';
import { UsageError } from './usage-error.js';

interface BundleFlags {
  out?: string;
  output?: string;
  defaultFonts: boolean;
}

export async function bundle(specPath: string, flags: BundleFlags): Promise<void> {
  const path = flags.out ?? flags.output;
  if (!path) throw new UsageError('Give the file to write, such as -o exact-text.js');
  if (resolve(path) === resolve(specPath)) throw new UsageError('--out must not be the spec itself');
  if (kindOf(path) === 'folder') throw new UsageError(`--out must be a file, and ${path} is a folder`);

  const progress = createProgress();
  const built = await buildFonts(specPath, { module: true, onProgress: progress.update }).finally(
    progress.clear,
  );
  for (const text of built.notices) notice(text);

  // This code runs from dist/, beside the auto script.
  const autoScript = readFileSync(new URL('bitmaptext-auto.js', import.meta.url), 'utf8');
  const script = Buffer.from(withFonts(autoScript, fontEntries(fontDataOf(built)), flags.defaultFonts));
  writeFile(path, script);
  say(`Wrote ${path}: ${plural(built.fonts.length, 'font')}, ${formatBytes(script.length)}`);
}
