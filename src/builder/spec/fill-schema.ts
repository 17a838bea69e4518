/** The keys of a set that paint its glyphs: `fill` and `innerShadow`. */
import * as v from 'valibot';
import { isObject } from './axes.js';
import { described, either, fields, filledList, has, name, number, optional, path } from './schema-parts.js';

const angle = either(
  (value) => typeof value === 'number',
  v.number(),
  name('an angle, such as "to top right"'),
);
const gradient = fields({
  gradient: described(
    filledList(name('a colour stop, such as "#fd0" or "red 40%"')),
    'Colour stops, as in CSS.',
  ),
  angle: optional(angle, 'As in CSS: 180, the default, runs downward.'),
});
const pattern = fields({ pattern: described(path, 'A PNG file, relative to the spec.') });

export const fill = either(
  isObject,
  either(has('pattern'), pattern, gradient),
  name('a colour, { gradient, angle } or { pattern }'),
);

export const innerShadow = fields(
  {
    x: optional(number(-64, 64, 'CSS px'), 'CSS px to the right.'),
    y: optional(number(-64, 64, 'CSS px'), 'CSS px downward.'),
    blur: optional(number(0, 64, 'CSS px'), 'CSS px.'),
    color: optional(name('a CSS colour'), 'Black by default.'),
  },
  '{ x, y, blur, color }',
);
