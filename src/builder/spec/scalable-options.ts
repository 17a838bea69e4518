/** Which of a set's keys a scalable font can take. */
import { ANY_SIZE } from './axes.js';
import { SpecError, type SpecPath } from './spec-error.js';
import type { NormalOptions, NormalSet } from './spec-types.js';

interface OneSizeKey {
  /** Whether its value asks for something that outlines cannot give. */
  isAsked(options: NormalOptions): unknown;
  reason: string;
  instead?: string;
}

const ONE_SIZE_KEYS: { [Key in keyof NormalOptions]: OneSizeKey } = {
  hinting: {
    isAsked: ({ hinting = 'none' }) => hinting !== 'none',
    reason: 'fits glyphs to the pixels of one size',
  },
  advances: { isAsked: ({ advances }) => advances === 'hinted', reason: 'are whole pixels when hinted' },
  corrections: { isAsked: ({ corrections }) => corrections?.length, reason: 'are in device px' },
  embolden: {
    isAsked: ({ embolden }) => embolden,
    reason: 'is in CSS px',
    instead: 'ask for a heavier weight',
  },
  opticalSize: {
    isAsked: ({ opticalSize }) => opticalSize === 'auto',
    reason: 'picks a design for each size',
    instead: 'set "opsz" in the font\'s "variations"',
  },
  fill: { isAsked: ({ fill }) => fill, reason: 'is baked into pixels' },
  innerShadow: { isAsked: ({ innerShadow }) => innerShadow, reason: 'is baked into pixels' },
  atlasFormat: { isAsked: ({ atlasFormat }) => atlasFormat === 'qoi', reason: 'says how pixels are stored' },
};

const oneSizeKeysIn = (set: NormalSet) =>
  set.sizes.includes(ANY_SIZE) ? Object.entries(ONE_SIZE_KEYS).filter(([, rule]) => rule.isAsked(set)) : [];

/** Throws for a key that none of the set's fonts could take. */
export function checkScalableOptions(set: NormalSet, path: SpecPath): void {
  const [first] = oneSizeKeysIn(set);
  if (!first || set.sizes.some((size) => size !== ANY_SIZE)) return;
  const [key, { reason, instead = 'leave it out' }] = first;
  throw new SpecError(
    [...path, key],
    `"${key}" ${reason}, so a scalable font (size "any") cannot take it; give sizes in px, or ${instead}`,
    path,
  );
}

/** For a set that has both sizes in px and "any". */
export const scalableNotices = (set: NormalSet, index: number) =>
  oneSizeKeysIn(set).map(
    ([key]) => `Set ${index + 1}: "${key}" applies to its sizes in px, and not to "any".`,
  );

/** A set as its scalable fonts take it. */
export function scalableSet(set: NormalSet): NormalSet {
  const leftOut = Object.fromEntries(Object.keys(ONE_SIZE_KEYS).map((key) => [key, undefined]));
  return { ...set, ...leftOut, antialias: set.antialias ?? 'gray', advances: 'linear' };
}
