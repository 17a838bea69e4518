/** The options of `install`, and how missing fonts and characters are reported. */
import { checkChoice, checkFamily, checkType } from '../font/checks.js';

const POLICIES = ['box', 'skip', 'throw', 'native'] as const;
const OPTION_NAMES = ['families', 'defaultFamily', 'missing', 'onMissing'];
const MAX_WARNINGS = 256;

export interface Missing {
  /** The context's `font`. */
  font: string;
  /** Those that no loaded font can draw, each once. Empty where only the family or the size is missing. */
  characters: string[];
  /**
   * `characters`: no loaded font has them. `family`: the font names no loaded family, so the default one is used.
   * `size`: the family is built only for other sizes or transforms, so its pixels are resampled.
   */
  cause: 'characters' | 'family' | 'size';
}

export interface InstallOptions {
  /** Other names for loaded families, such as `{ 'sans-serif': 'Inter' }`. Names match in any case. */
  families?: Readonly<Record<string, string | readonly string[]>>;
  /** For a font that names no loaded family. By default, the first one loaded. */
  defaultFamily?: string;
  /** For characters that no loaded font has. `native` leaves that call to the host. The default is `box`. */
  missing?: (typeof POLICIES)[number];
  /** By default each cause gives one warning on the console. */
  onMissing?(missing: Missing): void;
}

/** By the name in lower case. */
type Aliases = Map<string, string[]>;

export interface Settings extends Required<Pick<InstallOptions, 'missing' | 'onMissing'>> {
  aliases: Aliases;
  defaultFamily: string | undefined;
}

/** The names that the auto script gives its fonts. They hold under any options that do not say otherwise. */
export const defaultAliases: Aliases = new Map();

function codeOf(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16).toUpperCase();
  return `${character} (U+${hex.padStart(4, '0')})`;
}

export function describeMissing({ font, characters, cause }: Missing): string {
  if (cause === 'family') return `"${font}" names no loaded family, so the default one is used`;
  if (cause === 'size') return `"${font}" is not built for this size and transform, so it is resampled`;
  return `No loaded font has ${characters.map(codeOf).join(', ')}, wanted in "${font}"`;
}

/** Warns once of each character, and of each list of families at whatever size. */
function createWarner(): Settings['onMissing'] {
  const warned = new Set<string>();
  return (missing) => {
    const { font, characters, cause } = missing;
    const keys = cause === 'characters' ? characters : [cause + font.replace(/^.*?\dpx /, '')];
    if (warned.size > MAX_WARNINGS || keys.every((key) => warned.has(key))) return;
    for (const key of keys) warned.add(key);
    const { console } = globalThis as unknown as { console: { warn(message: string): void } };
    console.warn(`bitmaptext: ${describeMissing(missing)}.`);
  };
}

export function settingsOf(options: InstallOptions): Settings {
  for (const name of Object.keys(checkType('options', options, 'object'))) {
    checkChoice('option', name, OPTION_NAMES);
  }
  const { families, defaultFamily, missing, onMissing } = options;
  const aliases = Object.entries(checkType('families', families ?? {}, 'object'));
  return {
    aliases: new Map(aliases.map(([name, loaded]) => [name.toLowerCase(), [loaded].flat().map(checkFamily)])),
    defaultFamily: defaultFamily == null ? undefined : checkFamily(defaultFamily),
    missing: checkChoice('missing', missing ?? 'box', POLICIES),
    onMissing: checkType('onMissing', onMissing ?? createWarner(), 'function'),
  };
}
