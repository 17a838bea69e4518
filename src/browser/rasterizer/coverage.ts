/** Which characters a face has. A browser does not tell, so they are found by measuring. */
import { isControl } from '../../font/unicode/properties.js';
import { type Context, shows } from './ruler.js';

const BLOCK = 256;
/** Keeps neighbours from forming a cluster, which a browser takes from one font or not at all. */
const ZERO_WIDTH_SPACE = '\u200b';

/** Surrogates, and the planes that hold nothing. */
const isVoid = (codePoint: number) =>
  (codePoint >= 0xd800 && codePoint < 0xe000) || (codePoint >= 0x40000 && codePoint < 0xf0000);

export class Coverage {
  private readonly blocks = new Map<number, boolean>();
  private readonly characters = new Map<number, boolean>();

  constructor(private readonly ruler: Context) {}

  has(codePoint: number): boolean {
    let isThere = this.characters.get(codePoint);
    if (isThere === undefined) {
      isThere =
        !isControl(codePoint) && !isVoid(codePoint) && shows(this.ruler, String.fromCodePoint(codePoint));
      this.characters.set(codePoint, isThere);
    }
    return isThere;
  }

  private hasAnyFrom(start: number): boolean {
    if (!this.blocks.has(start)) {
      const characters = Array.from({ length: BLOCK }, (_, i) => String.fromCodePoint(start + i));
      this.blocks.set(start, shows(this.ruler, characters.join(ZERO_WIDTH_SPACE)));
    }
    return this.blocks.get(start) as boolean;
  }

  *within(first: number, last: number): Generator<number> {
    for (let start = first - (first % BLOCK); start <= last; start += BLOCK) {
      if (isVoid(start) || !this.hasAnyFrom(start)) continue;
      const end = Math.min(last, start + BLOCK - 1);
      for (let each = Math.max(first, start); each <= end; each++) if (this.has(each)) yield each;
    }
  }
}
