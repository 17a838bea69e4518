/** What a face is called, where its file's own names mislead. */
import { isSameName } from './declared-faces.js';
import type { FaceInfo } from './face-info.js';

/** Longer names first, since the first that matches wins. */
const WEIGHT_NAMES: [pattern: string, weight: number][] = [
  ['(?:extra|ultra)[ -]?light', 200],
  ['(?:extra|ultra)[ -]?bold', 800],
  ['(?:semi|demi)[ -]?bold', 600],
  ['thin|hairline', 100],
  ['light', 300],
  ['medium', 500],
  ['bold', 700],
  ['black|heavy', 900],
];
const LAST_WEIGHT_NAME = new RegExp(`[ -](?:${WEIGHT_NAMES.map(([pattern]) => pattern).join('|')})$`, 'i');
const MAX_LISTED_FAMILIES = 20;
const WIDTH_NAME = /cond|narrow|compr|expan|exten|wide/i;

/** The weight that a name such as `Poppins ExtraLight Italic` ends in. */
export const weightInName = (name: string): number | undefined =>
  WEIGHT_NAMES.find(([pattern]) =>
    new RegExp(`(?:^|[ -])(?:${pattern})[ -]?(?:italic|oblique)?$`, 'i').test(name),
  )?.[1];

export const withoutWeightName = (family: string) => family.replace(LAST_WEIGHT_NAME, '');

/**
 * The family of a file that is given with no name. A condensed file keeps its narrower name: in the whole
 * family, the normal width would be chosen over it.
 */
export function ownFamilyOf({ family, familyNames, width }: FaceInfo, path: string): string {
  const narrower = width === 100 ? undefined : familyNames.find((name) => WIDTH_NAME.test(name));
  return (
    (narrower && familyNames.includes(family) ? narrower : family).trim() ||
    path.replace(/^.*[\\/]/, '').replace(/\.\w+(\.gz)?$/i, '')
  );
}

/** The family as the file spells it, where `family` corrects that. Programs may still ask for fonts by it. */
export const uncorrectedFamilyOf = ({ family, familyNames }: FaceInfo): string | undefined =>
  familyNames.includes(family) ? undefined : familyNames[0];

/** Among a folder's files, `Poppins Medium` is the weight 500 of `Poppins`, though it names no wider family. */
export function familyInFolderOf(face: FaceInfo, path: string): string {
  const family = ownFamilyOf(face, path);
  return weightInName(family) === face.weight ? withoutWeightName(family) : family;
}

/** The family of that name among those that `place` has, or else its only one. */
export function chooseFamily(families: string[], wanted: string, place: string): string {
  const chosen = families.find((family) => isSameName(family, wanted));
  if (chosen !== undefined || families.length === 1) return chosen ?? families[0];
  const list = families.slice(0, MAX_LISTED_FAMILIES).map((family) => JSON.stringify(family));
  throw new Error(
    `${place} has ${families.length} families, and none is ${JSON.stringify(wanted)}: ${list.join(', ')}. Use one of their names.`,
  );
}
