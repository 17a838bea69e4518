/** The one definition of a spec. It validates, and `npm run build` makes the JSON Schema from it. */
import * as v from 'valibot';
import { MAX_DENSITY, MAX_DEVICE_PIXEL_SIZE, MIN_SIZE } from '../build-limits.js';
import {
  ANY_SIZE,
  isAnySize,
  isObject,
  NUMERIC_WEIGHT,
  STYLES,
  toKeyword,
  toList,
  toNumber,
  WEIGHT_NAMES,
} from './axes.js';
import { fill, innerShadow, textOptions } from './fill-schema.js';
import {
  described,
  either,
  expecting,
  fields,
  filledList,
  flag,
  has,
  keyword,
  lenient,
  list,
  matching,
  name,
  number,
  optional,
  path,
  record,
  type Schema,
  text,
} from './schema-parts.js';

const isNumeric = (value: unknown) => typeof toNumber(value) === 'number';

const sizeNumber = number(MIN_SIZE, MAX_DEVICE_PIXEL_SIZE, 'a size in px');
const size = either(isAnySize, keyword([ANY_SIZE]), sizeNumber);
const density = number(MIN_SIZE, MAX_DENSITY, 'a density');
const weightNumber = number(1, 1000, 'a weight');
const weight = either(
  (value) => typeof value === 'number',
  weightNumber,
  either(isNumeric, matching(NUMERIC_WEIGHT, 'a weight from 1 to 1000'), keyword(WEIGHT_NAMES)),
);

function listWithRanges(item: Schema, bound = item): Schema {
  const step = lenient(toNumber, v.pipe(v.number(), v.gtValue(0)));
  const range = described(v.strictTuple([bound, bound, step]), 'An inclusive range: [start, stop, step].');
  return filledList(either(Array.isArray, range, item), item);
}

const encoding = name('the name of an encoding, such as gbk');
const CHARACTERS_FORMS = 'a name, a range, { text }, { file }, { encoding }, { icons } or { exclude }';
const charactersName = v.pipe(
  name(CHARACTERS_FORMS),
  v.examples(['default', 'ascii', 'latin1', 'all', 'cyrillic', 'greek', 'U+0400-04FF']),
);
const charactersForms: Record<string, Schema> = {
  text: fields({ text: v.string(expecting('a string')) }),
  file: fields({ file: path, encoding: v.optional(encoding) }),
  encoding: fields({ encoding }),
  icons: fields({ icons: filledList(name("an icon's name, such as home")) }),
  exclude: fields({ exclude: v.lazy(() => excluded) }),
};
const anyCharactersKey = v.pipe(
  fields(Object.fromEntries(Object.keys(charactersForms).map((key) => [key, v.optional(v.unknown())]))),
  v.check(() => false, expecting(CHARACTERS_FORMS)),
);
const charactersItem: Schema = v.lazy((input) => {
  if (input === undefined) return v.union([charactersName, ...Object.values(charactersForms)]);
  if (!isObject(input)) return charactersName;
  return Object.entries(charactersForms).find(([key]) => input[key] != null)?.[1] ?? anyCharactersKey;
});
const excluded: Schema = list(charactersItem);

const levels = lenient(
  toNumber,
  v.pipe(
    v.number(),
    v.integer(expecting('a whole number of levels')),
    v.minValue(2, expecting('from 2 to 256 levels')),
    v.maxValue(256, expecting('from 2 to 256 levels')),
  ),
);
const antialias = lenient(
  (value) => (typeof value === 'boolean' ? (value ? 'gray' : 'none') : toKeyword(value)),
  either(isNumeric, levels, keyword(['none', 'gray', 'grey'], 'none, gray or a number of levels')),
);

const sizePair = v.strictTuple([number(0, 1e6), number(0, 1e6)], () => 'Expected two sizes, [from, to]');
const correctionScope = {
  sizes: optional(
    lenient(
      (value) => (toList(value).length === 1 ? [...toList(value), ...toList(value)] : value),
      v.pipe(
        sizePair,
        v.check(([from, to]) => Number(from) <= Number(to), 'Expected [from, to], the smaller size first'),
      ),
      sizePair,
    ),
    'Only at these sizes: [from, to], inclusive.',
  ),
  density: optional(density, 'Only at this density.'),
};
const side = text('a string of characters, or "any"');
const pixels = described(number(-1024, 1024, 'device px'), 'Device px to add.');
const correction = either(
  (value) => has('characters')(value) || has('advance')(value),
  fields({ characters: side, advance: pixels, ...correctionScope }),
  fields({ left: side, right: side, kern: pixels, ...correctionScope }),
);

const sizeOf = lenient(
  (value) => (toKeyword(value) === 'line' ? 'line' : value),
  matching(/^(line|[\ud800-\udbff][\udc00-\udfff]|\S)$/, '"line" or one character, such as "X"'),
);

