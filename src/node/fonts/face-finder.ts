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
import { bundledFonts, type FontCatalog, systemCatalogs } from './installed-fonts.js';
import { readFaces } from './read-font.js';

export interface Family {
  candidates: Candidate[];
  notices: string[];
}

/** Free fonts with the same advances. */
const SUBSTITUTES = {
  Arial: 'Liberation Sans',
  Helvetica: 'Liberation Sans',
  'Times New Roman': 'Liberation Serif',
  'Courier New': 'Liberation Mono',
};

/** A font may be installed twice, and X11 installs each again in many legacy encodings. The first Unicode one stays. */
function withoutDuplicates(faces: Candidate[]): Candidate[] {
  const isLegacy = ({ charset = 'iso10646' }: Candidate) => +!/^iso10646/i.test(charset);
  const kept = new Map<string, Candidate>();
  for (const face of faces.toSorted((a, b) => isLegacy(a) - isLegacy(b))) {
    const key = lookKeyOf(face);
    if (!kept.has(key)) kept.set(key, face);
  }
  return [...kept.values()];
}

async function findInCatalogs(catalogs: FontCatalog[], family: string): Promise<Candidate[] | undefined> {
  for (const catalog of catalogs) {
    const faces = await catalog(family);
    if (faces.length) return withoutDuplicates(faces);
  }
  return undefined;
}

const facesIn = async (catalogs: FontCatalog[]) =>
  (await Promise.all(catalogs.map((catalog) => catalog()))).flat();

async function unknownFamily({ family, declared }: FamilyRequest, catalogs: FontCatalog[]): Promise<Error> {
  const known = [
    ...Object.keys({ ...declared, ...BUNDLED_ALIASES, ...SUBSTITUTES }),
    ...(await facesIn([bundledFonts, ...catalogs])).flatMap((face) => face.familyNames),
  ];
  const substitute = lookUp(SUBSTITUTES, family);
  const advice = substitute
    ? ` Install it or the free "${substitute}", or name a font file for it under "fonts".`
    : didYouMean(family, known) || ' Name its font file under "fonts", or use the bundled "DejaVu Sans".';
  return new Error(
    `Unknown font family ${JSON.stringify(family)}: it is not in the spec's "fonts", bundled or installed.${advice}`,
  );
}

/** Paths in `declared` start from `baseDirectory`. A finder reads each file once, so make a new one for each build. */
export function createFamilyFinder(baseDirectory: string): (request: FamilyRequest) => Promise<Family> {
  const system = systemCatalogs();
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
    const own = await findInCatalogs([bundledFonts, plain], lookUp(BUNDLED_ALIASES, family) ?? family);
    if (own) return { candidates: own, notices: [] };

    // X11 has bitmap fonts by these names, but the scalable substitute is the better choice.
    const substitute = lookUp(SUBSTITUTES, family);
    const substituteFaces = substitute && (await findInCatalogs(system, substitute));
    if (substituteFaces) {
      const notice = `"${family}" is not installed, so "${substitute}", which has the same widths, is used.`;
      return { candidates: substituteFaces, notices: [notice] };
    }
    const candidates = await findInCatalogs([packed], family);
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
  return [...new Set([...namesOf(await bundledFonts()), ...namesOf(await facesIn(systemCatalogs()))])];
}
