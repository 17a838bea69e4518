import { existsSync, statSync } from 'node:fs';
import type { CharactersItem } from '../builder/characters-spec.js';
import { normalizeSpec } from '../builder/spec/normalize-spec.js';
import { SpecError } from '../builder/spec/spec-error.js';
import { type LoadedSpec, readSpecFile } from '../node/build/spec-file.js';
import { declareFonts } from '../node/fonts/named-fonts.js';
import type { FontFlags } from './font-flags.js';
import { UsageError } from './usage-error.js';

/** The flag for each key of a set. */
const FLAG_NAMES: Record<string, keyof FontFlags> = {
  families: 'font',
  sizes: 'size',
  density: 'density',
  styles: 'style',
  weights: 'weight',
  characters: 'characters',
  antialias: 'antialias',
  hinting: 'hinting',
  opticalSize: 'opticalSize',
  icons: 'icons',
  fallbacks: 'fallback',
};

const TEXT_FILE = /\w\.(txt|json|po|csv|md|html|xml|ya?ml)$/i;
/** Looks like the names of sets: a word of 4 to 14 letters. An alphabet is longer, and hex digits start with `abc`. */
const LIKE_NAMES = /^(?!abc)[A-Za-z][a-z]{3,13}-?\d?(,\s*[\w+-]+)*$/;

const kebabCase = (flag: string) => flag.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

const isFile = (path: string) => existsSync(path) && statSync(path).isFile();

/** `12,16 20:24:2` is 12, 16 and a range. */
const itemsOf = (values: string | string[]) =>
  [values]
    .flat()
    .flatMap((value) => value.split(','))
    .map((item) => (item.includes(':') ? [...item.split(':'), 1].slice(0, 3) : item));

/** What looks like a set's name is taken as one, so that the typo `cyrilic` is an error and not a font of five letters. */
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

/**
 * The spec that the font flags describe. Its paths start from the working directory.
 * `withUncorrectedNames` also builds `Montserrat` as `Montserrat Thin`, where its file says so.
 */
export async function specFromFlags(
  flags: FontFlags,
  { withUncorrectedNames = false } = {},
): Promise<LoadedSpec> {
  const declared = new Map<string, string[]>();
  const { families, uncorrected } = await declareFonts([flags.font ?? 'DejaVu Sans'].flat(), declared);
  const icons = flags.icons === undefined ? [] : [{ icons: flags.icons.split(',') }];
  const characters = [...(await charactersOf([flags.characters ?? []].flat())), ...icons];
  const set = {
    families: withUncorrectedNames ? [...families, ...uncorrected] : families,
    sizes: itemsOf(flags.size ?? '16'),
    density: itemsOf(flags.density ?? '1'),
    styles: itemsOf(flags.style ?? 'normal'),
    weights: itemsOf(flags.weight ?? 'normal'),
    characters: characters.length ? characters : undefined,
    antialias: flags.antialias,
    hinting: flags.hinting,
    opticalSize: flags.opticalSize,
    fallbacks: flags.fallback && (await declareFonts(flags.fallback, declared)).families,
  };
  const fonts = Object.fromEntries(declared);
  try {
    return { spec: normalizeSpec({ fonts, fontSets: [set] }), baseDirectory: process.cwd() };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const flag = FLAG_NAMES[error.path[2]];
    throw new UsageError(flag ? `--${kebabCase(flag)}: ${error.reason}` : error.reason);
  }
}

/** The first font flag that was given, as it is typed but without its dashes. */
export function givenFontFlag(flags: FontFlags): string | undefined {
  const given = Object.values(FLAG_NAMES).find((flag) => flags[flag] !== undefined);
  return given && kebabCase(given);
}

/** For a command that takes a spec's file, or else `--font` and `--size`. */
export async function specFromCommandLine(
  specPath: string | undefined,
  flags: FontFlags,
  options?: Parameters<typeof specFromFlags>[1],
): Promise<LoadedSpec> {
  const given = givenFontFlag(flags);
  if (specPath !== undefined) {
    if (given) throw new UsageError(`--${given} cannot go with a spec; put it in ${specPath}`);
    return readSpecFile(specPath);
  }
  if (!given) throw new UsageError('Give a spec, or --font and --size');
  if (!flags.font) throw new UsageError(`--${given} needs --font`);
  if (!flags.size) throw new UsageError('--font needs --size');
  return specFromFlags(flags, options);
}
