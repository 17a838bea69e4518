/** Chooses a family's face for a style and weight, by the font matching algorithm of CSS Fonts 4, section 5.2. */
import { best, nearestFaces, needsSynthesis, numericWeight, WRONG_SIDE } from '../../font/face-matching.js';
import type { FontStyle } from '../../font/font-properties.js';
import type { FaceRequest, FoundFace } from '../build-host.js';
import type { FaceSource } from '../font-job.js';
import type { FaceInfo } from './face-info.js';

/** Inclusive. */
export type Span = [least: number, most: number];

export const clampTo = ([least, most]: Span, value: number) => Math.min(Math.max(value, least), most);

/** A face that a family offers. */
export interface Candidate extends FaceInfo {
  file: string;
  /** Axes that the spec fixes. */
  variations?: Record<string, number>;
  /** What the spec or a style sheet says that it is, over what its file says. */
  stated?: { style?: FontStyle; weights?: Span; widths?: Span };
  unicodeRange?: Span[];
  encoding?: string;
  /** For the user, if it is chosen. */
  notices?: string[];
}

/** The same for faces that no request can tell apart. */
export const lookKeyOf = ({ style, weight, width, axes, pixelSizes }: FaceInfo) =>
  JSON.stringify([style, weight, width, axes, pixelSizes]);

/** A candidate, with its axes moved as near to the request as they go. */
interface Fit {
  face: Candidate;
  variations: Record<string, number>;
  style: FontStyle;
  weight: number;
  width: number;
}

/** CSS's `oblique` leans 14 degrees; the `slnt` axis counts anticlockwise. */
const OBLIQUE_SLANT = -14;
const UNBOUNDED: Span = [-Infinity, Infinity];

function fitAxes(face: Candidate, request: FaceRequest): Fit {
  const { stated = {} } = face;
  const style = stated.style ?? request.style;
  const weight = clampTo(stated.weights ?? UNBOUNDED, numericWeight(request.weight));
  const width = clampTo(stated.widths ?? UNBOUNDED, 100);
  const variations = { ...face.variations };
  const move = (tag: string, wanted: number): number | undefined => {
    const axis = face.axes.find((each) => each.tag === tag);
    if (axis) variations[tag] ??= clampTo([axis.min, axis.max], wanted);
    return variations[tag];
  };
  const hasSlant = face.axes.some(({ tag, min }) => tag === 'slnt' && min < 0);
  const italic = move('ital', +(style === 'italic' || (style === 'oblique' && !hasSlant)));
  const slant = move('slnt', style === 'normal' || (italic && style === 'italic') ? 0 : OBLIQUE_SLANT);

  let reached = face.style;
  if (italic !== undefined) reached = italic ? 'italic' : 'normal';
  if (slant && reached === 'normal') reached = 'oblique';
  if (slant === 0 && reached === 'oblique') reached = 'normal';
  const ownWeight = move('wght', weight) ?? face.weight;
  const ownWidth = move('wdth', width) ?? face.width;
  if (request.opticalSize !== undefined) move('opsz', request.opticalSize);
  return {
    face,
    variations,
    style: stated.style ?? reached,
    weight: stated.weights ? weight : ownWeight,
    width: stated.widths ? width : ownWidth,
  };
}

const widthDistance = ({ width }: Fit) => (width > 100 ? width + WRONG_SIDE : 100 - width);

/** How many times a bitmap face must be enlarged: 1 at its own size, and Infinity where no whole number will do. */
export function enlargement({ pixelSizes }: FaceInfo, pixelSize: number | undefined): number {
  if (!pixelSizes.length || pixelSize === undefined) return 1;
  const factors = pixelSizes.map((size) => pixelSize / size);
  return Math.min(...factors.filter((factor) => Math.abs(factor - Math.round(factor)) < 1e-6));
}

/** `equals` are the fits that matched as well as this one, itself included. */
function sourceOf(fit: Fit, equals: Fit[], { family, style, weight }: FaceRequest): FaceSource {
  const { file, fullName, unicodeRange, encoding } = fit.face;
  const isSubset = equals.some(({ face }) => face.fullName === fullName && face.file !== file);
  return {
    family,
    file,
    faceIndex: fit.face.index,
    ...(fit.face.axes.length ? { variations: fit.variations } : {}),
    ...(isSubset && { subsetOf: fullName }),
    ...(unicodeRange && { unicodeRange }),
    ...(encoding && { encoding }),
    ...needsSynthesis(fit, { style, weight: numericWeight(weight) }),
  };
}

function noticesFor(request: FaceRequest, chosen: Fit, source: FaceSource): string[] {
  const family = JSON.stringify(request.family);
  const weight = numericWeight(request.weight);
  const notices: string[] = [];
  if (source.syntheticBold) notices.push(`${family} has no bold face, so one is synthesized.`);
  if (source.syntheticItalic) notices.push(`${family} has no ${request.style} face, so one is synthesized.`);
  const isWeightFixed = chosen.face.variations?.wght !== undefined;
  if (chosen.weight !== weight && !isWeightFixed && !source.syntheticBold) {
    notices.push(`${family} has no face of weight ${weight}, so its weight ${chosen.weight} is used.`);
  }
  if (request.style === 'normal' && chosen.style !== 'normal' && !chosen.face.variations) {
    notices.push(`${family} has no upright face, so its ${chosen.style} one is used.`);
  }
  return notices;
}

/** Among equals the first candidate wins, and the rest supplement it. Throws if all are bitmap fonts and none takes the size. */
export function matchFace(candidates: Candidate[], request: FaceRequest): FoundFace {
  const { family, style, pixelSize } = request;
  const weight = numericWeight(request.weight);
  let fits = candidates
    .filter((face) => Number.isFinite(enlargement(face, pixelSize)))
    .map((face) => fitAxes(face, request));
  if (!fits.length) {
    const sizes = [...new Set(candidates.flatMap((face) => face.pixelSizes))].sort((a, b) => a - b);
    throw new Error(
      `${JSON.stringify(family)} is a bitmap font of ${sizes.join(', ')} px: ` +
        `size times density must be a whole multiple of that, and ${pixelSize} is not`,
    );
  }
  // A bitmap family's widths vary with its sizes, and a size of its own beats an enlarged one.
  fits = best(fits, (each) => (each.face.pixelSizes.length ? 0 : widthDistance(each)));
  fits = nearestFaces(fits, { style, weight });
  fits = best(fits, ({ face }) => enlargement(face, pixelSize));
  fits = best(fits, widthDistance);
  const [source, ...supplements] = fits.map((fit) => sourceOf(fit, fits, request));
  const notices = [
    ...fits.flatMap(({ face }) => face.notices ?? []),
    ...noticesFor(request, fits[0], source),
  ];
  return { source, supplements, notices };
}
