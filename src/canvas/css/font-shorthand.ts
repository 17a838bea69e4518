/** The `font` of a 2D context. Browsers give it back with its size in px; `canvas` gives it back as it was set. */
import { numericWeight, type StyleAndWeight } from '../../font/face-matching.js';
import type { FontWeight } from '../../font/font-properties.js';
import { parseLength, type RelativeUnits } from './length.js';

export interface CssFont extends StyleAndWeight {
  isSmallCaps: boolean;
  /** In CSS px. */
  size: number;
  /** Without quotes and escapes. */
  families: string[];
}

export const DEFAULT_FONT: CssFont = {
  style: 'normal',
  weight: 400,
  isSmallCaps: false,
  size: 10,
  families: ['sans-serif'],
};

/** In CSS px, as in Chromium. */
const MAX_FONT_SIZE = 10_000;
/** With no element to inherit from, the standard measures against the default font. */
const DEFAULT_UNITS: RelativeUnits = { em: 10, ex: 5, ch: 5, '%': 0.1 };
const NAMED_SIZES = new Map([
  ['xx-small', 9],
  ['x-small', 10],
  ['small', 13],
  ['medium', 16],
  ['large', 18],
  ['x-large', 24],
  ['xx-large', 32],
  ['xxx-large', 48],
  ['larger', 10 * 1.2],
  ['smaller', 10 / 1.2],
]);

/** A quoted string, a word with its escapes, or any other single character. */
const TOKEN = /"(?:\\.|[^\\"])*"|'(?:\\.|[^\\'])*'|(?:\\[\da-f]{1,6} ?|\\.|[^ \t\n\f\r"',/()\\])+|\S/gi;
const ESCAPE = /\\(?:([\da-f]{1,6}) ?|(.))/gi;
const IDENTIFIER = /^(?!-?\d)(?:\\.|[\w -]|[^\0-\x7f])+$/;
const RESERVED_NAME = /^(inherit|initial|unset|revert|revert-layer|default)$/i;
const SYSTEM_FONT = /^\s*(caption|icon|menu|message-box|small-caption|status-bar)\s*$/i;
const STRETCH = /^((ultra|extra|semi)-)?(condensed|expanded)$/;
const ANGLE = /^[+-]?[\d.]+(deg|grad|rad|turn)$/;

const isWeight = (word: string) => /^(bold|bolder|lighter)$/.test(word) || (+word >= 1 && +word <= 1000);

/** Takes the words before the size. Undefined if they say one thing twice. */
function takeKeywords(tokens: string[]): Partial<CssFont> | undefined {
  const found: Partial<CssFont> & { stretch?: string } = {};
  for (let count = 0; count < 4 && tokens.length; count++) {
    const word = tokens[0].toLowerCase();
    let said: typeof found = {};
    if (word === 'italic' || word === 'oblique') said = { style: word };
    else if (word === 'small-caps') said = { isSmallCaps: true };
    else if (STRETCH.test(word)) said = { stretch: word };
    else if (isWeight(word)) said = { weight: Math.floor(numericWeight(word as FontWeight)) };
    else if (word !== 'normal') break;
    if (Object.keys(said).some((key) => key in found)) return undefined;
    Object.assign(found, said);
    tokens.shift();
    const angle = word === 'oblique' && ANGLE.test(tokens[0]) && tokens.shift();
    if (angle && !Number.parseFloat(angle)) found.style = 'normal';
  }
  return found;
}

/** Takes one word, or a function up to its closing bracket. */
function takeValue(tokens: string[]): string {
  let value = tokens.shift() ?? '';
  for (let depth = 0; tokens.length && (depth > 0 || tokens[0] === '('); ) {
    const token = tokens.shift();
    if (token === '(') depth++;
    if (token === ')') depth--;
    value += token === '(' && /[a-z]$/i.test(value) ? token : ` ${token}`;
  }
  return value.toLowerCase();
}

const unescaped = (name: string) =>
  name.replace(ESCAPE, (_, hex, character) =>
    hex ? String.fromCodePoint(Math.min(0x10ffff, Number.parseInt(hex, 16))) : character,
  );

function familyOf(words: string[]): string | undefined {
  if (words.length === 1 && /^["']./.test(words[0])) return unescaped(words[0].slice(1, -1));
  const name = words.join(' ');
  const isValid = name && words.every((word) => IDENTIFIER.test(word)) && !RESERVED_NAME.test(name);
  return isValid ? unescaped(name) : undefined;
}

/** Undefined for what a context would ignore. */
export function parseFont(css: string): CssFont | undefined {
  if (SYSTEM_FONT.test(css)) return { ...DEFAULT_FONT, size: 16, families: ['system-ui'] };
  const tokens: string[] = css.match(TOKEN) ?? [];
  const keywords = takeKeywords(tokens);
  const sizeText = takeValue(tokens);
  const size = NAMED_SIZES.get(sizeText) ?? parseLength(sizeText, DEFAULT_UNITS);
  // The line height means nothing to a canvas.
  if (tokens[0] === '/' && tokens.shift()) takeValue(tokens);

  const lists: string[][] = [[]];
  for (const token of tokens) {
    if (token === ',') lists.push([]);
    else lists[lists.length - 1].push(token);
  }
  const families = lists.map(familyOf);
  if (!keywords || size === undefined || size < 0 || families.includes(undefined)) return undefined;
  return {
    ...DEFAULT_FONT,
    ...keywords,
    // Chromium and Firefox give back six digits, so no other host may count more.
    size: Number(Math.min(size, MAX_FONT_SIZE).toPrecision(6)),
    families: families as string[],
  };
}

/** As a context's `font` gives it back. */
export function serializeFont({ style, isSmallCaps, weight, size, families }: CssFont): string {
  const quoted = (name: string) =>
    IDENTIFIER.test(name) && !/[ \\]/.test(name) ? name : JSON.stringify(name);
  const parts = [
    style !== 'normal' && style,
    isSmallCaps && 'small-caps',
    weight !== 400 && (weight === 700 ? 'bold' : weight),
    `${size}px`,
    families.map(quoted).join(', '),
  ];
  return parts.filter(Boolean).join(' ');
}
