import { type Stats, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { MANIFEST_FILE } from '../font/asset-file.js';
import { fileError } from '../node/build/file-errors.js';
import { isAssetName } from '../node/build/folder-manifest.js';
import { listFamilies } from '../node/fonts/face-finder.js';
import { reportAssets } from '../node/inspect/asset-report.js';
import { reportFontFile } from '../node/inspect/font-file-report.js';
import { assetLines, fontFileLines } from './inspect-text.js';
import { complain, print, printJson } from './output.js';
import { UsageError } from './usage-error.js';

function statsOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function reportOf(path: string) {
  const name = basename(path);
  if (statsOf(path).isDirectory()) return reportAssets(path);
  if (name === MANIFEST_FILE) return reportAssets(dirname(path));
  return isAssetName(name) ? reportAssets(dirname(path), name) : reportFontFile(path);
}

export async function inspect(
  path: string | undefined,
  flags: { json?: boolean; families?: boolean },
): Promise<void> {
  if (!path === !flags.families) throw new UsageError('Give a path, or else --families');
  if (!path) {
    const families = await listFamilies();
    return flags.json ? printJson(families) : print(families);
  }
  const report = await reportOf(path);
  if (flags.json) printJson(report);
  else print(report.kind === 'font-file' ? fontFileLines(report) : assetLines(report));
  for (const problem of report.kind === 'font-file' ? [] : report.problems) {
    complain(problem);
    process.exitCode = 1;
  }
}
