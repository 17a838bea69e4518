import { describeFailures } from '../builder/build-report.js';
import { plural } from '../builder/missing-notice.js';
import type { RunReport } from '../node/build/run-build.js';
import { complain, formatBytes, notice, say } from './output.js';

const MAX_STALE_SHOWN = 20;

function printNoticesAndFailures({ notices, failures }: RunReport): void {
  for (const text of notices) notice(text);
  for (const text of describeFailures(failures)) complain(text);
}

/** Returns whether all went well. */
export function printBuildSummary(report: RunReport, directory: string, seconds: number): boolean {
  const { fonts, failures, leftOver, isPruned } = report;
  printNoticesAndFailures(report);
  if (!fonts.length) return false;

  const unchanged = fonts.filter((font) => font.isUnchanged).length;
  const counts = [`Built ${plural(fonts.length - unchanged, 'font')} in ${seconds.toFixed(1)} s`];
  if (unchanged) counts.push(`${unchanged} unchanged`);
  if (failures.length) counts.push(`${failures.length} not built`);
  if (leftOver.length && isPruned) counts.push(`${leftOver.length} pruned`);
  const files = fonts.reduce((sum, font) => sum + font.files.length, 0);
  const bytes = fonts.reduce((sum, font) => sum + font.bytes, 0);
  say(`${counts.join(', ')}: ${plural(files, 'file')}, ${formatBytes(bytes)}, in ${directory}`);
  if (leftOver.length && !isPruned) {
    say(`It also holds ${plural(leftOver.length, 'font')} from other builds, which --prune would remove.`);
  }
  return !failures.length;
}

/** Returns whether a build with the same flags would change nothing. */
export function printCheckSummary(report: RunReport, directory: string, isPruning: boolean): boolean {
  const leftOver = isPruning ? report.leftOver : [];
  const stale = [...report.stale, ...leftOver.map((id) => ({ id, reason: 'the spec no longer names it' }))];
  printNoticesAndFailures(report);
  for (const { id, reason } of stale.slice(0, MAX_STALE_SHOWN)) say(`stale: ${id}: ${reason}`);
  if (stale.length) complain(`${directory} has ${plural(stale.length, 'stale font')}; build it again`);
  else if (!report.failures.length) say(`${directory} is up to date: ${plural(report.fonts.length, 'font')}`);
  return !stale.length && !report.failures.length;
}
