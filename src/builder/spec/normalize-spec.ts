import * as v from 'valibot';
import { MAX_DEVICE_PIXEL_SIZE, MAX_FONTS } from '../build-limits.js';
import { ANY_SIZE } from './axes.js';
import { FontSetGenerator } from './font-set-generator.js';
import { checkScalableOptions } from './scalable-options.js';
import { isUnknownKey } from './schema-parts.js';
import { quoted, SpecError, type SpecPath } from './spec-error.js';
import { optionsSchema, specSchema } from './spec-schema.js';
import type { FontSetSpec, NormalOptions, NormalSet, NormalSpec } from './spec-types.js';

function errorFor(issue: v.BaseIssue<unknown>): SpecError {
  const path = (issue.path ?? []).map((step) => step.key as string | number);
  const isAboutKey = issue.path?.at(-1)?.origin === 'key';
  return new SpecError(path, issue.message, isAboutKey ? path.slice(0, -1) : path);
}

/** `U+E000`, or several such for a cluster, becomes the text itself. */
function glyphText(key: string, path: SpecPath): string {
  if (key && !/^\s*U\+/i.test(key)) return key;
  const codePoints = key
    .split(/U\+/i)
    .slice(1)
    .map((hex) => (/^[\da-f]{1,6}[\s,]*$/i.test(hex) ? Number.parseInt(hex, 16) : Number.NaN));
  if (key && codePoints.every((codePoint) => codePoint <= 0x10ffff))
    return String.fromCodePoint(...codePoints);
  throw new SpecError(
    [...path, key],
    `Expected a character or its code, such as U+E000, not ${quoted(key)}`,
    path,
  );
}

function withGlyphsByText<Options extends NormalOptions>(options: Options, path: SpecPath): Options {
  if (!options.glyphs) return options;
  const entries = Object.entries(options.glyphs).map(([key, file]) => [
    glyphText(key, [...path, 'glyphs']),
    file,
  ]);
  return { ...options, glyphs: Object.fromEntries(entries) };
}

const largest = (items: NormalSet['sizes']) =>
  items.reduce<number>(
    (max, item) => (item === ANY_SIZE ? max : Math.max(max, typeof item === 'number' ? item : item[1])),
    0,
  );

function checkPixelSize({ sizes, density }: NormalSet, path: SpecPath): void {
  const devicePixels = largest(sizes) * largest(density);
  if (devicePixels <= MAX_DEVICE_PIXEL_SIZE) return;
  throw new SpecError(
    [...path, 'sizes'],
    `${largest(sizes)} px at density ${largest(density)} is ${devicePixels} device px; the limit is ${MAX_DEVICE_PIXEL_SIZE}`,
  );
}

function checkFontCount(spec: unknown): void {
  let count: number;
  try {
    count = new FontSetGenerator(spec as FontSetSpec).getCount();
  } catch (error) {
    // The generator's message for a bad range does not say where it is.
    const isUnplaced = error instanceof SpecError && error.path.length > 1 && error.message === error.reason;
    throw isUnplaced ? new SpecError(error.path, error.reason) : error;
  }
  if (!count) throw new SpecError(['fontSets'], "Field 'fontSets' cannot be empty", []);
  if (count > MAX_FONTS) {
    throw new SpecError(
      ['fontSets'],
      `The spec names ${count} fonts; the limit for one build is ${MAX_FONTS}`,
      [],
    );
  }
}

/** Checks every key of a spec and gives it in one spelling. Throws a `SpecError` for the first fault. */
export function normalizeSpec(value: unknown): NormalSpec {
  const { issues = [], output } = v.safeParse(specSchema, value);
  // A misspelt key also leaves the right one missing, and the misspelling says more.
  const unknownKey = issues.find(isUnknownKey);
  if (unknownKey) {
    const error = errorFor(unknownKey);
    if (error.path.length === 1 && !Object(value).fontSets) {
      error.message = `Font set specification must contain 'fontSets' array. ${error.message}`;
    }
    throw error;
  }
  checkFontCount(value);
  if (issues[0]) throw errorFor(issues[0]);

  const { fonts = {}, fontSets } = output as Partial<NormalSpec> & Pick<NormalSpec, 'fontSets'>;
  return {
    fonts: Object.fromEntries(Object.entries(fonts).map(([family, faces]) => [family.trim(), faces])),
    fontSets: fontSets.map((given, index) => {
      const { density = [1], styles = ['normal'], weights = ['normal'] }: Partial<NormalSet> = given;
      const set: NormalSet = { ...given, density, styles, weights };
      checkPixelSize(set, ['fontSets', index]);
      checkScalableOptions(set, ['fontSets', index]);
      return withGlyphsByText(set, ['fontSets', index]);
    }),
  };
}

/** The same for the optional keys of one set, given by themselves. */
export function normalizeOptions(value: unknown): NormalOptions {
  const { issues, output } = v.safeParse(optionsSchema, value);
  if (issues) throw errorFor(issues.find(isUnknownKey) ?? issues[0]);
  return withGlyphsByText(output as NormalOptions, []);
}
