/** The bidi classes of UAX #9, one bit each, so that a set of them is a mask. */
import { BIDI_CLASSES } from '../../font/unicode/bidi-tables.js';
import { lookupIn } from '../../font/unicode/lookup.js';

export const L = 1 << 0;
export const R = 1 << 1;
export const AL = 1 << 2;
export const EN = 1 << 3;
export const ES = 1 << 4;
export const ET = 1 << 5;
export const AN = 1 << 6;
export const CS = 1 << 7;
export const NSM = 1 << 8;
export const BN = 1 << 9;
export const B = 1 << 10;
export const S = 1 << 11;
export const WS = 1 << 12;
export const ON = 1 << 13;
export const LRE = 1 << 14;
export const LRO = 1 << 15;
export const RLE = 1 << 16;
export const RLO = 1 << 17;
export const PDF = 1 << 18;
export const LRI = 1 << 19;
export const RLI = 1 << 20;
export const FSI = 1 << 21;
export const PDI = 1 << 22;
/** Paired brackets. They are neutral, like ON. */
export const OPEN = 1 << 23;
export const CLOSE = 1 << 24;

/** In the order of their bits. */
const NAMES = 'L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF LRI RLI FSI PDI OPEN CLOSE';

export const STRONG = L | R | AL;
export const EMBEDDING_START = LRE | LRO | RLE | RLO;
export const ISOLATE_START = LRI | RLI | FSI;
/** Rule X9 takes these out, and the later rules pass over them. */
export const REMOVED = EMBEDDING_START | PDF | BN;

const classOf = /* @__PURE__ */ lookupIn(BIDI_CLASSES, (name) => 1 << NAMES.split(' ').indexOf(name || 'L'));

/** The class of each UTF-16 unit. Both halves of a surrogate pair have the character's, which changes no level. */
export function classesOf(text: string): Int32Array {
  const classes = new Int32Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const codePoint = text.codePointAt(i) as number;
    classes[i] = classOf(codePoint);
    if (codePoint > 0xffff) classes[++i] = classOf(codePoint);
  }
  return classes;
}

/** L at an even level and R at an odd one. */
export const directionAt = (level: number) => (level & 1 ? R : L);
