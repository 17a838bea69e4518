/** Which fonts `bitmaptext export` is to write. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { ExportTarget } from '../builder/export-targets.js';
import { FONT_FILE_NAME } from '../builder/faces/font-file.js';
import { MANIFEST_FILE } from '../font/asset-file.js';
import type { ExportFormat } from '../formats/format-names.js';
import { MAP_FONT_SIZE } from '../formats/glyph-ranges/write-glyph-ranges.js';
import type { LoadedSpec } from '../node/build/spec-file.js';
import { readFaces } from '../node/fonts/read-font.js';
import { assetSource, type FontSource, specSource } from '../node/formats/export-sources.js';
import type { FontFlags } from './font-flags.js';
import { givenFontFlag, specFromCommandLine, specFromFlags } from './spec-from-flags.js';
import { UsageError } from './usage-error.js';

export interface SourceFlags extends FontFlags {
  format: ExportFormat;
  sdf?: boolean;
  outline?: number;
  outlineColor?: string;
  bits?: '1' | '2' | '4' | '8';
}

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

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

export async function sourceFromCommandLine(
  argument: string | undefined,
  flags: SourceFlags,
  onNotice: (notice: string) => void,
): Promise<FontSource> {
  if (argument !== undefined && existsSync(join(argument, MANIFEST_FILE))) {
    const given = flags.outline === undefined ? givenFontFlag(flags) : 'outline';
    if (given)
      throw new UsageError(`--${given} cannot go with an asset folder, whose fonts are built already`);
    return assetSource(argument);
  }

  if (/\.fnt$/i.test(argument ?? '')) {
    throw new UsageError(`${argument} is a BMFont; "bitmaptext import" it, and then export the asset folder`);
  }
  const target: ExportTarget = flags.format === 'pbf' ? 'map' : flags.sdf ? 'distances' : 'pixels';
  const isFont = argument !== undefined && (FONT_FILE_NAME.test(argument) || isFolder(argument));
  const specPath = isFont ? undefined : argument;
  const fonts = [isFont ? argument : [], flags.font ?? []].flat().flatMap(expandFolder);
  const size =
    flags.size ?? (target === 'map' && fonts.length ? `${MAP_FONT_SIZE}` : await ownSizesOf(fonts));
  if (isFont && !size) throw new UsageError(`${argument} needs --size`);
  const fontFlags = { ...flags, font: fonts.length ? fonts : undefined, size };

  const faceNames = new Set<string>();
  const isByFace =
    target === 'map' && specPath === undefined && fonts.length && !flags.style && !flags.weight;
  const loaded = await (isByFace
    ? specOfFaces(fonts, fontFlags, faceNames)
    : specFromCommandLine(specPath, fontFlags));
  for (const set of loaded.spec.fontSets) {
    set.outline = flags.outline ?? set.outline ?? (flags.outlineColor ? 1 : undefined);
    if (flags.format === 'c' && flags.bits) set.antialias ??= 2 ** +flags.bits;
    if (target === 'map' && specPath !== undefined)
      Object.assign(set, { sizes: [MAP_FONT_SIZE], density: [1] });
  }
  return specSource(loaded, target, onNotice, faceNames);
}
