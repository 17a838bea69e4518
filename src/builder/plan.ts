/** From a checked spec to one job for each font. Faces, characters and pictures are looked up once and shared. */
import { metricsFileName } from '../font/asset-file.js';
import type { FontProperties } from '../font/font-properties.js';
import { INVARIANT_FAMILY, INVARIANT_SYMBOLS } from '../text/invariant.js';
import type { BuildHost, FoundFace } from './build-host.js';
import { MAX_FILE_NAME_BYTES } from './build-limits.js';
import { resolveCharacters } from './characters/resolve.js';
import type { CharactersItem } from './characters-spec.js';
import type { FontJob } from './font-job.js';
import { messageOf } from './message-of.js';
import { FontSetGenerator } from './spec/font-set-generator.js';
import { lookOf } from './spec/look-of.js';
import { SpecError, type SpecPath } from './spec/spec-error.js';
import type { NormalOptions, NormalSet, NormalSpec } from './spec/spec-types.js';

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

type SharedParts = Pick<FontJob, 'characters' | 'pictures' | 'look' | 'atlasFormat'>;

async function atField<Result>(path: SpecPath, pending: Promise<Result>): Promise<Result> {
  try {
    return await pending;
  } catch (error) {
    throw new SpecError(path, messageOf(error));
  }
}

function charactersOf({ characters }: NormalOptions, isInvariant: boolean): CharactersItem[] {
  if (isInvariant) return [{ text: [...INVARIANT_SYMBOLS].join('') }, ...(characters ?? [])];
  return characters ?? ['default'];
}

async function sharedParts(set: NormalSet, path: SpecPath, isInvariant: boolean, host: SourceHost) {
  const readFile = (file: string) => host.readFile(file);
  const pictures: [string, Uint8Array][] = [];
  for (const [text, file] of Object.entries(set.glyphs ?? {}).sort(([a], [b]) => (a < b ? -1 : 1))) {
    pictures.push([text, await atField([...path, 'glyphs'], readFile(file))]);
  }
  return {
    characters: await atField(
      [...path, 'characters'],
      resolveCharacters(charactersOf(set, isInvariant), readFile),
    ),
    pictures: Object.fromEntries(pictures),
    look: lookOf(set),
    atlasFormat: set.atlasFormat ?? 'packed',
  };
}

function remembered<Value>(cache: Map<string, Value>, key: unknown[], make: () => Value): Value {
  const text = JSON.stringify(key);
  if (!cache.has(text)) cache.set(text, make());
  return cache.get(text) as Value;
}

function checkFileName({ idString, fontFamily }: FontProperties, path: SpecPath): void {
  const fault = (reason: string) => new SpecError([...path, 'families'], reason);
  if (/\p{Cs}/u.test(fontFamily)) throw fault(`${JSON.stringify(fontFamily)} holds half of a surrogate pair`);
  const utf8Length = encodeURIComponent(metricsFileName(idString)).replace(/%../g, '.').length;
  if (utf8Length > MAX_FILE_NAME_BYTES) {
    throw fault(
      `"${fontFamily.slice(0, 40)}…" is too long for a file's name; give it a shorter one in "fonts"`,
    );
  }
}

/** The spec's key for each thing that two sets give a font differently. */
function differences([set, parts]: Origin, [otherSet, otherParts]: Origin): string[] {
  const describe = ({ fallbacks = [] }: NormalSet, { look, pictures, ...rest }: SharedParts) => {
    const { levels, ...restOfLook } = look;
    return { ...rest, ...restOfLook, antialias: levels, glyphs: pictures, fallbacks } as Record<
      string,
      unknown
    >;
  };
  const [first, second] = [describe(set, parts), describe(otherSet, otherParts)];
  return Object.keys(first).filter((key) => JSON.stringify(first[key]) !== JSON.stringify(second[key]));
}

type Origin = [set: NormalSet, parts: SharedParts, setIndex: number];

function checkAgreement(id: string, earlier: Origin, later: Origin): void {
  const keys = differences(earlier, later);
  if (!keys.length) return;
  const nameOf = ([{ name }, , index]: Origin) => `Set ${index + 1}${name ? ` (${name})` : ''}`;
  throw new SpecError(
    ['fontSets', later[2]],
    `${nameOf(earlier)} and ${nameOf(later)} both give the font ${id}, with different ${keys.join(', ')}. ` +
      'One id is one font: give one of them another family name in "fonts"',
    [],
  );
}

/** Rejects with a `SpecError` for a fault of a whole set, such as a text file that is not there. */
export async function planFonts(spec: NormalSpec, host: SourceHost): Promise<Plan> {
  const jobs: FontJob[] = [];
  const failures: FontFailure[] = [];
  const notices = new Set<string>();
  const originById = new Map<string, Origin>();
  const origins = new Map<string, Promise<Origin>>();
  const foundFaces = new Map<string, Promise<FoundFace>>();
  const agreements = new Map<string, void>();

  for (const [index, set] of spec.fontSets.entries()) {
    const path = ['fontSets', index];
    for (const font of new FontSetGenerator({ fontSets: [set] }).iterator()) {
      const { idString: id, fontStyle: style, fontWeight: weight } = font;
      checkFileName(font, path);
      const isInvariant = font.fontFamily === INVARIANT_FAMILY;
      const origin = await remembered(origins, [index, isInvariant], async (): Promise<Origin> => {
        return [set, await sharedParts(set, path, isInvariant, host), index];
      });
      const earlier = originById.get(id);
      if (earlier) {
        remembered(agreements, [earlier[2], index, isInvariant], () => checkAgreement(id, earlier, origin));
        continue;
      }
      originById.set(id, origin);
      try {
        const faces = [];
        for (const family of [font.fontFamily, ...(set.fallbacks ?? [])]) {
          const found = await remembered(foundFaces, [family, style, weight], () =>
            host.findFace({ family, style, weight, declared: spec.fonts }),
          );
          faces.push(found.source);
          for (const notice of found.notices) notices.add(notice);
        }
        jobs.push({
          id,
          density: font.pixelDensity,
          style,
          weight,
          size: font.fontSize,
          faces,
          ...origin[1],
        });
      } catch (error) {
        failures.push({ id, message: messageOf(error) });
      }
    }
  }
  return { jobs, failures, notices: [...notices] };
}
