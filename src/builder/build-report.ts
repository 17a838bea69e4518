/** What a build tells its caller, on any platform. */
import type { ManifestFont } from '../font/manifest.js';
import type { FontJob } from './font-job.js';
import { missingNotice, plural } from './missing-notice.js';
import type { FontFailure, Plan } from './plan.js';

export interface BuiltFont extends ManifestFont {
  /** The size of its files together. */
  bytes: number;
  /** Characters that were asked for and that it lacks. Empty where it was not baked again. */
  missing: string[];
  /** True where the asset folder had it already, built from the same inputs. */
  isUnchanged: boolean;
}

export interface BuildReport {
  /** In the spec's order. */
  fonts: BuiltFont[];
  /** Sentences for the user: what was substituted, and what was missing. */
  notices: string[];
  failures: FontFailure[];
}

export interface BuildResult extends Omit<BuildReport, 'failures'> {
  /** Bytes by file name: the files of each font, and the manifest. */
  files: Record<string, Uint8Array>;
}

export interface BuildControls {
  /** Called as each font is done with, whether it was built, unchanged or failed. A promise is awaited. */
  onProgress?(done: number, total: number, id: string): unknown;
  /** An `AbortSignal`. The build rejects with its reason. */
  signal?: { readonly aborted: boolean; throwIfAborted(): void };
}

/** One line for each cause, however many fonts it stopped. */
export function describeFailures(failures: FontFailure[]): string[] {
  const idsByMessage = new Map<string, string[]>();
  for (const { id, message } of failures) {
    if (!idsByMessage.get(message)?.push(id)) idsByMessage.set(message, [id]);
  }
  return Array.from(idsByMessage, ([message, [id, ...others]]) => {
    return `${message} (not built: ${id}${others.length ? ` and ${plural(others.length, 'other font')}` : ''})`;
  });
}

/** Some fonts failed. The others were built, and are in `result`. */
export class BuildError extends Error {
  override name = 'BuildError';
  readonly failures: FontFailure[];
  /** Not enumerable, so that printing the error does not print every file. */
  declare readonly result: BuildResult;

  constructor(failures: FontFailure[], result: BuildResult) {
    super(describeFailures(failures).join('\n'));
    this.failures = failures;
    Object.defineProperty(this, 'result', { value: result });
  }
}

/** Throws a `BuildError` if a font failed. */
export function resultOf(
  { fonts, notices, failures }: BuildReport,
  files: BuildResult['files'],
): BuildResult {
  const names = Object.keys(files).sort();
  const result = { files: Object.fromEntries(names.map((name) => [name, files[name]])), fonts, notices };
  if (failures.length) throw new BuildError(failures, result);
  return result;
}

export type Outcome = { font: BuiltFont; notices: string[] } | { error: string };

/** Gathers outcomes in whatever order fonts finish, and reports them in the spec's. */
export class BuildTally {
  private readonly outcomes = new Map<FontJob, Outcome>();
  /** Every size of a face lacks the same characters, and shares one list of them. */
  private readonly missingLists = new Map<string, string[]>();

  constructor(
    private readonly plan: Plan,
    private readonly onProgress: BuildControls['onProgress'],
  ) {}

  async add(job: FontJob, outcome: Outcome): Promise<void> {
    if ('font' in outcome) {
      const key = outcome.font.missing.join('\n');
      outcome.font.missing = this.missingLists.get(key) ?? outcome.font.missing;
      this.missingLists.set(key, outcome.font.missing);
    }
    this.outcomes.set(job, outcome);
    const { jobs, failures } = this.plan;
    await this.onProgress?.(failures.length + this.outcomes.size, failures.length + jobs.length, job.id);
  }

  report(): BuildReport {
    const fonts: BuiltFont[] = [];
    const failures = [...this.plan.failures];
    const notices = new Set(this.plan.notices);
    const missingByFamily = new Map<string, Set<string[]>>();
    for (const job of this.plan.jobs) {
      const outcome = this.outcomes.get(job);
      if (!outcome) continue;
      if ('error' in outcome) {
        failures.push({ id: job.id, message: outcome.error });
        continue;
      }
      fonts.push(outcome.font);
      for (const notice of outcome.notices) notices.add(notice);
      const { missing } = outcome.font;
      const { family } = job.faces[0];
      if (missing.length)
        missingByFamily.set(family, (missingByFamily.get(family) ?? new Set()).add(missing));
    }
    for (const [family, lists] of missingByFamily)
      notices.add(missingNotice(family, new Set([...lists].flat())));
    return { fonts, failures, notices: [...notices] };
  }
}

/** What a font was made from, for the manifest: file names, never folders. */
export const sourceOf = ({ faces }: FontJob) =>
  faces.map(({ file, family }) => file?.split(/[\\/]/).pop() ?? family).join(', ');

export const byteCount = (files: Record<string, Uint8Array>) =>
  Object.values(files).reduce((sum, bytes) => sum + bytes.length, 0);

/** The order of a manifest, which no locale changes. */
export const byId = (a: { id: string }, b: { id: string }) => (a.id < b.id ? -1 : Number(a.id > b.id));
