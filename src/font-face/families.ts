/** The faces that have been added to each family, and the fonts that the store gets of them. */
import { matchFace } from '../builder/faces/match-face.js';
import type { FontProperties } from '../font/font-properties.js';
import { scalableFaceOf } from '../font/scalable-id.js';
import { type FaceProvider, faceProviders, familyOrder, provideFaces } from '../runtime/store.js';
import { isInRange } from './descriptors.js';
import type { FaceFile } from './face-file.js';
import { FamilyFont } from './family-font.js';
import { shapeText } from './shape-text.js';

/** Styles and weights of one family. A variable font has endless weights, as when one is animated. */
const MAX_FONTS = 64;

/** A face's `rank` is the place of its call among all calls, whenever its file arrived. */
export interface RankedFace {
  rank: number;
  file: FaceFile;
}

/** By the store's own provider, so that they go when the store drops it. */
const facesByProvider = new WeakMap<FaceProvider, RankedFace[]>();

/** For each family that is in the store's order only for its calls under way: how many there are. */
const reservations = new Map<string, number>();

/**
 * Gives a family its place among the others now, as the drop-in's default family must not depend on which file
 * arrives first. The result ends the reservation, and a family that has got no face loses its place again.
 */
export function reservePlace(family: string): () => void {
  if (familyOrder.has(family) && !reservations.has(family)) return () => {};
  familyOrder.add(family);
  reservations.set(family, (reservations.get(family) ?? 0) + 1);
  return () => {
    const left = (reservations.get(family) as number) - 1;
    if (left) reservations.set(family, left);
    else reservations.delete(family);
    if (!left && !faceProviders.has(family)) provideFaces(family, undefined);
  };
}

/** CSS takes a name in any case and the store does not, so every spelling in use gets the same faces. */
const spellingsOf = (family: string) =>
  [...faceProviders.keys()].filter((each) => each.toLowerCase() === family.toLowerCase());

function facesOf(family: string): RankedFace[] {
  const provider = faceProviders.get(spellingsOf(family)[0]);
  return (provider && facesByProvider.get(provider)) ?? [];
}

function fontFor(files: FaceFile[], properties: FontProperties): FamilyFont {
  const { fontFamily: family, fontStyle: style, fontWeight: weight } = properties;
  const candidates = files.map(({ candidate }) => candidate);
  const { source, supplements = [] } = matchFace(candidates, { family, style, weight, declared: {} });
  const matches = [source, ...supplements].map((each) => ({
    source: each,
    file: files.find(({ candidate }) => candidate.file === each.file) as FaceFile,
  }));
  // CSS takes the line's metrics from the first face that may have the space.
  const primary = matches.findIndex(({ file }) => isInRange(file.description, 0x20));
  return new FamilyFont(properties, matches, Math.max(0, primary), shapeText);
}

function setFaces(family: string, faces: RankedFace[]): void {
  // As in CSS, of faces that match equally well the one defined last goes first.
  const files = faces.sort((a, b) => b.rank - a.rank).map(({ file }) => file);
  const fonts = new Map<string, FamilyFont>();
  const provider: FaceProvider = (properties) => {
    const face = scalableFaceOf(properties);
    const font = fonts.get(face.idString) ?? fontFor(files, face);
    if (fonts.size >= MAX_FONTS) fonts.clear();
    fonts.set(face.idString, font);
    return font;
  };
  facesByProvider.set(provider, faces);
  for (const spelling of new Set([...spellingsOf(family), family])) {
    provideFaces(spelling, faces.length ? provider : undefined);
  }
}

export const addFace = (family: string, face: RankedFace) => setFaces(family, [...facesOf(family), face]);

export const hasFace = (family: string, face: RankedFace) => facesOf(family).includes(face);

export function removeFace(family: string, face: RankedFace): void {
  if (hasFace(family, face)) {
    setFaces(
      family,
      facesOf(family).filter((each) => each !== face),
    );
  }
  // Old glyphs may still refer to the file, and must not keep its memory.
  face.file.heap.release();
}
