/** Gives a new file its place in the spec. */
import type { FaceInfo } from '../../../builder/faces/face-info.js';
import { enlargement } from '../../../builder/faces/match-face.js';
import { codeOf } from '../../../builder/missing-notice.js';
import { ANY_SIZE } from '../../../builder/spec/axes.js';
import type { FontStyle, FontWeight } from '../../../font/font-properties.js';
import { currentSet, draft, editSet, FIRST_SET, replaceDraft, withSet } from '../state/spec.js';
import { changeView, showVariant, view } from '../state/view.js';

const FIRST_PRIVATE_CODE = 0xe000;

const joined = <Item>(items: Item[], item: Item) => [...new Set([...items, item])];

export const namedWeight = (weight: number): FontWeight =>
  weight === 400 ? 'normal' : weight === 700 ? 'bold' : weight;

interface NewFace {
  family: string;
  style: FontStyle;
  weight: FontWeight;
}

/**
 * The first font takes the place of a lone family that has no file. Later ones join it, except that a bitmap font
 * which lacks the set's sizes starts a set of its own.
 */
export function declareFamily(files: string[], { family, style, weight }: NewFace, bitmap?: FaceInfo): void {
  const { fonts } = draft.value;
  const { families, styles, weights, sizes } = currentSet.value;
  const isFirst = families.length < 2 && !Object.hasOwn(fonts, families[0]);
  const siblings = Object.hasOwn(fonts, family) ? fonts[family] : [];
  const lacksSizes =
    bitmap && sizes.some((size) => size === ANY_SIZE || enlargement(bitmap, +size) === Infinity);
  const isAlone = isFirst || (lacksSizes && !siblings.length);
  const set = {
    families: joined(isAlone ? [] : families, family),
    styles: joined(isAlone ? [] : styles, style),
    weights: joined(isAlone ? [] : weights, weight),
    sizes: isAlone && bitmap ? bitmap.pixelSizes : sizes,
  };
  const faces = [...siblings, ...files.map((file) => ({ file }))];
  const spec = { ...draft.value, fonts: { ...fonts, [family]: faces } };
  if (isAlone && !isFirst) {
    replaceDraft({ ...spec, fontSets: [...spec.fontSets, { ...FIRST_SET, ...set }] });
    changeView({ setIndex: spec.fontSets.length });
  } else replaceDraft(withSet(set, spec));
  showVariant({ fontFamily: family, fontStyle: style, fontWeight: weight });
  if (view.value.tab === 'import') changeView({ tab: 'preview' });
}

export function declareFont(path: string, family: string, face: FaceInfo): void {
  const weight = face.axes.some(({ tag }) => tag === 'wght') ? 'normal' : namedWeight(face.weight);
  declareFamily([path], { family, style: face.style, weight }, face.pixelSizes.length ? face : undefined);
}

export function declarePicture(path: string): void {
  const { glyphs = {} } = currentSet.value;
  let codePoint = FIRST_PRIVATE_CODE;
  while (codeOf(codePoint) in glyphs) codePoint++;
  editSet({ glyphs: { ...glyphs, [codeOf(codePoint)]: path } });
}

export const declareText = (path: string) =>
  editSet({ characters: [...(currentSet.value.characters ?? ['default']), { file: path }] });
