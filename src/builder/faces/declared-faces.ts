/** From an entry of the spec's `fonts` to the faces that it means. */
import { nearestFaces, numericWeight } from '../../font/face-matching.js';
import type { FontWeight } from '../../font/font-properties.js';
import type { DeclaredFace, FaceRequest } from '../build-host.js';
import { merge, parseRange } from '../characters/ranges.js';
import { messageOf } from '../message-of.js';
import { didYouMean } from '../suggest.js';
import type { FaceInfo } from './face-info.js';
import { type Candidate, clampTo, type Span } from './match-face.js';

/** One font file of a family. An entry of the spec is one, or stands for several, as a style sheet does. */
export interface FaceEntry extends DeclaredFace {
  /** A style sheet's `font-stretch`, in percent. */
  widths?: Span;
  /** The next source of its rule: the same font in another format. */
  nextFile?: string;
  /** For the user, if the file is used. */
  notices?: string[];
  /** Why it cannot be used. It is an error only for the fonts that need it. */
  fault?: string;
}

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
    return named.length ? named : faces.filter((face) => face.familyNames[0] === faces[0].familyNames[0]);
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

function weightsOf({ weight }: FaceEntry): Span | undefined {
  if (weight === undefined) return undefined;
  const ends = `${weight}`.split(/\s+/).map((end) => numericWeight(end as FontWeight));
  return [Math.min(...ends), Math.max(...ends)];
}

function rangesOf({ file, unicodeRange }: FaceEntry): Span[] | undefined {
  try {
    return unicodeRange === undefined
      ? undefined
      : merge(unicodeRange.split(',').map((range) => parseRange(range.trim())));
  } catch (cause) {
    throw new Error(`The unicodeRange of the font ${file}: ${messageOf(cause)}`, { cause });
  }
}

/**
 * The faces of a file that an entry offers to `family`. Without `face`, a collection offers those that have the
 * family's name, or else its first family. `file` is where the rasterizer will find the bytes.
 */
export function declaredCandidates(
  faces: FaceInfo[],
  family: string,
  entry: FaceEntry,
  file = entry.file,
): Candidate[] {
  const { variations, encoding, style, widths, notices = [] } = entry;
  const stated = { style, widths, weights: weightsOf(entry) };
  return pickFaces(faces, family, entry).map((face) => {
    checkVariations(face, entry);
    if (encoding && !face.pixelSizes.length) {
      throw new Error(`The font ${entry.file} takes no "encoding": only BDF and PCF fonts do.`);
    }
    const doubts = face.encodingDoubt && !encoding ? [`${entry.file}: ${face.encodingDoubt}`] : [];
    const unicodeRange = rangesOf(entry);
    return { ...face, file, variations, encoding, stated, unicodeRange, notices: [...notices, ...doubts] };
  });
}

export type FamilyRequest = Pick<FaceRequest, 'family' | 'declared'> & Partial<FaceRequest>;

/** A package may have a thousand files. Where a style sheet says what each is, only those that can match are opened. */
function worthOpening(entries: FaceEntry[], { style, weight }: FamilyRequest): FaceEntry[] {
  if (style === undefined || weight === undefined) return entries;
  const wanted = { style, weight: numericWeight(weight) };
  const described = entries.flatMap((entry) => {
    const weights = weightsOf(entry);
    const isComparable = weights && `${entry.widths}` === `${entries[0].widths}`;
    return isComparable && entry.style
      ? [{ entry, style: entry.style, weight: clampTo(weights, wanted.weight) }]
      : [];
  });
  return described.length < entries.length
    ? entries
    : nearestFaces(described, wanted).map(({ entry }) => entry);
}

/**
 * The faces that a spec's `fonts` give a family, if they name it. `read` opens a font file, and `expand` lists
 * the files of a path that stands for several.
 */
export async function findDeclared(
  request: FamilyRequest,
  read: (path: string) => Promise<{ file: string; faces: FaceInfo[] }>,
  expand?: (declared: DeclaredFace) => Promise<FaceEntry[] | undefined>,
): Promise<Candidate[] | undefined> {
  const { family } = request;
  const candidates: Candidate[] = [];
  for (const declared of lookUp(request.declared, family) ?? []) {
    // The spec's own keys apply to each of the files, and override a style sheet's.
    const { file: _, ...keys } = declared;
    const overrides = Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined));
    const entries: FaceEntry[] = (await expand?.(declared))?.map((entry) => ({ ...entry, ...overrides })) ?? [
      declared,
    ];
    for (const entry of worthOpening(entries, request)) {
      if (entry.fault) throw new Error(entry.fault);
      let { file, faces } = await read(entry.file);
      // Google's colour fonts have SVG glyphs in one format, and COLR in the other.
      if (entry.nextFile && faces[0].hasOnlySvgColor) ({ file, faces } = await read(entry.nextFile));
      candidates.push(...declaredCandidates(faces, family, entry, file));
    }
  }
  return candidates.length ? candidates : undefined;
}
