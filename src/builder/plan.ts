/** From a checked spec to one job for each font. Jobs share their faces, characters and pictures. */
import { metricsFileName } from '../font/asset-file.js';
import type { FontProperties } from '../font/font-properties.js';
import { isScalableFace, scalableFaceOf } from '../font/scalable-id.js';
import { INVARIANT_FAMILY } from '../text/invariant.js';
import type { BuildHost } from './build-host.js';
import { MAX_FILE_NAME_BYTES } from './build-limits.js';
import { foldName } from './faces/declared-faces.js';
import type { FaceSource, FontJob } from './font-job.js';
import { messageOf } from './message-of.js';
import { checkAgreement, jobOf, readSharedParts, type SetParts } from './set-parts.js';
import { fontsAlong, readSetAxes } from './spec/axes.js';
import { scalableNotices, scalableSet } from './spec/scalable-options.js';
import { SpecError } from './spec/spec-error.js';
import type { NormalSet, NormalSpec } from './spec/spec-types.js';

/** The part of a host that finds and reads. Planning rasterizes nothing. */
export type SourceHost = Pick<BuildHost, 'readFile' | 'findFace'>;

export interface FontFailure {
  id: string;
  message: string;
}

export interface Plan {
  /** In the spec's order. A font that several sets name is here once. */
  jobs: FontJob[];
  /** Fonts whose faces were not found. The others can still be built. */
  failures: FontFailure[];
  notices: string[];
}

const familyFault = (setIndex: number, reason: string) =>
  new SpecError(['fontSets', setIndex, 'families'], reason);

function checkFileName({ idString, fontFamily }: FontProperties, setIndex: number): void {
  const shown = JSON.stringify(fontFamily.slice(0, 60));
  if (/\p{Cs}/u.test(fontFamily)) throw familyFault(setIndex, `${shown} holds half of a surrogate pair`);
  const utf8Length = encodeURIComponent(metricsFileName(idString)).replace(/%../g, '.').length;
  if (utf8Length > MAX_FILE_NAME_BYTES) {
    throw familyFault(
      setIndex,
      `${shown} is too long for a file's name; give it a shorter one under "fonts"`,
    );
  }
}

/** A set's fonts of one size, and then its scalable faces with the options that those can take. */
function splitSet(set: NormalSet, index: number) {
  const { fixed, scalable } = readSetAxes(set, ['fontSets', index]);
  return [
    { index, set, fonts: fontsAlong(fixed) },
    { index, set: scalableSet(set), fonts: Array.from(fontsAlong(scalable), scalableFaceOf) },
  ];
}

/** Each font of a spec once, with the parts of its set. Throws where two sets disagree on one. */
async function listFonts(spec: NormalSpec, host: SourceHost, notices: Set<string>) {
  const context = {
    readFile: (path: string) => host.readFile(path),
    onNotice: (notice: string) => void notices.add(notice),
  };
  // Ids that differ only in case would be one file on Windows and macOS.
  const byFoldedId = new Map<string, { font: FontProperties; parts: SetParts }>();
  for (const { index, set, fonts } of spec.fontSets.flatMap(splitSet)) {
    const partsByKind = new Map<boolean, SetParts>();
    const agreeing = new Set<SetParts>();
    for (const font of fonts) {
      checkFileName(font, index);
      const isInvariant = font.fontFamily === INVARIANT_FAMILY;
      const parts = partsByKind.get(isInvariant) ?? {
        set,
        index,
        shared: await readSharedParts(set, { ...context, path: ['fontSets', index], isInvariant }),
      };
      partsByKind.set(isInvariant, parts);

      const earlier = byFoldedId.get(foldName(font.idString));
      if (!earlier) {
        byFoldedId.set(foldName(font.idString), { font, parts });
      } else if (earlier.font.idString !== font.idString) {
        const names = `"${earlier.font.fontFamily}" and "${font.fontFamily}"`;
        throw familyFault(
          index,
          `${names} differ only in case or in how accents are written, and would share files on Windows and macOS`,
        );
      } else if (!agreeing.has(earlier.parts)) {
        checkAgreement(font.idString, earlier.parts, parts);
        agreeing.add(earlier.parts);
      }
    }
  }
  return byFoldedId.values();
}

/** Rejects with a `SpecError` for a fault of a whole set, such as a text file that is not there. */
export async function planFonts(spec: NormalSpec, host: SourceHost): Promise<Plan> {
  const jobs: FontJob[] = [];
  const failures: FontFailure[] = [];
  const notices = new Set(spec.fontSets.flatMap(scalableNotices));
  const sources = new Map<string, FaceSource>();

  /** One object for each face, however many jobs use it. */
  function shared(source: FaceSource): FaceSource {
    const key = JSON.stringify(source);
    if (!sources.has(key)) sources.set(key, source);
    return sources.get(key) ?? source;
  }

  async function findFaces(font: FontProperties, set: NormalSet): Promise<FaceSource[]> {
    const { fontStyle: style, fontWeight: weight } = font;
    const pixelSize = set.sizeOf || isScalableFace(font) ? undefined : font.fontSize * font.pixelDensity;
    const opticalSize = set.opticalSize === 'auto' ? font.fontSize : undefined;
    const faces: FaceSource[] = [];
    for (const family of [font.fontFamily, ...(set.fallbacks ?? [])]) {
      const found = await host.findFace({
        family,
        style,
        weight,
        pixelSize,
        opticalSize,
        declared: spec.fonts,
      });
      for (const notice of found.notices) notices.add(notice);
      faces.push(found.source, ...(found.supplements ?? []));
    }
    return faces.map(shared);
  }

  for (const { font, parts } of await listFonts(spec, host, notices)) {
    try {
      jobs.push(jobOf(font, await findFaces(font, parts.set), parts.shared));
    } catch (error) {
      failures.push({ id: font.idString, message: messageOf(error) });
    }
  }
  return { jobs, failures, notices: [...notices] };
}
