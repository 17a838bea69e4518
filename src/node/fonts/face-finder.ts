/** Looks a family up: in the spec's `fonts`, then among the bundled fonts, then among the system's. */
import { resolve } from 'node:path';
import type { BuildHost, DeclaredFace } from '../../builder/build-host.js';
import {
  BUNDLED_ALIASES,
  type FaceEntry,
  type FamilyRequest,
  findDeclared,
  lookUp,
} from '../../builder/faces/declared-faces.js';
import type { FaceInfo } from '../../builder/faces/face-info.js';
import { axesWantedBy } from '../../builder/faces/font-groups.js';
import { type Candidate, lookKeyOf, matchFace } from '../../builder/faces/match-face.js';
import { didYouMean } from '../../builder/suggest.js';
import { findFonts } from './font-places.js';
import { bundledFonts, type Shelf, systemShelves } from './installed-fonts.js';
import { readFaces } from './read-font.js';

export interface Family {
  candidates: Candidate[];
  notices: string[];
}

/** Free fonts with the same advances. */
const TWINS = {
  Arial: 'Liberation Sans',
  Helvetica: 'Liberation Sans',
  'Times New Roman': 'Liberation Serif',
  'Courier New': 'Liberation Mono',
};

/** A font may be installed twice, and X11 installs each again in many legacy encodings. The first Unicode one stays. */
function withoutDoubles(faces: Candidate[]): Candidate[] {
  const isLegacy = ({ charset = 'iso10646' }: Candidate) => +!/^iso10646/i.test(charset);
  const kept = new Map<string, Candidate>();
  for (const face of faces.toSorted((a, b) => isLegacy(a) - isLegacy(b))) {
    const key = lookKeyOf(face);
    if (!kept.has(key)) kept.set(key, face);
  }
  return [...kept.values()];
}

async function findOnShelves(shelves: Shelf[], family: string): Promise<Candidate[] | undefined> {
  for (const shelf of shelves) {
    const faces = await shelf(family);
    if (faces.length) return withoutDoubles(faces);
  }
  return undefined;
}

const facesOn = async (shelves: Shelf[]) => (await Promise.all(shelves.map((shelf) => shelf()))).flat();

async function unknownFamily({ family, declared }: FamilyRequest, shelves: Shelf[]): Promise<Error> {
  const known = [
    ...Object.keys({ ...declared, ...BUNDLED_ALIASES, ...TWINS }),
    ...(await facesOn([bundledFonts, ...shelves])).flatMap((face) => face.familyNames),
  ];
  const twin = lookUp(TWINS, family);
  const advice = twin
    ? ` Install it or its free twin "${twin}", or name a font file for it under "fonts".`
    : didYouMean(family, known) || ' Name its font file under "fonts", or use the bundled "DejaVu Sans".';
  return new Error(
    `Unknown font family ${JSON.stringify(family)}: it is not in the spec's "fonts", bundled or installed.${advice}`,
  );
}

/** Paths in `declared` start from `baseDirectory`. A finder reads each file once, so make a new one for each build. */
export function createFamilyFinder(baseDirectory: string): (request: FamilyRequest) => Promise<Family> {
  const system = systemShelves();
  const facesByFile = new Map<string, Promise<FaceInfo[]>>();
  const entriesByKey = new Map<string, Promise<FaceEntry[]>>();
  const installedByFamily = new Map<string, Promise<Family>>();

  async function readDeclared(path: string) {
    const file = resolve(baseDirectory, path);
    const faces = facesByFile.get(file) ?? readFaces(file);
    facesByFile.set(file, faces);
    return { file, faces: await faces };
  }

  function expand(declared: DeclaredFace, request: FamilyRequest) {
    const [{ file }, { family }] = [declared, request];
    const axes = axesWantedBy(declared, request);
    const key = JSON.stringify([file, family, axes]);
    const entries =
      entriesByKey.get(key) ??
      findFonts(file, { baseDirectory, axes }).then((found) =>
        typeof found === 'string'
          ? [{ file: found === resolve(baseDirectory, file) ? file : found }]
          : found.entriesOf(family),
      );
    entriesByKey.set(key, entries);
    return entries;
  }

  async function findInstalled(request: FamilyRequest): Promise<Family> {
    const { family } = request;
    const [plain, packed] = system;
    const own = await findOnShelves([bundledFonts, plain], lookUp(BUNDLED_ALIASES, family) ?? family);
    if (own) return { candidates: own, notices: [] };

    // X11 has bitmap fonts by these names, which a scalable twin serves better.
    const twin = lookUp(TWINS, family);
    const twinFaces = twin && (await findOnShelves(system, twin));
    if (twinFaces) {
      const notice = `"${family}" is not installed, so its twin in metrics "${twin}" is used.`;
      return { candidates: twinFaces, notices: [notice] };
    }
    const candidates = await findOnShelves([packed], family);
    if (!candidates) throw await unknownFamily(request, system);
    return { candidates, notices: [] };
  }

  return async (request) => {
    const candidates = await findDeclared(request, readDeclared, (declared) => expand(declared, request));
    if (candidates) return { candidates, notices: [] };
    // A miss is remembered too: thousands of fonts may ask for one misspelt family.
    const installed = installedByFamily.get(request.family) ?? findInstalled(request);
    installedByFamily.set(request.family, installed);
    return installed;
  };
}

export function createFaceFinder(baseDirectory: string): BuildHost['findFace'] {
  const findFamily = createFamilyFinder(baseDirectory);
  return async (request) => {
    const { candidates, notices } = await findFamily(request);
    const found = matchFace(candidates, request);
    return { ...found, notices: [...notices, ...found.notices] };
  };
}

/** The bundled families, then the installed ones, each group sorted. */
export async function listFamilies(): Promise<string[]> {
  const namesOf = (faces: Candidate[]) =>
    faces
      .map((face) => face.familyNames[0])
      // macOS starts the names of its private fonts with a dot.
      .filter((name) => name && !name.startsWith('.'))
      .sort();
  return [...new Set([...namesOf(await bundledFonts()), ...namesOf(await facesOn(systemShelves()))])];
}
