/** Which fonts `bitmaptext export` is to write. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type ExportTarget, faceAtSize, targetOf } from '../builder/export-targets.js';
import { FONT_FILE_NAME } from '../builder/faces/font-file.js';
import { FontSetGenerator } from '../builder/spec/font-set-generator.js';
import type { NormalSet } from '../builder/spec/spec-types.js';
import { MANIFEST_FILE } from '../font/asset-file.js';
import { isScalableFace } from '../font/scalable-id.js';
import type { ExportFormat } from '../formats/format-names.js';
import { MAP_FONT_SIZE } from '../formats/glyph-ranges/write-glyph-ranges.js';
import type { LoadedSpec } from '../node/build/spec-file.js';
import { kindOf } from '../node/fonts/font-packages.js';
import { readFaces } from '../node/fonts/read-font.js';
import { assetFonts, type SourceFont, specFonts } from '../node/formats/export-sources.js';
import type { FileRasterizerName } from '../node/freetype/rasterizer.js';
import type { FontFlags } from './font-flags.js';
import { givenFontFlag, specFromCommandLine, specFromFlags } from './spec-from-flags.js';
import { UsageError } from './usage-error.js';

export interface SourceFlags extends FontFlags {
  format: ExportFormat;
  sdf?: boolean;
  msdf?: boolean;
  color?: string;
  rasterizer?: FileRasterizerName;
  outline?: number;
  outlineColor?: string;
  bits?: '1' | '2' | '4' | '8';
}

/** A distance field is drawn at any size, and this one suits most text. */
const FIELD_SIZE = 42;
const DEFAULT_SIZES: Partial<Record<ExportTarget, string>> = {
  map: `${MAP_FONT_SIZE}`,
  distances: `${FIELD_SIZE}`,
  outlines: `${FIELD_SIZE}`,
};

const isFolder = (path: string) => kindOf(path) === 'folder';

/** A folder stands for its font files, and those of the folders in it. */
function expandFolder(font: string): string[] {
  if (!isFolder(font)) return [font];
  const names = readdirSync(font, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => FONT_FILE_NAME.test(name) && !/(^|[/\\])\./.test(name));
  if (!files.length) throw new Error(`The folder ${font} has no font files`);
  return files.sort().map((name) => join(font, name));
}

/** The sizes of a lone bitmap font, as `--size` takes them. */
async function ownSizesOf(fonts: string[]): Promise<string | undefined> {
  if (fonts.length !== 1 || !FONT_FILE_NAME.test(fonts[0])) return undefined;
  return (await readFaces(fonts[0]))[0].pixelSizes.join() || undefined;
}

/**
 * Each face of the files, in its own style and weight, so that a family's files do not merge into one font.
 * `faceNames` gets the name that each face gives itself, which is what map styles use.
 */
async function specOfFaces(fonts: string[], flags: FontFlags, faceNames: Set<string>): Promise<LoadedSpec> {
  const loaded = await specFromFlags({ ...flags, font: fonts });
  const [shared] = loaded.spec.fontSets.splice(0);
  for (const file of fonts) {
    if (!FONT_FILE_NAME.test(file)) {
      loaded.spec.fontSets.push({ ...shared, families: [file] });
      continue;
    }
    for (const { index, family, fullName, style, weight } of await readFaces(file)) {
      const name = fullName.trim() || family;
      // Files with one name, such as a web font's subsets, fill in for each other.
      const earlier = faceNames.has(name) ? loaded.spec.fonts[name] : [];
      faceNames.add(name);
      loaded.spec.fonts = { ...loaded.spec.fonts, [name]: [...earlier, { file, face: index }] };
      if (earlier.length) continue;
      loaded.spec.fontSets.push({ ...shared, families: [name], styles: [style], weights: [weight] });
    }
  }
  return loaded;
}

