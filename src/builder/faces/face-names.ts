/** What a face is called, where its file's own names mislead. */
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
