/** A build as a stream of events, the same on the server and in the page's worker. */
import { sourceOf } from '../builder/build-report.js';
import { jobFor, setFor } from '../builder/export-targets.js';
import type { FontJob } from '../builder/font-job.js';
import { messageOf } from '../builder/message-of.js';
import { planFonts, type SourceHost } from '../builder/plan.js';
import { normalizeSpec } from '../builder/spec/normalize-spec.js';
import { SpecError } from '../builder/spec/spec-error.js';
import type { BuildEvent, BuildRequest, Fault, StudioFont } from './protocol.js';

export type Bake = (job: FontJob) => Promise<Omit<StudioFont, 'source' | 'oversampling'>>;

export function faultOf(error: unknown): Fault {
  const message = messageOf(error);
  return error instanceof SpecError
    ? { path: error.path, reason: error.reason, message }
    : { path: [], reason: message, message };
}

/** Bakes a font only when its event is asked for, so leaving the loop ends the build. */
export async function* buildEvents(
  { spec, target }: Pick<BuildRequest, 'spec' | 'target'>,
  host: SourceHost,
  bake: Bake,
): AsyncGenerator<BuildEvent> {
  try {
    const { fonts, fontSets } = normalizeSpec(spec);
    const leftOut = new Set<string>();
    const sets = fontSets.map((set) => setFor(target, set, (notice) => leftOut.add(notice)));
    const { jobs, failures, notices } = await planFonts({ fonts, fontSets: sets }, host);
    yield { plan: { total: jobs.length + failures.length, notices: [...leftOut, ...notices] } };
    for (const failure of failures) yield { failure };
    for (const planned of jobs) {
      const { job, oversampling } = jobFor(target, planned);
      yield await bake(job).then(
        (baked) => ({ font: { ...baked, source: sourceOf(job), oversampling } }),
        (error) => ({ failure: { id: job.id, message: messageOf(error) } }),
      );
    }
  } catch (error) {
    yield { fault: faultOf(error) };
  }
}
