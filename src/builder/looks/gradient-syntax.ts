/** The stops and the direction of a gradient, as CSS's `linear-gradient()` spells them. */
import { wrong } from '../../font/checks.js';
import { type Color, parseColor } from '../../paint/color.js';

/** A place on the gradient line: `30%` is `{ fraction: 0.3, px: 0 }`. */
export interface Position {
  fraction: number;
  /** CSS px. */
  px: number;
}

export interface Stop {
  /** Absent in a hint, which moves the point halfway between the colours on its two sides. */
  color?: Color;
  /** Absent where the stop is spaced evenly between its neighbours. */
  position?: Position;
}

/** Degrees clockwise from upward, or the corner to run to, where -1 is left or top. */
export type Direction = { degrees: number } | { x: number; y: number };

const MAX_STOPS = 256;
const NUMBER = /[+-]?(?:\d{1,9}(?:\.\d+)?|\.\d+)/.source;
const LAST_POSITION = new RegExp(`(?:^|\\s)(?:(${NUMBER})(%|px)|0)$`, 'i');
const ANGLE = new RegExp(`^(${NUMBER})(deg|grad|rad|turn)?$`);
const DEGREES_PER_UNIT: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const DEGREES_OF_SIDE: Record<string, number> = { top: 0, right: 90, bottom: 180, left: 270 };

/** `red`, `red 30%` and the hint `30%` are one stop each, and `red 2px 8px` is two. */
function parseStop(text: string): Stop[] {
  const positions: Position[] = [];
  let rest = text.trim();
  for (
    let found = LAST_POSITION.exec(rest);
    found && positions.length < 2;
    found = LAST_POSITION.exec(rest)
  ) {
    const [, number = 0, unit] = found;
    positions.unshift(unit === '%' ? { fraction: +number / 100, px: 0 } : { fraction: 0, px: +number });
    rest = rest.slice(0, found.index).trim();
  }
  if (!rest && positions.length === 1) return [{ position: positions[0] }];
  let color: Color;
  try {
    color = parseColor(rest, 'stop');
  } catch {
    wrong('gradient stop', text, 'a CSS colour with up to two positions, such as "#fd0" or "red 30%"');
  }
  return positions.length ? positions.map((position) => ({ color, position })) : [{ color }];
}

export function parseStops(texts: readonly string[]): Stop[] {
  if (texts.length > MAX_STOPS) wrong('gradient', `${texts.length} stops`, `at most ${MAX_STOPS}`);
  const stops = texts.flatMap(parseStop);
  const hasColor = (index: number) => stops[index]?.color !== undefined;
  if (!stops.length || stops.some((_, i) => !hasColor(i) && !(hasColor(i - 1) && hasColor(i + 1)))) {
    wrong('gradient', texts.join(', '), 'a colour at each end, and on both sides of a lone position');
  }
  return stops;
}

/** Takes degrees, or a CSS angle or direction such as `0.25turn` or `to top right`. */
export function parseAngle(angle: number | string): Direction {
  if (typeof angle === 'number' && Number.isFinite(angle)) return { degrees: angle };
  const text = `${angle}`.trim().toLowerCase().replace(/\s+/g, ' ');
  const [, number, unit = 'deg'] = ANGLE.exec(text) ?? [];
  if (number) return { degrees: +number * DEGREES_PER_UNIT[unit] };
  const side = /^to (top|right|bottom|left)$/.exec(text)?.[1];
  if (side) return { degrees: DEGREES_OF_SIDE[side] };
  if (/^to ((top|bottom) (left|right)|(left|right) (top|bottom))$/.test(text)) {
    return { x: text.includes('left') ? -1 : 1, y: text.includes('top') ? -1 : 1 };
  }
  return wrong('angle', angle, 'degrees, or a CSS angle or direction such as "0.25turn" or "to top right"');
}
