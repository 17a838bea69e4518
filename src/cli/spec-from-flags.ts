import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { CharactersItem } from '../builder/characters-spec.js';
import type { FaceInfo } from '../builder/faces/face-info.js';
import { FONT_FILE_NAME } from '../builder/faces/font-file.js';
import { normalizeSpec } from '../builder/spec/normalize-spec.js';
import { SpecError } from '../builder/spec/spec-error.js';
import { type LoadedSpec, readSpecFile } from '../node/build/spec-file.js';
import type { FontFlags } from './font-flags.js';
import { UsageError } from './usage-error.js';

/** By the key of a set. */
const FLAG_NAMES: Record<string, keyof FontFlags> = {
  families: 'font',
  sizes: 'size',
  density: 'density',
  styles: 'style',
  weights: 'weight',
  characters: 'characters',
  antialias: 'antialias',
  hinting: 'hinting',
  fallbacks: 'fallback',
};

const TEXT_FILE = /\w\.(txt|json|po|csv|md|html|xml|ya?ml)$/i;
/** Words of 4 to 14 small letters. An alphabet is longer, and hex digits start with `abc`. */
const LIKE_NAMES = /^(?!abc)[A-Za-z][a-z]{3,13}-?\d?(,\s*[\w+-]+)*$/;

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** `12,16 20:24:2` is 12, 16 and a range. */
const itemsOf = (values: string | string[]) =>
  [values]
    .flat()
    .flatMap((value) => value.split(','))
    .map((item) => (item.includes(':') ? [...item.split(':'), 1].slice(0, 3) : item));

const NAMES_A_WIDTH = /cond|narrow|compr|expan|exten|wide/i;

/** A condensed file keeps its narrower name: in the whole family, the normal width would be chosen over it. */
const ownFamilyOf = ({ family, familyNames, width }: FaceInfo) =>
  ((width !== 100 && familyNames.find((name) => NAMES_A_WIDTH.test(name))) || family).trim();

/** A font file is declared under the family that it names itself, so a regular and a bold file make one. */
async function familiesOf(fonts: string[], declared: Map<string, string[]>): Promise<string[]> {
  const families = new Set<string>();
  for (const font of fonts) {
    if (!FONT_FILE_NAME.test(font) && !(/[\\/]/.test(font) && isFile(font))) {
      families.add(font);
      continue;
    }
    const { readFaces } = await import('../node/fonts/read-font.js');
    const [face] = await readFaces(font.replaceAll('\\', '/'));
    const family = (face && ownFamilyOf(face)) || basename(font).replace(FONT_FILE_NAME, '');
    declared.set(family, [...(declared.get(family) ?? []), font]);
    families.add(family);
  }
  return [...families];
}

/** What reads like a name is taken as one, so that a slip in it is an error and not a font of six letters. */
async function charactersOf(values: string[]): Promise<CharactersItem[]> {
  const { looksLikeRange } = await import('../builder/characters/ranges.js');
  const { selectPresetOrRanges, selectScript } = await import('../builder/characters/named-characters.js');
  const isName = (item: string) => looksLikeRange(item) || selectPresetOrRanges(item) || selectScript(item);
  return values.flatMap((value): CharactersItem[] => {
    if (value.startsWith('text:')) return [{ text: value.slice('text:'.length) }];
    const items = value.split(',').map((item) => item.trim());
    if (items.every(isName)) return items;
    if (isFile(value) || TEXT_FILE.test(value)) return [{ file: value }];
    if (!LIKE_NAMES.test(value)) return [{ text: value }];
    const unknown = items.find((item) => !isName(item));
    throw new UsageError(
      `--characters: there is no set named "${unknown}"; sets are ascii, latin1, default, all and scripts such as cyrillic. For those very letters, write text:${value}`,
    );
  });
}

/** The spec that the font flags describe. Its paths start from the working directory. */
export async function specFromFlags(flags: FontFlags): Promise<LoadedSpec> {
  const declared = new Map<string, string[]>();
  const set = {
    families: await familiesOf([flags.font ?? 'DejaVu Sans'].flat(), declared),
    sizes: itemsOf(flags.size ?? '16'),
    density: itemsOf(flags.density ?? '1'),
    styles: itemsOf(flags.style ?? 'normal'),
    weights: itemsOf(flags.weight ?? 'normal'),
    characters: flags.characters && (await charactersOf([flags.characters].flat())),
    antialias: flags.antialias,
    hinting: flags.hinting,
    fallbacks: flags.fallback && (await familiesOf(flags.fallback, declared)),
  };
  const fonts = Object.fromEntries(declared);
  try {
    return { spec: normalizeSpec({ fonts, fontSets: [set] }), baseDirectory: process.cwd() };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const flag = FLAG_NAMES[error.path[2]];
    throw new UsageError(flag ? `--${flag}: ${error.reason}` : error.reason);
  }
}

export const givenFontFlag = (flags: FontFlags) =>
  Object.values(FLAG_NAMES).find((flag) => flags[flag] !== undefined);

/** For a command that takes a spec's file, or else `--font` and `--size`. */
export async function specFromCommandLine(
  specPath: string | undefined,
  flags: FontFlags,
): Promise<LoadedSpec> {
  const given = givenFontFlag(flags);
  if (specPath !== undefined) {
    if (given) throw new UsageError(`--${given} cannot go with a spec; put it in ${specPath}`);
    return readSpecFile(specPath);
  }
  if (!given) throw new UsageError('Give a spec, or --font and --size');
  if (!flags.font) throw new UsageError(`--${given} needs --font`);
  if (!flags.size) throw new UsageError('--font needs --size');
  return specFromFlags(flags);
}
