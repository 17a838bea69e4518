/** One face of a font file, checked and open in a HarfBuzz of its own. */
import { sourceOfBytes } from '../builder/faces/byte-source.js';
import { declaredCandidates } from '../builder/faces/declared-faces.js';
import type { Candidate } from '../builder/faces/match-face.js';
import { checkSfnt, checkSfntSums } from '../builder/faces/sfnt-check.js';
import { readSfntFaces } from '../builder/faces/sfnt-faces.js';
import { unwrap } from '../builder/faces/unwrap.js';
import { nearestFaces } from '../font/face-matching.js';
import { appleTableNotices } from '../shaping/apple-tables.js';
import type { HarfBuzzFont } from '../shaping/harfbuzz.js';
import { kernsByContext } from '../shaping/kerning/contextual-kerning.js';
import { featureTagsOf } from '../shaping/layout-table.js';
import { ShapePlan } from '../shaping/shape-plan.js';
import { HarfBuzz, type HarfBuzzModules } from '../shaping/wasm.js';
import type { Description, FontFaceDescriptors } from './descriptors.js';
import { FaceHeap } from './face-heap.js';
import type { UnreadFile } from './platform.js';

const FORMATS = 'TTF, OTF, TTC, WOFF or WOFF2';
/** As in CSS, letter spacing parts them. */
const NO_OPTIONAL_LIGATURES = ['-liga', '-clig', '-dlig', '-hlig', '-calt'];
const LETTER_E = 0x65;

/** What a caller's options change in shaping. */
export interface ShapingOptions {
  hasKerning: boolean;
  hasLigatures: boolean;
}

/** An icon font has blanks for the letters of its icons' names. */
function isIconFont(font: HarfBuzzFont): boolean {
  const letter = font.glyphOf(LETTER_E);
  return !!letter && !font.isColored(letter) && !font.heightOf(letter);
}

const svgNotice = (family: string) =>
  `${family} has its colours only as SVG, which is not drawn; use its COLR or bitmap version.`;

/** As in CSS, a face without descriptors is matched as a normal one, but for what its axes can reach. */
function candidateOf(face: Candidate, { weights, style, widths, variations }: Description): Candidate {
  const varies = (...tags: string[]) => face.axes.some(({ tag }) => tags.includes(tag));
  const stated: Candidate['stated'] = {
    weights: weights ?? (varies('wght') && !('wght' in variations) ? undefined : [400, 400]),
    style: style ?? (varies('ital', 'slnt') ? undefined : 'normal'),
    widths: widths ?? [100, 100],
  };
  return { ...face, variations, stated };
}

export class FaceFile {
  readonly unitsPerEm: number;
  readonly notices: string[];
  /** Whether kerning can depend on more than a pair of glyphs. */
  readonly kernsByContext: boolean;
  readonly joinsArabic: boolean;
  readonly hasOnlySvgColor: boolean;
  private readonly isIconFont: boolean;

  constructor(
    readonly heap: FaceHeap,
    family: string,
    readonly candidate: Candidate,
    readonly description: Description,
  ) {
    const open = this.fontAt();
    this.unitsPerEm = open.unitsPerEm;
    this.hasOnlySvgColor = !!candidate.hasOnlySvgColor && !open.hasPngs();
    this.notices = [...appleTableNotices(open, family), ...(this.hasOnlySvgColor ? [svgNotice(family)] : [])];
    this.kernsByContext = kernsByContext(open);
    this.joinsArabic = featureTagsOf(open, 'GSUB').includes('init');
    this.isIconFont = isIconFont(open);
    // A host that cannot take contours from HarfBuzz is to fail now, and not at the first draw.
    open.pathOf(0);
  }

  /** All styles share one font, which is moved on its axes as needed. It stays there until the next call. */
  fontAt(variations?: Record<string, number>): HarfBuzzFont {
    const face = this.heap.open();
    if (variations && variations !== face.variations) {
      face.font.setVariations(variations);
      face.variations = variations;
    }
    return face.font;
  }

  planFor({ hasKerning, hasLigatures }: ShapingOptions): ShapePlan {
    const { font, plans } = this.heap.open();
    const { features, language } = this.description;
    const index = (hasKerning ? 1 : 0) + (hasLigatures ? 2 : 0);
    plans[index] ??= new ShapePlan(
      font,
      [
        ...features,
        ...(hasKerning ? [] : ['-kern']),
        ...(hasLigatures || this.isIconFont ? [] : NO_OPTIONAL_LIGATURES),
      ],
      language,
    );
    return plans[index];
  }
}

export interface OpenRequest extends Pick<FontFaceDescriptors, 'face' | 'ignoreChecksums'> {
  /** Tells the face from the others of its family. */
  id: string;
  family: string;
  description: Description;
  /** Of the file's URL. As in CSS, it names a face of a collection, and means nothing for other files. */
  fragment?: string;
}

function bytesOf(file: Uint8Array | UnreadFile, modules: HarfBuzzModules): [Uint8Array, HarfBuzz?] {
  if (!('readInto' in file)) return [file];
  const instance = new HarfBuzz(modules);
  return [file.readInto(instance.allocate(file.length)), instance];
}

/** Rejects with the cause alone. */
export async function openFaceFile(
  file: Uint8Array | UnreadFile,
  modules: HarfBuzzModules,
  { id, family, description, face, fragment, ignoreChecksums }: OpenRequest,
): Promise<FaceFile> {
  const [packed, instance] = bytesOf(file, modules);
  const { bytes, format } = await unwrap(packed, FORMATS);
  if (format !== 'sfnt')
    throw new Error(`it is a ${format.toUpperCase()} font, which does not scale; build it`);
  const faces = readSfntFaces(sourceOfBytes(bytes));
  const named = declaredCandidates(
    faces,
    family,
    { file: 'file', face: face ?? (faces.length > 1 ? fragment : undefined) },
    id,
  );
  const wanted = { style: description.style ?? 'normal', weight: description.weights?.[0] ?? 400 };
  const [chosen] = nearestFaces(named, wanted);
  checkSfnt(bytes, chosen.index);
  if (!ignoreChecksums) checkSfntSums(bytes, chosen.index, 'the descriptor ignoreChecksums');
  if (chosen.pixelSizes.length) throw new Error('it has only bitmaps, which do not scale; build it');
  const heap = new FaceHeap(bytes, chosen.index, modules, instance);
  return new FaceFile(heap, family, candidateOf(chosen, description), description);
}