const OPTIONS = {
  characters: optional(filledList(charactersItem), `What to bake: ${CHARACTERS_FORMS}, or a list of them.`),
  antialias: optional(
    antialias,
    'none (one bit), gray, or a number of levels. By default none, and gray for any size.',
  ),
  hinting: optional(keyword(['font', 'auto', 'light', 'none']), 'How outlines are fitted to the pixel grid.'),
  advances: optional(keyword(['hinted', 'linear']), "linear keeps the design's widths at every density."),
  features: optional(
    list(matching(/^[+-]?[A-Za-z0-9]{4}(=\d+)?$/, 'an OpenType tag, such as tnum, -liga or salt=2')),
    'OpenType features: tnum turns one on, -liga off, and salt=2 picks an alternate.',
  ),
  language: optional(
    matching(/^[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*$/, 'a language tag, such as sr or zh-Hant'),
    'A language tag, for the forms that the font keeps for it.',
  ),
  kerning: optional(flag, 'false leaves kerning out.'),
  fallbacks: optional(list(name('a family')), 'Families baked in for what the font lacks, in order.'),
  glyphs: optional(
    record(path, 'pictures by character, such as { "U+E000": "coin.png" }'),
    'PNG files as characters, such as { "U+E000": "coin.png" }.',
  ),
  monospace: optional(
    flag,
    "true gives every glyph the same advance. false lets hints vary a monospaced font's.",
  ),
  colorGlyphs: optional(flag, "false bakes a colour font's plain outlines, which take the text's colour."),
  sizeOf: optional(sizeOf, 'Makes sizes the height of a character, such as "X", or of the "line".'),
  opticalSize: optional(
    keyword(['auto', 'none']),
    "auto sets a variable font's opsz axis to the size, as CSS does.",
  ),
  outline: optional(number(0, 128, 'CSS px'), 'The width, in CSS px, of a layer that outlineColor tints.'),
  embolden: optional(number(0, 128, 'CSS px'), 'CSS px added to each stem.'),
  slant: optional(number(-80, 80, 'degrees'), 'Degrees, leaning right.'),
  scaleX: optional(number(0.05, 20, 'a factor'), 'Widens or narrows glyphs by this factor.'),
  scaleY: optional(number(0.05, 20, 'a factor'), 'Stretches or flattens glyphs by this factor.'),
  fill: optional(fill, 'Paints glyphs with a gradient or a pattern, which makes them colour glyphs.'),
  innerShadow: optional(innerShadow, 'A shadow inside the glyphs, which makes them colour glyphs.'),
  textOptions: optional(
    textOptions,
    'The colours to draw the set in. An export paints them, and a build leaves them to the app.',
  ),
  corrections: optional(list(correction), 'Changes to kerning and advances, on top of those of the font.'),
  atlasFormat: optional(keyword(['packed', 'qoi']), 'packed by default. Colour glyphs are always qoi.'),
};

const note = lenient(
  (value) => (typeof value === 'number' ? String(value) : value),
  v.string(expecting('a string')),
);

const fontSet = fields({
  name: optional(note, 'For people and for messages.'),
  description: optional(note, 'For people.'),
  density: optional(listWithRanges(density), 'Device pixels to a CSS pixel; 1 by default.'),
  families: described(filledList(name('a family')), 'From "fonts", the bundled DejaVu fonts or the system.'),
  styles: optional(filledList(keyword(STYLES)), 'normal by default.'),
  weights: optional(listWithRanges(weight, weightNumber), 'normal by default.'),
  sizes: described(
    listWithRanges(size, sizeNumber),
    'CSS px, or "any" for a scalable font. A nested [start, stop, step] is an inclusive range.',
  ),
  ...OPTIONS,
});

const faceIndex = v.pipe(
  v.number(),
  v.integer(expecting('a whole number')),
  v.minValue(0, expecting('an index from 0 up')),
);
const faceWeight = either(
  isNumeric,
  weightNumber,
  matching(/^(normal|bold|[\d.]+ +[\d.]+)$/, 'normal, bold, a number, or a range such as "100 900"'),
);
const faceFields = fields(
  {
    file: described(path, 'Relative to the spec.'),
    face: optional(
      either(isNumeric, lenient(toNumber, faceIndex), name("a face's index or name")),
      "In a collection: the face's index or name.",
    ),
    variations: optional(
      record(number(-32768, 32767), 'values by axis, such as { "wdth": 75 }'),
      'Axis values of a variable font, such as { "wdth": 75 }.',
    ),
    weight: optional(faceWeight, 'The weight that the file stands for, or a range such as "100 900".'),
    style: optional(keyword(STYLES), 'The style that the file stands for.'),
    unicodeRange: optional(
      name('ranges, such as "U+0400-04FF"'),
      'The characters to take from it, as in CSS.',
    ),
    encoding: optional(encoding, 'For a bitmap font that does not name its encoding, or names it wrongly.'),
  },
  'a path or { file, face, variations, weight, style, unicodeRange, encoding }',
);
const face = lenient(
  (value) => (typeof value === 'string' ? { file: value } : value),
  faceFields,
  v.union([path, faceFields]),
);

export const optionsSchema = fields(OPTIONS);

export const specSchema = fields({
  $schema: optional(note, 'Where editors find this schema.'),
  description: optional(note, 'For people.'),
  fonts: optional(
    record(filledList(face), 'font files by family, such as { "My Sans": "MySans.ttf" }'),
    'Font files by family, relative to the spec.',
  ),
  fontSets: described(
    lenient(toList, v.pipe(v.array(fontSet), v.minLength(1))),
    'Each set is the cross product of its five lists. Sets add up.',
  ),
});
