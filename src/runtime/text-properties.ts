import { checkChoice, checkNumber, checkType, wrong } from '../font/checks.js';
import { parseColor } from '../paint/color.js';
import type { PaintStyle } from '../paint/paint-style.js';
import type { MissingGlyph } from '../text/pick-glyphs.js';
import type { Spacing } from '../text/place-glyphs.js';
import type { ReadyFont } from '../text/ready-font.js';
import { isScalable } from '../text/scaled-font.js';
import { warnOfUnknownOptions } from './arguments.js';

const BASELINES = ['bottom', 'alphabetic', 'top', 'middle', 'hanging', 'ideographic'] as const;
const ALIGNMENTS = ['left', 'center', 'right', 'start', 'end'] as const;
const POLICIES: MissingGlyph[] = ['fail', 'box', 'skip'];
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
  /** `start` and `end` follow the text's own direction. */
  readonly textAlign?: TextAlign;
  /** A hex, `rgb()`, `hsl()` or named CSS colour. */
  readonly textColor?: string;
  /** The opaque colour behind the text. Each pixel is blended with it, and so is opaque. */
  readonly matteColor?: string;
  /** Whether to blend with the same bytes in every engine, on any background. By default, for scalable fonts. */
  readonly exact?: boolean;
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
export interface Style extends Spacing, PaintStyle {
  baseline: TextBaseline;
  align: TextAlign;
  /** Undefined where the option is left out. */
  exact: boolean | undefined;
  missingGlyph: MissingGlyph;
  /** Its `keyOf`, kept for a style that will be used again. */
  key?: string;
}

const checkLength = (name: string, value?: number) => checkNumber(name, value ?? 0, -MAX_OFFSET, MAX_OFFSET);

const SHADOW_OPTIONS = { x: true, y: true, blur: true, color: true };

function resolveShadow(shadow: Shadow): Style['shadow'] {
  warnOfUnknownOptions(checkType('shadow', shadow, 'object'), SHADOW_OPTIONS);
  return {
    x: checkLength('shadow.x', shadow.x),
    y: checkLength('shadow.y', shadow.y),
    blur: checkNumber('shadow.blur', shadow.blur ?? 0, 0, MAX_BLUR),
    color: parseColor(shadow.color ?? '#000000', 'shadow.color'),
  };
}

/** Checks options and fills in their defaults. Throws, naming the option, on a wrong one. */
function resolveStyle(options: TextOptions): Style {
  const { matteColor, outlineColor, shadow, missingGlyph } = checkType('textProperties', options, 'object');
  const style: Style = {
    isKerningEnabled: checkType('isKerningEnabled', options.isKerningEnabled ?? true, 'boolean'),
    letterSpacing: checkLength('letterSpacing', options.letterSpacing),
    wordSpacing: checkLength('wordSpacing', options.wordSpacing),
    missingGlyph:
      typeof (missingGlyph as { replaceWith?: string })?.replaceWith === 'string'
        ? (missingGlyph as MissingGlyph)
        : checkChoice('missingGlyph', missingGlyph ?? 'fail', POLICIES, '{ replaceWith }'),
    baseline: checkChoice('textBaseline', options.textBaseline ?? 'bottom', BASELINES),
    align: checkChoice('textAlign', options.textAlign ?? 'left', ALIGNMENTS),
    exact: options.exact == null ? undefined : checkType('exact', options.exact, 'boolean'),
    color: parseColor(options.textColor ?? '#000000', 'textColor'),
    matte: matteColor == null ? 0 : parseColor(matteColor, 'matteColor'),
    outline: outlineColor == null ? 0 : parseColor(outlineColor, 'outlineColor'),
    shadow: shadow ? resolveShadow(shadow) : undefined,
    underline: checkType('underline', options.underline ?? false, 'boolean'),
    strikethrough: checkType('strikethrough', options.strikethrough ?? false, 'boolean'),
  };
  if (matteColor != null && style.matte >>> 24 < 255) wrong('matteColor', matteColor, 'an opaque colour');
  return style;
}

/** Equal for styles that mean the same. */
export const keyOf = (style: Style) => JSON.stringify(Object.values(style));

export const TEXT_DEFAULTS = {
  isKerningEnabled: true,
  textBaseline: 'bottom',
  textAlign: 'left',
  textColor: '#000000',
  matteColor: undefined,
  exact: undefined,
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
  declare readonly exact?: boolean;
  declare readonly missingGlyph: MissingGlyph;
  declare readonly letterSpacing: number;
  declare readonly wordSpacing: number;
  declare readonly outlineColor?: string;
  declare readonly shadow?: Shadow;
  declare readonly underline?: boolean;
  declare readonly strikethrough?: boolean;
  /** Equal for options that mean the same. */
  declare readonly key: string;

  constructor(options?: TextOptions | null) {
    const style = resolveStyle(options ?? {});
    warnOfUnknownOptions(options ?? {}, TEXT_DEFAULTS);
    for (const [name, fallback] of Object.entries(TEXT_DEFAULTS)) {
      const value = options?.[name as keyof TextOptions] ?? fallback;
      if (value !== undefined) {
        Object.assign(this, { [name]: typeof value === 'object' ? Object.freeze({ ...value }) : value });
      }
    }
    style.missingGlyph = this.missingGlyph;
    style.key = keyOf(style);
    Object.defineProperties(this, { key: { value: style.key }, [STYLE]: { value: style } });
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
export const DEFAULT_STYLE = resolveStyle({});

/** `known` has the names that the call takes. A `TextProperties` was checked when it was made. */
export function styleOf(options?: TextOptions | null, known?: object): Style {
  if (options == null) return DEFAULT_STYLE;
  const checked = (options as { [STYLE]?: Style })[STYLE];
  if (checked) return checked;
  const style = resolveStyle(options);
  if (known) warnOfUnknownOptions(options, known);
  return style;
}

/** Set by `configure`. */
export const defaults: { exact?: boolean } = {};

/** Released pixels of fixed fonts must not move, so only scalable fonts are exact unless asked. */
export const isExact = (style: Style, font: ReadyFont) => style.exact ?? defaults.exact ?? isScalable(font);
