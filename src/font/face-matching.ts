/** The steps for style and weight of the font matching algorithm in CSS Fonts 4, section 5.2. */
import type { FontStyle, FontWeight } from './font-properties.js';

export interface StyleAndWeight {
  style: FontStyle;
  weight: number;
}

/** `bolder` and `lighter` are relative to `normal`. */
const NAMED_WEIGHTS: Record<string, number> = { normal: 400, bold: 700, bolder: 700, lighter: 100 };
const MIN_BOLD_WEIGHT = 600;
const STYLE_ORDER: Record<FontStyle, FontStyle[]> = {
  normal: ['normal', 'oblique', 'italic'],
  italic: ['italic', 'oblique', 'normal'],
  oblique: ['oblique', 'italic', 'normal'],
};
/** Added to a distance, it ranks a face behind all those in the direction that CSS searches first. */
export const WRONG_SIDE = 10_000;

export const numericWeight = (weight: FontWeight): number => NAMED_WEIGHTS[weight] ?? Number(weight);

function weightDistance(weight: number, wanted: number): number {
  const distance = Math.abs(weight - wanted);
  if (wanted > 500) return distance + (weight < wanted ? WRONG_SIDE : 0);
  if (wanted < 400) return distance + (weight > wanted ? WRONG_SIDE : 0);
  return distance + (weight > 500 ? 2 * WRONG_SIDE : weight < wanted ? WRONG_SIDE : 0);
}

/** The items with the lowest score, in their order. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  const lowest = items.reduce((least, item) => Math.min(least, score(item)), Infinity);
  return items.filter((item) => score(item) === lowest);
}

/** The faces that match best, in their order. Several match where they cover different characters. */
export function nearestFaces<Face extends StyleAndWeight>(
  faces: readonly Face[],
  wanted: StyleAndWeight,
): Face[] {
  const inStyle = best(faces, ({ style }) => STYLE_ORDER[wanted.style].indexOf(style));
  return best(inStyle, ({ weight }) => weightDistance(weight, wanted.weight));
}

/** What must be made up, where the face that matched is not as bold or as slanted as the one wanted. */
export const needsSynthesis = (face: StyleAndWeight, wanted: StyleAndWeight) => ({
  syntheticBold: wanted.weight >= MIN_BOLD_WEIGHT && face.weight < MIN_BOLD_WEIGHT,
  syntheticItalic: wanted.style !== 'normal' && face.style === 'normal',
});
