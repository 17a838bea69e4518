/** The faces and the look of one `useFontFile` call. All asynchronous work is done when it is opened. */
import { type Baker, createBaker } from '../../builder/bake/bake-font.js';
import type { FoundFace } from '../../builder/build-host.js';
import { charactersOfText } from '../../builder/characters/resolve.js';
import { wordsIn } from '../../builder/characters/words.js';
import { declaredCandidates, lookUp } from '../../builder/faces/declared-faces.js';
import { ownFamilyOf, uncorrectedFamilyOf } from '../../builder/faces/face-names.js';
import { FONT_FILE_NAME, type FontFile } from '../../builder/faces/font-file.js';
import { type Candidate, matchFace } from '../../builder/faces/match-face.js';
import type { FaceSource } from '../../builder/font-job.js';
import { jobOf, readSharedParts, type SharedParts } from '../../builder/set-parts.js';
import { faceKeyOf, type OpenFace, typefaceOf } from '../../builder/sfnt/face-rasterizer.js';
import { normalizeOptions } from '../../builder/spec/normalize-spec.js';
import { wrong } from '../../font/checks.js';
import { FontProperties } from '../../font/font-properties.js';
import { INVARIANT_FAMILY } from '../../text/invariant.js';
import { createSourceHost } from '../build/source-host.js';
import { createFamilyFinder } from '../fonts/face-finder.js';
import { faceOf, loadFontFile } from '../fonts/load-face.js';
import { openFace } from '../freetype/rasterizer.js';
import type { FontFileOptions, FontFileSource } from './font-file-options.js';
import { loadSource } from './load-source.js';

/** Each weight of a variable font is a face of its own, and there are a thousand. */
const MAX_OPEN_FACES = 16;
/** Bounds the memory of the words that were checked already. */
const MAX_CHECKED_WORDS = 10_000;

export class FileFamily {
  /** Its name, and then the one that the file misleadingly gives itself, if any. */
  names: string[] = [];
  candidates: Candidate[] = [];
  /** False where `characters` limits what it draws. */
  takesAnyCharacter = true;
  parts!: SharedParts;
  private followsOpticalSize = false;
  private readonly fallbacks: { family: string; candidates: Candidate[] }[] = [];
  private readonly files = new Map<string, FontFile>();
  private readonly openFaces = new Map<string, OpenFace>();
  private readonly noticesGiven = new Set<string>();
  /** Absent without `onNotice`, and once the notice about whole words has been given. */
  private checkedWords?: Set<string>;

  private constructor(private readonly onNotice: FontFileOptions['onNotice']) {
    this.checkedWords = onNotice && new Set();
  }

  get name(): string {
    return this.names[0];
  }

  /** `inUse` holds the families that fallbacks may name, besides files and installed fonts. */
  static async open(
    sources: FontFileSource[],
    { family, face, variations, onNotice, ...setOptions }: Omit<FontFileOptions, 'cacheBytes'>,
    inUse: Record<string, FileFamily[]>,
  ): Promise<FileFamily> {
    if (family !== undefined && !(typeof family === 'string' && family.trim()))
      wrong('family', family, 'a name');
    if (!sources.length) wrong('path', sources, 'at least one file');
    const options = normalizeOptions(setOptions);
    const opened = new FileFamily(onNotice);
    for (const source of sources) {
      const [file, loaded] = await loadSource(source);
      const { faces } = loaded;
      opened.files.set(file, loaded);
      opened.candidates.push(...declaredCandidates(faces, family ?? '', { file, face, variations }));
    }
    const [first] = opened.candidates;
    const names = family
      ? [family]
      : [ownFamilyOf(first, first.file), uncorrectedFamilyOf(first) ?? first.family];
    opened.names = [...new Set(names)].filter(Boolean);
    opened.followsOpticalSize = options.opticalSize === 'auto';
    opened.takesAnyCharacter = !options.characters;
    opened.parts = await readSharedParts(
      { characters: [{ text: ' ' }], ...options },
      { readFile: createSourceHost('.').readFile, onNotice, isInvariant: opened.name === INVARIANT_FAMILY },
    );
    await opened.loadFallbacks(options.fallbacks ?? [], inUse);
    // A damaged file or picture fails now, and not in the middle of a request.
    const probe = new FontProperties(1, opened.name, first.style, first.weight, first.pixelSizes[0] ?? 16);
    opened.bakerFor(probe, matchFace([first], opened.requestFor(probe)), []).bake(charactersOfText(' '));
    return opened;
  }

  private async loadFallbacks(names: string[], inUse: Record<string, FileFamily[]>): Promise<void> {
    const findFamily = createFamilyFinder('.');
    for (const family of names) {
      const used = lookUp(inUse, family);
      for (const other of used ?? []) {
        for (const { file } of other.candidates) this.files.set(file, other.files.get(file) as FontFile);
      }
      const declared = FONT_FILE_NAME.test(family) ? { [family]: [{ file: family }] } : {};
      const { candidates, notices } = used
        ? { candidates: used.flatMap((each) => each.candidates), notices: [] }
        : await findFamily({ family, declared });
      for (const { file } of candidates)
        if (!this.files.has(file)) this.files.set(file, await loadFontFile(file));
      this.fallbacks.push({ family, candidates });
      this.notify(notices);
    }
  }

  /** Gives a notice for the first word that is drawn differently from how its face shapes it. */
  checkWords(text: string, baker: Baker): void {
    const checked = this.checkedWords;
    if (!checked) return;
    if (checked.size > MAX_CHECKED_WORDS) checked.clear();
    const words = wordsIn(text, ['shaped']).filter((word) => !checked.has(word));
    for (const word of words) checked.add(word);
    const notices = baker.checkWords(words);
    if (notices.length) this.checkedWords = undefined;
    this.notify(notices);
  }

  notify(notices: string[]): void {
    for (const notice of notices) {
      if (!this.onNotice || this.noticesGiven.has(notice)) continue;
      this.noticesGiven.add(notice);
      this.onNotice(notice);
    }
  }

  private typefaceFor(source: FaceSource) {
    const key = faceKeyOf(source);
    const face =
      this.openFaces.get(key) ??
      openFace(source, faceOf(this.files.get(source.file ?? '') as FontFile, source));
    this.openFaces.delete(key);
    this.openFaces.set(key, face);
    if (this.openFaces.size > MAX_OPEN_FACES)
      this.openFaces.delete(this.openFaces.keys().next().value as string);
    return typefaceOf(source, face);
  }

  requestFor(font: FontProperties, family = this.name) {
    const pixelSize = this.parts.look.sizeOf ? undefined : font.fontSize * font.pixelDensity;
    const opticalSize = this.followsOpticalSize ? font.fontSize : undefined;
    return { family, style: font.fontStyle, weight: font.fontWeight, pixelSize, opticalSize, declared: {} };
  }

  /** `found` is one of this call's own faces. */
  bakerFor(font: FontProperties, found: FoundFace, fallbacks = this.fallbacks): Baker {
    const matches = [
      found,
      ...fallbacks.map(({ family, candidates }) => matchFace(candidates, this.requestFor(font, family))),
    ];
    this.notify(matches.flatMap(({ notices }) => notices));
    const faces = matches.flatMap(({ source, supplements = [] }) => [source, ...supplements]);
    return createBaker(
      jobOf(font, faces, this.parts),
      faces.map((source) => this.typefaceFor(source)),
    );
  }
}