/** The spec of `--font`, and of a font file or a folder of them given as the argument. */
async function specOfFontFlags(argument: string | undefined, flags: SourceFlags, faceNames: Set<string>) {
  const target = targetOf(flags.format, flags);
  const fonts = [argument ?? [], flags.font ?? []].flat().flatMap(expandFolder);
  if (!fonts.length) return specFromCommandLine(undefined, flags);
  const ownSizes = flags.size || target === 'map' ? undefined : await ownSizesOf(fonts);
  const size = flags.size ?? ownSizes ?? DEFAULT_SIZES[target];
  if (argument !== undefined && !size) throw new UsageError(`${argument} needs --size`);
  const fontFlags = { ...flags, font: fonts, size };
  const isByFace = target === 'map' && !flags.style && !flags.weight;
  return isByFace ? specOfFaces(fonts, fontFlags, faceNames) : specFromCommandLine(undefined, fontFlags);
}

const isScalable = ({ properties }: SourceFont) => isScalableFace(properties);

/** A scalable face is exported at each size and density of the flags. `source` is a spec or an asset folder. */
async function withSizes(fonts: SourceFont[], source: string, flags: SourceFlags): Promise<SourceFont[]> {
  if (!fonts.some(isScalable)) {
    const given = givenFontFlag(flags);
    if (given) throw new UsageError(`--${given} cannot go with ${source}, whose fonts have their own sizes`);
    return fonts;
  }
  const size = flags.size ?? DEFAULT_SIZES[targetOf(flags.format, flags)];
  if (!size) throw new UsageError(`${source} has scalable fonts; give --size, the px to export them at`);
  const sizes = [
    ...new FontSetGenerator((await specFromFlags({ size, density: flags.density })).spec).iterator(),
  ];
  const taken = new Set(fonts.map(({ properties }) => properties.idString));
  return fonts.flatMap((font) => {
    if (!isScalable(font)) return font;
    const sized = sizes.map(({ fontSize, pixelDensity }) =>
      faceAtSize(font.properties, fontSize, pixelDensity),
    );
    // As in drawing, a font that was built at the very size goes first.
    return sized
      .filter(({ idString }) => !taken.has(idString))
      .map((properties) => ({ ...font, properties }));
  });
}

function applyFlags(set: NormalSet, flags: SourceFlags, onNotice: (notice: string) => void): void {
  set.outline = flags.outline ?? set.outline ?? (flags.outlineColor ? 1 : undefined);
  if (set.fill && flags.color) onNotice('--color has no effect on a set with a fill.');
  // An inner shadow is painted into the fill, so that cannot be coloured afterwards.
  if (set.innerShadow) set.fill ??= flags.color;
  if (flags.format === 'c' && flags.bits) set.antialias ??= 2 ** +flags.bits;
}

export async function fontsFromCommandLine(
  argument: string | undefined,
  flags: SourceFlags,
  onNotice: (notice: string) => void,
): Promise<SourceFont[]> {
  if ([flags.size ?? []].flat().some((size) => /any/i.test(size))) {
    throw new UsageError("--size any is for build; other tools' formats hold one size, such as --size 32");
  }
  const withoutSizes = { ...flags, size: undefined, density: undefined };
  if (argument !== undefined && existsSync(join(argument, MANIFEST_FILE))) {
    const given = flags.outline === undefined ? givenFontFlag(withoutSizes) : 'outline';
    if (given)
      throw new UsageError(`--${given} cannot go with an asset folder, whose fonts are built already`);
    return withSizes(assetFonts(argument), 'an asset folder', flags);
  }
  if (/\.fnt$/i.test(argument ?? '')) {
    throw new UsageError(`${argument} is a BMFont; "bitmaptext import" it, and then export the asset folder`);
  }

  const target = targetOf(flags.format, flags);
  const faceNames = new Set<string>();
  const isSpec = argument !== undefined && !FONT_FILE_NAME.test(argument) && !isFolder(argument);
  const loaded = await (isSpec
    ? specFromCommandLine(argument, withoutSizes)
    : specOfFontFlags(argument, flags, faceNames));
  for (const set of loaded.spec.fontSets) {
    applyFlags(set, flags, onNotice);
    if (target === 'map' && isSpec) Object.assign(set, { sizes: [MAP_FONT_SIZE], density: [1] });
  }
  const fonts = await specFonts(loaded, target, onNotice, faceNames, flags.rasterizer);
  return isSpec ? withSizes(fonts, 'a spec', flags) : fonts;
}
