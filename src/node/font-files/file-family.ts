/** The faces and the look of one `useFontFile` call. All that must wait is done when it is opened. */
import { basename, resolve } from 'node:path';
import { type Baker, createBaker } from '../../builder/bake/bake-font.js';
import type { DeclaredFace, FoundFace } from '../../builder/build-host.js';
import { charactersOfText } from '../../builder/characters/resolve.js';
import { declaredCandidates } from '../../builder/faces/declared-faces.js';
import { FONT_FILE_NAME, type FontFile } from '../../builder/faces/font-file.js';
import { type Candidate, matchFace } from '../../builder/faces/match-face.js';
import type { FaceSource } from '../../builder/font-job.js';
import { jobOf, readSharedParts, type SharedParts } from '../../builder/set-parts.js';
import { normalizeOptions } from '../../builder/spec/normalize-spec.js';
import { wrong } from '../../font/checks.js';
import { FontProperties } from '../../font/font-properties.js';
import { INVARIANT_FAMILY } from '../../text/invariant.js';
import { pathOf } from '../build/path-of.js';
import { createSourceHost } from '../build/source-host.js';
import { createFamilyFinder } from '../fonts/face-finder.js';
import { faceOf, loadFontFile } from '../fonts/load-face.js';
import { faceKeyOf, openFace, typefaceOf } from '../freetype/rasterizer.js';
import type { OpenFace } from '../freetype/scalable-typeface.js';
import type { FontFileOptions } from './use-font-file.js';

/** Each weight of a variable font is a face of its own, and there are a thousand. */
const MAX_OPEN_FACES = 16;

export class FileFamily {
  name = '';
  candidates: Candidate[] = [];
  /** False where `characters` limits what it draws. */
  takesAnyCharacter = true;
  parts!: SharedParts;
  private readonly fallbacks: { family: string; candidates: Candidate[] }[] = [];
  private readonly files = new Map<string, FontFile>();
  private readonly openFaces = new Map<string, OpenFace>();
  private readonly noticesGiven = new Set<string>();

  private constructor(private readonly onNotice: FontFileOptions['onNotice']) {}

  /** `declared` holds the families that fallbacks may name, besides files and installed fonts. */
  static async open(
    paths: (string | URL)[],
    { family, face, variations, onNotice, ...setOptions }: Omit<FontFileOptions, 'cacheBytes'>,
    declared: Record<string, DeclaredFace[]>,
  ): Promise<FileFamily> {
    if (family !== undefined && !(typeof family === 'string' && family.trim()))
      wrong('family', family, 'a name');
    if (!paths.length) wrong('path', paths, 'at least one file');
    const options = normalizeOptions(setOptions);
    const opened = new FileFamily(onNotice);
    for (const file of paths.map((path) => resolve(pathOf('path', path)))) {
      const { faces } = await opened.load(file);
      opened.candidates.push(...declaredCandidates(faces, family ?? '', { file, face, variations }));
    }
    const [first] = opened.candidates;
    opened.name = family ?? (first.family || basename(first.file).replace(FONT_FILE_NAME, ''));
    opened.takesAnyCharacter = !options.characters;
    opened.parts = await readSharedParts(
      { characters: [{ text: ' ' }], ...options },
      { readFile: createSourceHost('.').readFile, onNotice, isInvariant: opened.name === INVARIANT_FAMILY },
    );
    await opened.loadFallbacks(options.fallbacks ?? [], declared);
    // A damaged file or picture fails now, and not in the middle of a request.
    const probe = new FontProperties(1, opened.name, first.style, first.weight, first.pixelSizes[0] ?? 16);
    opened.bakerFor(probe, matchFace([first], opened.requestFor(probe)), []).bake(charactersOfText(' '));
    return opened;
  }

  private async load(file: string): Promise<FontFile> {
    const loaded = this.files.get(file) ?? (await loadFontFile(file));
    this.files.set(file, loaded);
    return loaded;
  }

  private async loadFallbacks(names: string[], declared: Record<string, DeclaredFace[]>): Promise<void> {
    const findFamily = createFamilyFinder('.');
    for (const family of names) {
      const ownFile = FONT_FILE_NAME.test(family) ? { [family]: [{ file: family }] } : {};
      const { candidates, notices } = await findFamily({ family, declared: { ...ownFile, ...declared } });
      for (const { file } of candidates) await this.load(file);
      this.fallbacks.push({ family, candidates });
      this.tell(notices);
    }
  }

  tell(notices: string[]): void {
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
    return { family, style: font.fontStyle, weight: font.fontWeight, pixelSize, declared: {} };
  }

  /** `found` is one of this call's own faces. */
  bakerFor(font: FontProperties, found: FoundFace, fallbacks = this.fallbacks): Baker {
    const matches = [
      found,
      ...fallbacks.map(({ family, candidates }) => matchFace(candidates, this.requestFor(font, family))),
    ];
    this.tell(matches.flatMap(({ notices }) => notices));
    const faces = matches.flatMap(({ source, supplements = [] }) => [source, ...supplements]);
    return createBaker(
      jobOf(font, faces, this.parts),
      faces.map((source) => this.typefaceFor(source)),
    );
  }
}
