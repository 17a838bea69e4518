import { wrong } from '../font/font-properties.js';
import { parseColor } from '../paint/color.js';
import type { Ink } from '../paint/ink.js';
import type { MissingGlyph } from '../text/pick-glyphs.js';
import type { Spacing } from '../text/place-glyphs.js';

const BASELINES = ['bottom', 'alphabetic', 'top', 'middle', 'hanging', 'ideographic'] as const;
const ALIGNMENTS = ['left', 'center', 'right'] as const;
/** In CSS px. The work of a blur grows with its square. */
const MAX_BLUR = 256;
const MAX_OFFSET = 1e6;

export type TextBaseline = (typeof BASELINES)[number];
export type TextAlign = (typeof ALIGNMENTS)[number];

/** CSS px. By default the offsets and the blur are 0, and the colour is black. */
export interface Shadow {
  readonly x?: number;
  readonly y?: number;
  readonly blur?: number;
  readonly color?: string;
}

export interface TextOptions {
  readonly isKerningEnabled?: boolean;
  /** Which line of the text lies at y. The default is `bottom`. */
  readonly textBaseline?: TextBaseline;
  readonly textAlign?: TextAlign;
  /** A hex, `rgb()`, `hsl()` or named CSS colour. */
  readonly textColor?: string;
  /** The opaque colour behind the text. Naming it makes gray text and translucent colours exact. */
  readonly matteColor?: string;
  /** What a character that no font has does: by default the call fails with code 2. */
  readonly missingGlyph?: MissingGlyph;
  /** CSS px between clusters. */
  readonly letterSpacing?: number;
  /** CSS px added to each space. */
  readonly wordSpacing?: number;
  /** Draws the outline layer of a font that was built with `outline`. */
  readonly outlineColor?: string;
  readonly shadow?: Shadow;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
}

/** Options, checked, as placing and painting take them. */
export interface Style extends Spacing, Ink {
  baseline: TextBaseline;
  /** How much of the width lies left of x: 0, ½ or 1. */
  share: number;
  missingGlyph: MissingGlyph;
}

function length(name: string, value = 0, least = -MAX_OFFSET, most = MAX_OFFSET): number {
  return typeof value === 'number' && value >= least && value <= most
    ? value
    : wrong(name, value, `a number from ${least} to ${most}`);
}

function flag(name: string, value: boolean): boolean {
  return typeof value === 'boolean' ? value : wrong(name, value, 'true or false');
}

/** Checks options and fills in their defaults. Throws, naming the option, on a wrong one. */
export function resolveStyle(options: TextOptions): Style {
  if (typeof options !== 'object') wrong('textProperties', options, 'an object');
  const { textBaseline, textAlign, matteColor, outlineColor, shadow } = options;
  const baseline = textBaseline ?? 'bottom';
  const alignment = ALIGNMENTS.indexOf(textAlign ?? 'left');
  const missingGlyph = options.missingGlyph ?? 'fail';
  const matte = matteColor == null ? 0 : parseColor(matteColor, 'matteColor');
  if (!BASELINES.includes(baseline)) wrong('textBaseline', baseline, BASELINES.join(', '));
  if (alignment < 0) wrong('textAlign', textAlign, ALIGNMENTS.join(', '));
  if (matteColor != null && matte >>> 24 < 255) wrong('matteColor', matteColor, 'an opaque colour');
  if (shadow && typeof shadow !== 'object') wrong('shadow', shadow, '{ x, y, blur, color }');
  const isNamed = missingGlyph === 'fail' || missingGlyph === 'box' || missingGlyph === 'skip';
  if (!isNamed && typeof missingGlyph.replaceWith !== 'string') {
    wrong('missingGlyph', missingGlyph, 'fail, box, skip or { replaceWith }');
  }
  return {
    isKerningEnabled: flag('isKerningEnabled', options.isKerningEnabled ?? true),
    letterSpacing: length('letterSpacing', options.letterSpacing),
    wordSpacing: length('wordSpacing', options.wordSpacing),
    missingGlyph,
    baseline,
    share: alignment / 2,
    color: parseColor(options.textColor ?? '#000000', 'textColor'),
    matte,
    outline: outlineColor == null ? 0 : parseColor(outlineColor, 'outlineColor'),
    shadow: shadow
      ? {
          x: length('shadow.x', shadow.x),
          y: length('shadow.y', shadow.y),
          blur: length('shadow.blur', shadow.blur, 0, MAX_BLUR),
          color: parseColor(shadow.color ?? '#000000', 'shadow.color'),
        }
      : undefined,
    underline: flag('underline', options.underline ?? false),
    strikethrough: flag('strikethrough', options.strikethrough ?? false),
  };
}

