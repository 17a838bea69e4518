/** What the store holds, as families and faces, and the face of a family that a CSS font asks for. */
import {
  best,
  nearestFaces,
  needsSynthesis,
  numericWeight,
  type StyleAndWeight,
} from '../font/face-matching.js';
import { FontProperties } from '../font/font-properties.js';
import { isScalableFace } from '../font/scalable-id.js';
import {
  entries,
  faceProviders,
  familyOrder,
  propertiesOf,
  readyFont,
  storeVersion,
} from '../runtime/store.js';
import type { ReadyFont } from '../text/ready-font.js';
import { type ScaledFont, scaleFont } from '../text/scaled-font.js';
import { bitmapFace } from './bitmap-face.js';
import type { CssFont } from './css/font-shorthand.js';

interface Face extends StyleAndWeight {
  /** Absent for a font file, which finds or makes any style and weight by itself. */
  built?: FontProperties;
}

export interface Catalog {
  version: number;
  /** The loaded families in the order of loading, each with its built faces. */
  families: Map<string, Required<Face>[]>;
  /** Those of the fixed fonts. */
  densities: number[];
}

export interface MatchedFace {
  font: ReadyFont;
  syntheticBold: boolean;
  syntheticItalic: boolean;
  isResampled: boolean;
}

/** Transforms are rounded to about this, and densities are not. */
const SCALE_TOLERANCE = 2e-4;

let catalog: Catalog | undefined;

/** It reads only ids, so that a font which waits to be decoded stays so. */
export function currentCatalog(): Catalog {
  if (catalog?.version === storeVersion) return catalog;
  const fonts = Array.from(entries.keys(), propertiesOf);
  const families: Catalog['families'] = new Map();
  for (const family of familyOrder) {
    const faces = fonts
      .filter((font) => font.fontFamily === family)
      .map((built) => ({ built, style: built.fontStyle, weight: numericWeight(built.fontWeight) }));
    if (faces.length || faceProviders.has(family)) families.set(family, faces);
  }
  const densities = new Set(fonts.flatMap((font) => (isScalableFace(font) ? [] : font.pixelDensity)));
  catalog = { version: storeVersion, families, densities: [...densities] };
  return catalog;
}

/** The density of fixed fonts that a scale calls for, or 0 if none is loaded. */
export const densityAt = (scale: number) =>
  currentCatalog().densities.find((density) => Math.abs(scale / density - 1) < SCALE_TOLERANCE) ?? 0;

function nearestToResample(faces: Required<Face>[], css: CssFont): Face | undefined {
  const nearestInSize = best(nearestFaces(faces, css), ({ built }) => Math.abs(built.fontSize - css.size));
  return best(nearestInSize, ({ built }) => -built.fontSize * built.pixelDensity)[0];
}

/**
 * The face nearest in style and weight: a fixed font of the very size and `density`, or else a scalable face.
 * Only a family that has neither is resampled. With a `density` of 0, the font's lengths are CSS px.
 */
export function matchFace(
  family: string,
  css: CssFont,
  density: number,
  faces = currentCatalog().families.get(family) ?? [],
): MatchedFace | undefined {
  const wanted = new FontProperties(density || 1, family, css.style, css.weight, css.size);
  const provider = faceProviders.get(family);
  const fixed = faces.filter(({ built }) => built.fontSize === css.size && built.pixelDensity === density);
  const scalable = faces.filter(({ built }) => isScalableFace(built));
  const [suited] = nearestFaces<Face>([...fixed, ...scalable, ...(provider ? [css] : [])], css);
  const face = suited ?? nearestToResample(faces, css);
  if (!face) return undefined;

  const { built } = face;
  const source = built ? entries.get(built.idString)?.metrics && readyFont(built) : provider?.(wanted);
  // An atlas can be there without its metrics.
  if (!source)
    return (
      built &&
      matchFace(
        family,
        css,
        density,
        faces.filter((each) => each !== face),
      )
    );

  let font = source;
  if (!built) font = scaleFont(source, wanted);
  else if (isScalableFace(built)) font = scaleFont((source as ScaledFont).source, wanted);
  else if (!suited) font = scaleFont(bitmapFace(source), wanted);
  return { font, ...needsSynthesis(face, css), isResampled: !suited };
}
