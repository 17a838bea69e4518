/** The keys of a set that paint its glyphs: `fill`, `innerShadow` and `textOptions`. */
import * as v from 'valibot';
import { parseColor } from '../../paint/color.js';
import { parseAngle, parseStops } from '../looks/gradient-syntax.js';
import { messageOf } from '../message-of.js';
import { isObject } from './axes.js';
import {
  described,
  either,
  fields,
  filledList,
  has,
  name,
  number,
  optional,
  path,
  type Schema,
} from './schema-parts.js';

/** Passes what `parse` does not throw for. Editors are told of `schema` alone. */
function parsedBy<Value>(schema: Schema, parse: (value: Value) => unknown): Schema {
  const checked = v.pipe(
    schema,
    v.rawCheck(({ dataset, addIssue }) => {
      try {
        if (!dataset.issues) parse(dataset.value as Value);
      } catch (error) {
        addIssue({ message: messageOf(error) });
      }
    }),
  );
  return v.lazy((input) => (input === undefined ? schema : checked));
}

const color = (what: string) => parsedBy(name(what), (css: string) => parseColor(css, 'colour'));

const angle = either(
  (value) => typeof value === 'number',
  v.number(),
  name('an angle, such as "to top right"'),
);
const gradient = fields({
  gradient: described(
    parsedBy(filledList(name('a colour stop, such as "#fd0" or "red 40%"')), parseStops),
    'Colour stops, as in CSS.',
  ),
  angle: optional(parsedBy(angle, parseAngle), 'As in CSS: 180, the default, runs downward.'),
});
const pattern = fields({ pattern: described(path, 'A PNG file, relative to the spec.') });

export const fill = either(
  isObject,
  either(has('pattern'), pattern, gradient),
  color('a colour, { gradient, angle } or { pattern }'),
);

export const innerShadow = fields(
  {
    x: optional(number(-64, 64, 'CSS px'), 'CSS px to the right.'),
    y: optional(number(-64, 64, 'CSS px'), 'CSS px downward.'),
    blur: optional(number(0, 64, 'CSS px'), 'CSS px.'),
    color: optional(color('a CSS colour'), 'Black by default.'),
  },
  '{ x, y, blur, color }',
);

export const textOptions = fields(
  {
    textColor: optional(color('a CSS colour'), 'For glyphs that have no colours of their own.'),
    outlineColor: optional(color('a CSS colour'), 'For a set with an outline.'),
    shadow: optional(innerShadow, 'A shadow behind the glyphs.'),
  },
  '{ textColor, outlineColor, shadow }',
);