const DEFAULTS = {
  isKerningEnabled: true,
  textBaseline: 'bottom',
  textAlign: 'left',
  textColor: '#000000',
  matteColor: undefined,
  missingGlyph: 'fail',
  letterSpacing: 0,
  wordSpacing: 0,
  outlineColor: undefined,
  shadow: undefined,
  underline: undefined,
  strikethrough: undefined,
} satisfies Record<keyof TextOptions, unknown>;

/**
 * How text is drawn, frozen. A plain options object does as well; this is checked only once.
 *
 * @example
 * new TextProperties({ textColor: 'navy', textBaseline: 'middle', textAlign: 'center' });
 */
export class TextProperties implements TextOptions {
  declare readonly isKerningEnabled: boolean;
  declare readonly textBaseline: TextBaseline;
  declare readonly textAlign: TextAlign;
  declare readonly textColor: string;
  declare readonly matteColor?: string;
  declare readonly missingGlyph: MissingGlyph;
  declare readonly letterSpacing: number;
  declare readonly wordSpacing: number;
  declare readonly outlineColor?: string;
  declare readonly shadow?: Shadow;
  declare readonly underline?: boolean;
  declare readonly strikethrough?: boolean;
  /** Equal for equal options. */
  declare readonly key: string;

  constructor(options?: TextOptions | null) {
    resolveStyle(options ?? {});
    const fields: Record<string, unknown> = {};
    for (const [name, fallback] of Object.entries(DEFAULTS)) {
      const value = options?.[name as keyof TextOptions] ?? fallback;
      if (value !== undefined) fields[name] = typeof value === 'object' ? Object.freeze({ ...value }) : value;
    }
    Object.assign(this, fields);
    // A list of names sets the order of the nested keys too.
    const key = JSON.stringify(fields, [...Object.keys(DEFAULTS), 'x', 'y', 'blur', 'color', 'replaceWith']);
    Object.defineProperties(this, { key: { value: key }, [STYLE]: { value: resolveStyle(this) } });
    Object.freeze(this);
  }

  equals(other: TextProperties | null | undefined): boolean {
    return other?.key === this.key;
  }

  toObject(): TextOptions {
    return { ...this };
  }

  withTextColor(textColor: string): TextProperties {
    return TextProperties.withColor(textColor, this);
  }

  withKerningEnabled(isKerningEnabled: boolean): TextProperties {
    return TextProperties.withKerning(isKerningEnabled, this);
  }

  static withColor(textColor: string, options?: TextOptions): TextProperties {
    return new TextProperties({ ...options, textColor });
  }

  static withKerning(isKerningEnabled: boolean, options?: TextOptions): TextProperties {
    return new TextProperties({ ...options, isKerningEnabled });
  }

  static forBitmapText(options?: TextOptions): TextProperties {
    return new TextProperties(options);
  }
}

const STYLE = Symbol();
const DEFAULT_STYLE = resolveStyle({});

export const styleOf = (options?: TextOptions | null): Style =>
  options == null ? DEFAULT_STYLE : ((options as { [STYLE]?: Style })[STYLE] ?? resolveStyle(options));
