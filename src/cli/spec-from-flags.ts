import { existsSync } from 'node:fs';
import { basename } from 'node:path';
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

const FONT_FILE = /\.([ot]t[fc]|woff2?|bdf|pcf)(\.gz)?$/i;

/** `12,16 20:24:2` is 12, 16 and a range. */
const itemsOf = (values: string | string[]) =>
  [values]
    .flat()
    .flatMap((value) => value.split(','))
    .map((item) => (item.includes(':') ? [...item.split(':'), 1].slice(0, 3) : item));

/** The spec that the font flags describe. Its paths start from the working directory. */
export async function specFromFlags(flags: FontFlags): Promise<LoadedSpec> {
  const fonts: Record<string, string[]> = Object.create(null);
  function familyOf(font: string): string {
    if (!FONT_FILE.test(font)) return font;
    const family = basename(font).replace(FONT_FILE, '');
    fonts[family] = [...(fonts[family] ?? []), font];
    return family;
  }
  const set = {
    families: [flags.font ?? 'DejaVu Sans'].flat().map(familyOf),
    sizes: itemsOf(flags.size ?? '16'),
    density: itemsOf(flags.density ?? '1'),
    styles: itemsOf(flags.style ?? 'normal'),
    weights: itemsOf(flags.weight ?? 'normal'),
    characters:
      flags.characters && [flags.characters].flat().map((item) => (existsSync(item) ? { file: item } : item)),
    antialias: flags.antialias,
    hinting: flags.hinting,
    fallbacks: flags.fallback?.map(familyOf),
  };
  try {
    return { spec: normalizeSpec({ fonts, fontSets: [set] }), baseDirectory: process.cwd() };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const flag = FLAG_NAMES[error.path[2]];
    throw new UsageError(flag ? `--${flag}: ${error.reason}` : error.reason);
  }
}

/** For a command that takes a spec's file, or else `--font` and `--size`. */
export async function specFromCommandLine(
  specPath: string | undefined,
  flags: FontFlags,
): Promise<LoadedSpec> {
  const given = Object.values(FLAG_NAMES).find((flag) => flags[flag] !== undefined);
  if (specPath !== undefined) {
    if (given) throw new UsageError(`--${given} cannot go with a spec; put it in ${specPath}`);
    return readSpecFile(specPath);
  }
  if (!given) throw new UsageError('Give a spec, or --font and --size');
  if (!flags.font) throw new UsageError(`--${given} needs --font`);
  if (!flags.size) throw new UsageError('--font needs --size');
  return specFromFlags(flags);
}
