/** From an entry of the spec's `fonts` to the faces that it means. */
import type { DeclaredFace, FaceRequest } from '../build-host.js';
import { didYouMean } from '../suggest.js';
import type { FaceInfo } from './face-info.js';
import type { Candidate } from './match-face.js';

/** Family names match whatever their case, as in CSS, and whether their accents are composed or not. */
export const foldName = (name: string) => name.trim().normalize().toLowerCase();

export const isSameName = (a: string, b: string) => foldName(a) === foldName(b);

export const isInFamily = (face: FaceInfo, family: string) =>
  face.familyNames.some((name) => isSameName(name, family));

/** By the exact name, or else in any case. */
export function lookUp<T>(table: Record<string, T>, family: string): T | undefined {
  if (Object.hasOwn(table, family)) return table[family];
  return Object.entries(table).find(([name]) => isSameName(name, family))?.[1];
}

/** Other names of the bundled families. */
export const BUNDLED_ALIASES = {
  'sans-serif': 'DejaVu Sans',
  serif: 'DejaVu Serif',
  monospace: 'DejaVu Sans Mono',
  BitmapTextInvariant: 'DejaVu Sans Mono',
};

function pickFaces(faces: FaceInfo[], family: string, { file, face: wanted }: DeclaredFace): FaceInfo[] {
  if (wanted === undefined) {
    const named = faces.filter((face) => isInFamily(face, family));
    return named.length ? named : faces.filter((face) => face.family === faces[0].family);
  }
  const name = `${wanted}`;
  const tests: ((face: FaceInfo) => boolean)[] = [
    (face) => `${face.index}` === name,
    (face) => isSameName(face.fullName, name) || isSameName(face.postScriptName ?? face.fullName, name),
    (face) => isInFamily(face, name),
  ];
  const test = tests.find((each) => faces.some(each));
  if (test) return faces.filter(test);
  const list = faces.map(({ index, fullName }) => `${index} ${JSON.stringify(fullName)}`).join(', ');
  throw new Error(`The font ${file} has no face ${JSON.stringify(wanted)}. It has ${list}.`);
}

function checkVariations({ axes }: FaceInfo, { file, variations = {} }: DeclaredFace): void {
  for (const [tag, value] of Object.entries(variations)) {
    const axis = axes.find((each) => each.tag === tag);
    if (!axis) {
      const tags = axes.map((each) => each.tag);
      const has = tags.length ? `It has ${tags.join(', ')}.${didYouMean(tag, tags)}` : 'It is not variable.';
      throw new Error(`The font ${file} has no axis ${JSON.stringify(tag)}. ${has}`);
    }
    if (!(value >= axis.min && value <= axis.max)) {
      throw new Error(
        `The axis "${tag}" of the font ${file} runs from ${axis.min} to ${axis.max}, not to ${value}.`,
      );
    }
  }
}

/**
 * The faces of a file that an entry offers to `family`. Without `face`, a collection offers those that have the
 * family's name, or else its first family. `file` is where the rasterizer will find the bytes.
 */
export function declaredCandidates(
  faces: FaceInfo[],
  family: string,
  declared: DeclaredFace,
  file = declared.file,
): Candidate[] {
  return pickFaces(faces, family, declared).map((face) => {
    checkVariations(face, declared);
    return { ...face, file, variations: declared.variations };
  });
}

/** The faces that a spec's `fonts` give a family, if they name it. `read` opens a path as the spec has it. */
export async function findDeclared(
  { family, declared }: Pick<FaceRequest, 'family' | 'declared'>,
  read: (path: string) => Promise<{ file: string; faces: FaceInfo[] }>,
): Promise<Candidate[] | undefined> {
  const candidates: Candidate[] = [];
  for (const entry of lookUp(declared, family) ?? []) {
    const { file, faces } = await read(entry.file);
    candidates.push(...declaredCandidates(faces, family, entry, file));
  }
  return candidates.length ? candidates : undefined;
}
