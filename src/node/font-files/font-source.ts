/** Answers the store's calls for fonts from the files that are in use, and keeps what it made within bounds. */
import { MAX_DEVICE_PIXEL_SIZE, MIN_SIZE as SMALLEST_SIZE } from '../../builder/build-limits.js';
import { lookKeyOf, matchFace } from '../../builder/faces/match-face.js';
import { wrong } from '../../font/checks.js';
import { FontProperties } from '../../font/font-properties.js';
import type { Font } from '../../font/model.js';
import {
  entryOf,
  familyOrder,
  MIN_SIZE,
  putFont,
  setFontSource,
  siblingOf,
  storeChanged,
  unloadFont,
} from '../../runtime/store.js';
import { INVARIANT_FAMILY } from '../../text/invariant.js';
import { FileFamily } from './file-family.js';
import type { FontFileOptions, FontFileSource, UsedFontFile } from './font-file-options.js';
import { GrowingFont } from './growing-font.js';

const DEFAULT_CACHE_BYTES = 32 * 2 ** 20;
/** A font may keep an instance of a variable font open, which `cacheBytes` does not count, so their number is bounded too. */
const MAX_FONTS = 128;

/** One call of `useFontFile`. */
interface Use {
  family: FileFamily;
  cacheBytes: number;
  /** The bytes of its fonts in the store, by id, the least recently used first. */
  cached: Map<string, number>;
  lastId?: string;
}

/** By family name, the latest first. */
const usesByName = new Map<string, Use[]>();
/** By the metrics that the store holds, so that a font's rasterizer goes when the font is unloaded. */
const growers = new WeakMap<Font, { font: GrowingFont; use: Use }>();

function growerOf(id: string) {
  const { metrics, pages } = entryOf(id);
  return metrics && pages.size ? growers.get(metrics) : undefined;
}

function drop(use: Use, id: string): void {
  use.cached.delete(id);
  if (growers.get(entryOf(id).metrics as Font)?.use === use) unloadFont(id);
}

function dropAll(uses: Use[]): void {
  for (const use of uses) for (const id of use.cached.keys()) drop(use, id);
}

/** The font in use stays, however large it is. */
function trim(use: Use): void {
  let bytes = [...use.cached.values()].reduce((sum, each) => sum + each, 0);
  for (const [id, ownBytes] of use.cached) {
    if (id === use.lastId || (bytes <= use.cacheBytes && use.cached.size <= MAX_FONTS)) return;
    bytes -= ownBytes;
    drop(use, id);
  }
}

/** Chooses among the faces of all the family's calls. The options are those of the call that added the chosen face. */
function startGrower(font: FontProperties, uses: Use[]) {
  const devicePixels = font.fontSize * font.pixelDensity;
  if (devicePixels > MAX_DEVICE_PIXEL_SIZE) {
    throw new RangeError(`${font.key} is ${devicePixels} device px; the limit is ${MAX_DEVICE_PIXEL_SIZE}`);
  }
  const candidates = uses.flatMap(({ family }) => family.candidates);
  const { source } = matchFace(candidates, uses[0].family.requestFor(font));
  const isItsOwn = ({ family }: Use) =>
    family.candidates.some(({ file, index }) => file === source.file && index === source.faceIndex);
  const use = uses.find(isItsOwn) ?? uses[0];
  const { family, cacheBytes } = use;
  const found = matchFace(family.candidates, family.requestFor(font));
  return { font: new GrowingFont(family, () => family.bakerFor(font, found), cacheBytes), use };
}

function provide(font: FontProperties, text: string): void {
  const uses = usesByName.get(font.fontFamily);
  if (!uses) return;
  // Nothing can be rasterized this small, so the store scales a larger size's metrics.
  if (font.fontSize < SMALLEST_SIZE) font = siblingOf(font, font.fontFamily, MIN_SIZE);
  const id = font.idString;
  const grower = growerOf(id) ?? startGrower(font, uses);
  const grown = grower.font.grownFor(text);
  const { use } = grower;
  if (!grown && id === use.lastId) return;

  use.lastId = id;
  use.cached.delete(id);
  use.cached.set(id, grower.font.bytes);
  if (!grown) return;
  putFont(font, grown);
  growers.set(entryOf(id).metrics as Font, grower);
  trim(use);
}

function provideWithSymbols(font: FontProperties, text: string): void {
  provide(font, text);
  if (!usesByName.has(INVARIANT_FAMILY)) return;
  provide(new FontProperties(font.pixelDensity, INVARIANT_FAMILY, null, null, font.fontSize), '');
}

function setUses(name: string, uses: Use[]): void {
  // Another set of faces may match any font differently.
  dropAll(usesByName.get(name) ?? []);
  if (uses.length) usesByName.set(name, uses);
  else usesByName.delete(name);
  // The drop-in finds families there, and passes over those that have no font.
  familyOrder.add(name);
  storeChanged();
  setFontSource(usesByName.size ? provideWithSymbols : undefined);
}

const familiesInUse = () =>
  Object.fromEntries(Array.from(usesByName, ([name, uses]) => [name, uses.map(({ family }) => family)]));

export async function addFontFiles(
  sources: FontFileSource[],
  options: FontFileOptions,
): Promise<UsedFontFile> {
  if (typeof options !== 'object' || !options) wrong('options', options, 'an object such as { family }');
  const { cacheBytes = DEFAULT_CACHE_BYTES, ...rest } = options;
  if (!(Number.isFinite(cacheBytes) && cacheBytes >= 0))
    wrong('cacheBytes', cacheBytes, 'a number from 0 up');
  const family = await FileFamily.open(sources, rest, familiesInUse());
  const use: Use = { family, cacheBytes, cached: new Map() };

  // A new face takes the place of an earlier one of its style and weight.
  const taken = new Set(family.candidates.map(lookKeyOf));
  for (const name of family.names) {
    const earlier = (usesByName.get(name) ?? []).filter((other) => {
      other.family.candidates = other.family.candidates.filter((face) => !taken.has(lookKeyOf(face)));
      return other.family.candidates.length > 0;
    });
    setUses(name, [use, ...earlier]);
  }
  return {
    family: family.name,
    release() {
      for (const name of family.names)
        setUses(name, usesByName.get(name)?.filter((other) => other !== use) ?? []);
    },
  };
}
