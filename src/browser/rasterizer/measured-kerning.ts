/** A face's kerning and ligatures, found by measuring texts against their parts. They hold for every size. */
import { factsOf } from '../../builder/bake/text-facts.js';
import type { KerningPair } from '../../font/kerning.js';
import { JOINS_NEXT, JOINS_PREVIOUS, RIGHT_TO_LEFT } from '../../font/model.js';
import type { CssFace } from './css-face.js';
import { type Context, DESIGN_EM, designRuler } from './ruler.js';

/** Of the design em. Less is the browser's rounding. */
const TOLERANCE = 0.2;
/** Fonts do not kern these, and their pairs would run into millions. */
const SQUARE_SCRIPTS = ['Hani', 'Hang', 'Yiii', 'Tang'];
/** Of the characters that all scripts share: digits, punctuation and currency signs, but no arrows or pictures. */
const SHARED_THAT_KERN = /^[ -\xff\u2010-\u2044\u20a0-\u20bf\u2116\u2122\u2212]/;
const MAX_LIGATURE_LENGTH = 3;
const USUAL_LIGATURE = /^ff?[fijl]$/;
/** Among more letters than this, pairs are measured a batch at a time, and singly only where a batch kerns. */
const MAX_MEASURED_SINGLY = 400;
const BATCH = 24;

interface Letter {
  text: string;
  index: number;
  traits: number;
  width: number;
}

function canKern(text: string): boolean {
  const { script, traits } = factsOf(text);
  if (traits & (JOINS_NEXT | JOINS_PREVIOUS)) return false;
  return script ? !SQUARE_SCRIPTS.includes(script) : SHARED_THAT_KERN.test(text);
}

/** A set of Thai or Lao has thousands, whose pairs would run into millions. */
const isSyllable = (text: string) => text.length > 1 && ['Thai', 'Laoo'].includes(factsOf(text).script);

export class MeasuredKerning {
  private readonly kerned: Context;
  private readonly unkerned: Context;
  /** WebKit cannot, so there only the usual ligatures can be told from kerning. */
  private readonly canStopKerning = 'fontKerning' in OffscreenCanvasRenderingContext2D.prototype;
  /** The last answer, since every size of a face asks the same. */
  private known?: { key: string; pairs: KerningPair[] };

  constructor(face: CssFace, language?: string) {
    this.kerned = designRuler(face, language);
    this.unkerned = designRuler(face, language);
    this.unkerned.fontKerning = 'none';
  }

  /** In ems. */
  among(texts: readonly string[]): KerningPair[] {
    const key = texts.join('\n');
    if (this.known?.key !== key) this.known = { key, pairs: [...this.measure(texts)] };
    return this.known.pairs;
  }

  private *measure(texts: readonly string[]): Generator<KerningPair> {
    const letters = texts.flatMap((text, index) =>
      canKern(text) && !(texts.length > MAX_MEASURED_SINGLY && isSyllable(text))
        ? { text, index, ...factsOf(text), width: this.kerned.measureText(text).width }
        : [],
    );
    const isLarge = letters.length > MAX_MEASURED_SINGLY;
    for (const [at, letter] of letters.entries()) {
      const partners = letters
        .slice(at)
        .filter(({ script }) => !script || !letter.script || script === letter.script);
      for (let start = 0; start < partners.length; start += BATCH) {
        const batch = partners.slice(start, start + BATCH);
        if (isLarge && this.addsUp([letter, ...batch.flatMap((partner) => [partner, letter])])) continue;
        for (const partner of batch) yield* [...this.pair(letter, partner), ...this.pair(partner, letter)];
      }
    }
  }

  private addsUp(letters: Letter[]): boolean {
    const { width } = this.kerned.measureText(letters.map(({ text }) => text).join(''));
    return Math.abs(letters.reduce((rest, letter) => rest - letter.width, width)) < TOLERANCE;
  }

  /** A ligature changes the width too, whether kerning is on or off. */
  private unkernedWidth(first: Letter, second: Letter): number {
    const text = first.text + second.text;
    const isMeasured = this.canStopKerning || USUAL_LIGATURE.test(text);
    return isMeasured ? this.unkerned.measureText(text).width : first.width + second.width;
  }

  private pair(first: Letter, second: Letter): KerningPair[] {
    if (this.addsUp([first, second])) return [];
    const text = first.text + second.text;
    const amount = this.kerned.measureText(text).width - this.unkernedWidth(first, second);
    const [left, right] = first.traits & second.traits & RIGHT_TO_LEFT ? [second, first] : [first, second];
    return Math.abs(amount) < TOLERANCE ? [] : [[left.index, right.index, amount / DESIGN_EM]];
  }

  /** The runs of these characters that differ from their parts in width or in ink. */
  ligatures(characters: readonly string[]): string[] {
    const measure = (text: string) => this.unkerned.measureText(text);
    const isJoined = (start: string, end: string) => {
      if (!this.canStopKerning && !USUAL_LIGATURE.test(start + end)) return false;
      const [first, last, whole] = [start, end, start + end].map(measure);
      const ascent = Math.max(first.actualBoundingBoxAscent, last.actualBoundingBoxAscent);
      const changes = [whole.width - first.width - last.width, whole.actualBoundingBoxAscent - ascent];
      return changes.some((change) => Math.abs(change) >= TOLERANCE);
    };
    const found: string[] = [];
    for (let length = 2, runs = characters; length <= MAX_LIGATURE_LENGTH; length++) {
      runs = runs.flatMap((run) =>
        characters.filter((each) => isJoined(run, each)).map((each) => run + each),
      );
      found.push(...runs);
    }
    return found;
  }
}
