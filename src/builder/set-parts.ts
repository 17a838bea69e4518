/** What all the fonts of one set share: their characters, pictures and look. */

import type { FontProperties } from '../font/font-properties.js';
import { isScalableFace, listedFont } from '../font/scalable-id.js';
import { INVARIANT_SYMBOLS } from '../text/invariant.js';
import type { BuildHost } from './build-host.js';
import { resolveCharacters } from './characters/resolve.js';
import type { CharactersItem } from './characters-spec.js';
import type { FaceSource, FontJob } from './font-job.js';
import { messageOf } from './message-of.js';
import { lookOf } from './spec/look-of.js';
import { SpecError, type SpecPath } from './spec/spec-error.js';
import type { NormalOptions, NormalSet } from './spec/spec-types.js';

export type SharedParts = Pick<FontJob, 'characters' | 'pictures' | 'pattern' | 'look' | 'atlasFormat'>;

export interface SetParts {
  set: NormalSet;
  index: number;
  shared: SharedParts;
}

interface Context {
  readFile: BuildHost['readFile'];
  onNotice?(notice: string): void;
  /** Where the set is in its spec, for errors. */
  path?: SpecPath;
  isInvariant?: boolean;
}

/** For the invariant family, whose symbols take the place of the default characters. */
const withInvariantSymbols = (items: CharactersItem[] = []) => [
  { text: [...INVARIANT_SYMBOLS].join('') },
  ...items,
];

export async function readSharedParts(
  set: NormalOptions,
  { readFile, onNotice, path = [], isInvariant }: Context,
): Promise<SharedParts> {
  const faultIn = (key: string) => (error: unknown) => {
    throw new SpecError([...path, key], messageOf(error));
  };
  const pictures: [string, Uint8Array][] = [];
  for (const [text, file] of Object.entries(set.glyphs ?? {}).sort(([a], [b]) => (a < b ? -1 : 1))) {
    pictures.push([text, await readFile(file).catch(faultIn('glyphs'))]);
  }
  const items = isInvariant ? withInvariantSymbols(set.characters) : (set.characters ?? ['default']);
  return {
    characters: await resolveCharacters(items, readFile, onNotice).catch(faultIn('characters')),
    pictures: Object.fromEntries(pictures),
    pattern:
      typeof set.fill === 'object' && 'pattern' in set.fill
        ? await readFile(set.fill.pattern).catch(faultIn('fill'))
        : undefined,
    look: lookOf(set),
    atlasFormat: set.atlasFormat ?? 'packed',
  };
}

export const jobOf = (font: FontProperties, faces: FaceSource[], parts: SharedParts): FontJob => ({
  id: font.idString,
  density: font.pixelDensity,
  style: font.fontStyle,
  weight: font.fontWeight,
  size: listedFont(font).fontSize,
  isScalable: isScalableFace(font) || undefined,
  faces,
  ...parts,
});

/** By the spec's keys. */
function optionsOf({ set, shared }: SetParts): Record<string, unknown> {
  const { look, pictures, pattern, ...rest } = shared;
  const { levels, fill, ignoresColors, ...restOfLook } = look;
  return {
    ...rest,
    ...restOfLook,
    antialias: levels,
    glyphs: pictures,
    monospace: !!look.monospace,
    colorGlyphs: !ignoresColors,
    fill: pattern ?? fill,
    opticalSize: set.opticalSize ?? 'none',
    fallbacks: set.fallbacks ?? [],
  };
}

/** Two sets may name one font, as long as they would bake it alike. */
export function checkAgreement(id: string, earlier: SetParts, later: SetParts): void {
  const [first, second] = [optionsOf(earlier), optionsOf(later)];
  const keys = Object.keys(first).filter((key) => JSON.stringify(first[key]) !== JSON.stringify(second[key]));
  if (!keys.length) return;
  const nameOf = ({ set, index }: SetParts) => `Set ${index + 1}${set.name ? ` (${set.name})` : ''}`;
  const conflict = `${nameOf(earlier)} and ${nameOf(later)} both give the font ${id}, with different options`;
  const advice = 'Make them agree, or give one of them a family name of its own under "fonts"';
  throw new SpecError(['fontSets', later.index], `${conflict}: ${keys.join(', ')}. ${advice}`, []);
}
