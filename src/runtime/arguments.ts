/** Checks of the arguments that the calls for drawing share. */
import { checkNumber, checkType, wrong } from '../font/checks.js';
import { MAX_TEXT_LENGTH } from '../font/limits.js';
import type { DrawingContext } from '../paint/host-canvas.js';

declare const console: { warn(message: string): void };

export function checkText(text: string): string {
  checkNumber('text length', checkType('text', text, 'string').length, 0, MAX_TEXT_LENGTH);
  return text;
}

export function checkContext(ctx: DrawingContext): void {
  if (!ctx?.drawImage) wrong('ctx', ctx, "a 2D context, as from getContext('2d')");
  if (!ctx.canvas) {
    throw new TypeError('ctx has no canvas, as on a PDF page. Draw on a canvas, and that on the page');
  }
}

export const checkList = <Item>(name: string, list: Iterable<Item>) =>
  typeof list !== 'string' && list?.[Symbol.iterator] ? list : wrong(name, list, 'a list');

export function checkPosition(x: number, y: number): void {
  checkNumber('x', x);
  checkNumber('y', y);
}

const MAX_WARNINGS = 100;
const warned = new Set<string>();

/** Below this, two names have too little in common for one to be meant by the other. */
const MIN_LIKENESS = 0.15;

/** The known name that has the most pairs of letters in common with a wrong one, for its length. */
function nearestName(name: string, known: string[]): string | undefined {
  const pairs = Array.from(name.slice(1), (_, i) => name.slice(i, i + 2).toLowerCase());
  const likeness = (other: string) =>
    pairs.filter((pair) => other.toLowerCase().includes(pair)).length / (name.length + other.length);
  const nearest = known.reduce((best, other) => (likeness(other) > likeness(best) ? other : best));
  return likeness(nearest) >= MIN_LIKENESS ? nearest : undefined;
}

/** Warns once of each name that `known` lacks. It does not throw, as programs pass options that they use elsewhere. */
export function warnOfUnknownOptions(options: object, known: object): void {
  if (typeof options === 'string') {
    console.warn(`bitmaptext ignores "${options}": options are given as an object.`);
    return;
  }
  for (const name in options) {
    if (name in known || warned.has(name) || warned.size >= MAX_WARNINGS) continue;
    warned.add(name);
    const names = Object.keys(known);
    const meant = nearestName(/^fill/.test(name) ? 'color' : name.replace('olour', 'olor'), names);
    const advice = meant ? `Did you mean "${meant}"?` : `The options are ${names.join(', ')}.`;
    console.warn(`bitmaptext ignores the unknown option "${name}". ${advice}`);
  }
}
