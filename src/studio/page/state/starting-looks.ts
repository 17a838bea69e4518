/** Looks to start from. Each is only a few keys of a set, which the user goes on to change. */
import type { InnerShadow } from '../../../builder/font-job.js';
import { ANY_SIZE } from '../../../builder/spec/axes.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { isSame } from './json-patch.js';
import { currentSet, FIRST_SET, replaceDraft, unlessBlank, withSet } from './spec.js';
import { shownVariant } from './variants.js';
import { changeView } from './view.js';

export type StartingLook = Pick<NormalSet, 'fill' | 'innerShadow' | 'outline' | 'textOptions'>;

/** The size in px that their lengths are for. */
const DESIGN_SIZE = 48;

/** A gradient spans the line, in which capitals reach from about 18% to 80%. */
export const STARTING_LOOKS: Record<string, StartingLook> = {
  Plain: {},
  HUD: {
    outline: 2,
    textOptions: {
      textColor: '#ffffff',
      outlineColor: '#14161f',
      shadow: { y: 2, blur: 2, color: '#14161f99' },
    },
  },
  Gold: {
    fill: { gradient: ['#fff6bf 20%', '#ffd23f 50%', '#e8890c 56%', '#ffcf4a 82%'] },
    innerShadow: { y: 1, color: '#ffffffcc' },
    outline: 2,
    textOptions: { outlineColor: '#5c2e00', shadow: { y: 3, color: '#331900' } },
  },
  Arcade: {
    fill: { gradient: ['#fff45c 40%', '#ffa62b 40%', '#ffa62b 60%', '#ff3d6e 60%'] },
    outline: 2,
    textOptions: { outlineColor: '#1b1035', shadow: { x: 3, y: 3, color: '#6a2bd9' } },
  },
  Frost: {
    fill: { gradient: ['#ffffff 26%', '#b5ecff 52%', '#4aa8f5 84%'] },
    innerShadow: { y: -2, blur: 1, color: '#1766cc99' },
    outline: 2,
    textOptions: { outlineColor: '#123a7a', shadow: { y: 2, blur: 4, color: '#3fb4ffaa' } },
  },
  Candy: {
    fill: { gradient: ['#ff9ecf 22%', '#ff4fa3 55%', '#e01a7d 82%'] },
    innerShadow: { y: 2, blur: 1, color: '#ffffff99' },
    outline: 2,
    textOptions: { outlineColor: '#ffffff', shadow: { y: 3, blur: 2, color: '#9c0f57' } },
  },
  Neon: {
    fill: '#f2feff',
    innerShadow: { blur: 3, color: '#19e3ff' },
    outline: 1,
    textOptions: { outlineColor: '#00a2e8', shadow: { blur: 6, color: '#00b7ff' } },
  },
  Slime: {
    fill: { gradient: ['#e4ff5e 22%', '#7bdc24 55%', '#2f9e2c 84%'] },
    innerShadow: { x: -1, y: -2, blur: 2, color: '#0b5a2acc' },
    outline: 2,
    textOptions: { outlineColor: '#0d2b14', shadow: { y: 3, color: '#0d2b14' } },
  },
};

/** Whole px, so that edges stay sharp, and never less than one. */
const scaledLength = (length: number | undefined, scale: number) =>
  length && Math.sign(length) * Math.max(1, Math.round(Math.abs(length) * scale));

function scaledShadow(shadow: InnerShadow | undefined, scale: number): InnerShadow | undefined {
  if (!shadow) return undefined;
  const [x, y, blur] = [shadow.x, shadow.y, shadow.blur].map((length) => scaledLength(length, scale));
  return unlessBlank({ x, y, blur, color: shadow.color });
}

/** The page's first set is for small text, where no look can be seen. A fill needs a size in px. */
function fontsFor({ fill, textOptions }: StartingLook): Partial<NormalSet> {
  const { sizes, families, weights } = currentSet.value;
  if (fill && sizes.every((size) => size === ANY_SIZE)) return { sizes: [shownVariant.value.fontSize] };
  if (!textOptions || `${sizes}` !== `${FIRST_SET.sizes}`) return {};
  const isFirstFace = `${[families, weights]}` === `${[FIRST_SET.families, FIRST_SET.weights]}`;
  return { sizes: [DESIGN_SIZE], weights: isFirstFace ? ['bold'] : weights };
}

function keysAt(size: number, { fill, innerShadow, outline, textOptions }: StartingLook): StartingLook {
  const scale = size / DESIGN_SIZE;
  return {
    fill,
    innerShadow: scaledShadow(innerShadow, scale),
    outline: scaledLength(outline, scale),
    textOptions:
      textOptions && unlessBlank({ ...textOptions, shadow: scaledShadow(textOptions.shadow, scale) }),
  };
}

/** Whether the current set has the look, with no change. */
export function hasLook(look: StartingLook): boolean {
  const { fill, innerShadow, outline, textOptions } = currentSet.value;
  return isSame({ fill, innerShadow, outline, textOptions }, keysAt(shownVariant.value.fontSize, look));
}

export function applyLook(look: StartingLook): void {
  const fonts = fontsFor(look);
  const size = Number(fonts.sizes?.[0] ?? shownVariant.value.fontSize);
  const antialias = currentSet.value.antialias ?? (look.textOptions && 'gray');
  replaceDraft(withSet({ ...fonts, antialias, ...keysAt(size, look) }));
  if (fonts.sizes && size >= DESIGN_SIZE) changeView({ zoom: 1 });
}
