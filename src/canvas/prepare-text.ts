/** The text preparation algorithm of the HTML standard: from a string and a context's state to one placed line. */
import { FontProperties } from '../font/font-properties.js';
import type { Matrix } from '../font/matrix.js';
import type { LineMetrics } from '../font/model.js';
import { MAX_CACHED_TEXT_LENGTH } from '../paint/run-pool.js';
import { lengthOf } from '../raster/flatten.js';
import { checkText } from '../runtime/arguments.js';
import { fontSource } from '../runtime/store.js';
import { mirrorsOf } from '../text/bidi/mirrors.js';
import { pickGlyphsInOrder } from '../text/bidi/pick-in-order.js';
import { findCharacter } from '../text/font-chain.js';
import { placeGlyphs, type Spacing } from '../text/place-glyphs.js';
import { createRun, type Run } from '../text/run.js';
import { parseLength } from './css/length.js';
import { currentCatalog, densityAt } from './match-face.js';
import { cssFontOf, defaultFamilies, familiesNamed, type Selection, selectFonts } from './select-fonts.js';
import type { Settings } from './settings.js';
import { shrinkCapitals, toCapitals } from './small-caps.js';
import { isRightToLeft, roundedLinearPart, type TextContext } from './text-context.js';
import { widenBoxes } from './wide-boxes.js';

/** Lengths are CSS px. It is good until the next line is prepared. */
export interface Line {
  /** The context's. */
  font: string;
  text: string;
  selection: Selection;
  run: Run;
  /** As in browsers, letter spacing follows the last letter too. */
  width: number;
  /** What part of the width lies to the left of the anchor. */
  alignment: number;
  /** How far the anchor lies below the alphabetic baseline. */
  baseline: number;
  /** Names all but the text and the selection that decides the run. */
  settingsKey: string;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it finds.
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028\u2029]/g;
const WHITE_SPACE = /[\s\x85]/;

let reusedRun: Run | undefined;

/** Lets the last line outlive the next, as while a caller's code runs. */
export function keepLine(): void {
  reusedRun = undefined;
}

/** Any value as text, with line ends and tabs as spaces, and without other control characters. */
export function textOf(given: unknown): string {
  const text = checkText(`${given}`);
  return text.search(CONTROL) < 0
    ? text
    : text.replace(CONTROL, (each) => (WHITE_SPACE.test(each) ? ' ' : ''));
}

/** The scale of a transform that is upright and even, and 0 for any other. */
const uprightScale = ({ a, b, c, d }: Matrix) => (a === d && a > 0 && !b && !c ? a : 0);

/** Has `useFontFile` make the glyphs of a text, at the size that they will have on the canvas. */
function requestGlyphs(font: string, text: string, { a, b }: Matrix, settings: Settings): void {
  const { families, style, weight, size } = cssFontOf(font);
  const named = familiesNamed(families, settings);
  for (const family of named.length ? named : defaultFamilies(settings).slice(0, 1)) {
    const density = Math.round(lengthOf(a, b) * 1000) / 1000;
    if (density && size)
      fontSource?.(new FontProperties(density, family, style, weight, size), text + mirrorsOf(text));
  }
}

function spacingOf(css: string | undefined, { chain, css: { size }, density }: Selection): number {
  if (!css || css === '0px') return 0;
  const [zero, x] = [findCharacter(chain, 0x30), findCharacter(chain, 0x78)];
  const units = {
    em: size,
    ch: zero ? zero.advance / density : size / 2,
    ex: x ? -x.top / density : size / 2,
  };
  return parseLength(String(css), units) ?? 0;
}

function alignmentOf(textAlign: string, isRtl: boolean): number {
  if (textAlign === 'center') return 0.5;
  return textAlign === 'right' || textAlign === (isRtl ? 'start' : 'end') ? 1 : 0;
}

/** `linear` is the rounded transform, where the caller has it. It decides whether fixed fonts can be used. */
export function prepareText(ctx: TextContext, settings: Settings, text: string, linear?: Matrix): Line {
  const { font } = ctx;
  // Reading the transform takes longer than all the rest, so it is read only where it matters.
  if (fontSource || currentCatalog().densities.length) linear ??= roundedLinearPart(ctx.getTransform());
  const caps = cssFontOf(font).isSmallCaps ? 'small-caps' : (ctx.fontVariantCaps ?? 'normal');
  const capitals = caps === 'normal' ? undefined : toCapitals(text, caps);
  const shown = capitals?.text ?? text;
  if (fontSource && linear) requestGlyphs(font, shown, linear, settings);

  let selection = selectFonts(font, linear && !capitals ? densityAt(uprightScale(linear)) : 0, settings);
  const spacing: Spacing = {
    isKerningEnabled: ctx.fontKerning !== 'none',
    letterSpacing: spacingOf(ctx.letterSpacing, selection),
    wordSpacing: spacingOf(ctx.wordSpacing, selection),
  };
  const isRtl = isRightToLeft(ctx);
  const policy = settings.missing === 'skip' ? 'skip' : 'box';

  const run = reusedRun ?? createRun(selection.chain.font);
  reusedRun = text.length > MAX_CACHED_TEXT_LENGTH ? undefined : run;
  for (let wider: Selection | undefined = selection; wider; wider = run.missing && wider.widen()) {
    selection = wider;
    pickGlyphsInOrder(run, selection.chain, shown, policy, isRtl ? 'rtl' : 'ltr', spacing);
  }
  if (run.missing) widenBoxes(run, shown);
  if (capitals) shrinkCapitals(run, capitals);
  placeGlyphs(run, spacing);

  const { density, chain } = selection;
  const { isKerningEnabled, letterSpacing, wordSpacing } = spacing;
  const isUsual = isKerningEnabled && !letterSpacing && !wordSpacing && !isRtl && !capitals;
  return {
    font,
    text,
    selection,
    run,
    width: run.width / density + (run.count ? letterSpacing : 0),
    alignment: alignmentOf(ctx.textAlign, isRtl),
    // The alphabetic baseline is no line metric, as all are measured from it.
    baseline: (chain.font.line[ctx.textBaseline as keyof LineMetrics] ?? 0) / density,
    settingsKey: isUsual ? '' : [isKerningEnabled, letterSpacing, wordSpacing, isRtl, caps].join(),
  };
}
