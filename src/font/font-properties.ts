import { checkChoice, checkFamily, checkNumber, wrong } from './checks.js';

export type FontStyle = 'normal' | 'italic' | 'oblique';
export type FontWeight = 'normal' | 'bold' | 'bolder' | 'lighter' | number | `${number}`;

const STYLES = ['normal', 'italic', 'oblique'] as const;
const WEIGHTS: FontWeight[] = ['normal', 'bold', 'bolder', 'lighter'];
const MIN_DENSITY = 0.001;
const ID = /^density-(\d+-\d+)-(.+)-style-(\w+)-weight-([\w.]+)-size-(\d+-\d+)$/s;
const KEY = /^([\d.]+):(.+):(\w+):([\w.]+):([\d.e-]+)$/s;

/** Under a millionth a number is written with an exponent, which no id holds. No font is built that small. */
const idNumber = (value: number) =>
  value % 1 && value >= 1e-6 ? `${value}`.replace('.', '-') : `${Math.floor(value)}-0`;

/**
 * Names one built font: a family in one style, weight and size, for one pixel density.
 *
 * @example
 * new FontProperties(1, 'DejaVu Sans', 'normal', 'bold', 18.5).idString;
 * // 'density-1-0-DejaVu Sans-style-normal-weight-bold-size-18-5'
 */
export class FontProperties {
  /** Device pixels to a CSS pixel. */
  declare readonly pixelDensity: number;
  declare readonly fontFamily: string;
  declare readonly fontStyle: FontStyle;
  declare readonly fontWeight: FontWeight;
  /** In CSS px. */
  declare readonly fontSize: number;
  /** Such as `1:Arial:normal:normal:19`. */
  declare readonly key: string;
  /** The id in asset files and their names. */
  declare readonly idString: string;

  constructor(
    pixelDensity: number | null | undefined,
    fontFamily: string,
    fontStyle: FontStyle | null | undefined,
    fontWeight: FontWeight | null | undefined,
    fontSize: number,
  ) {
    this.pixelDensity = checkNumber('pixelDensity', pixelDensity ?? 1, MIN_DENSITY);
    this.fontFamily = checkFamily(fontFamily);
    this.fontStyle = checkChoice('fontStyle', fontStyle ?? 'normal', STYLES);
    this.fontWeight = /^\d+(\.\d+)?$/.test(`${fontWeight}`)
      ? (fontWeight as FontWeight)
      : checkChoice('fontWeight', fontWeight ?? 'normal', WEIGHTS, 'a number');
    this.fontSize = checkNumber('fontSize', fontSize, 0);
    this.key = `${this.pixelDensity}:${fontFamily}:${this.fontStyle}:${this.fontWeight}:${fontSize}`;
    this.idString = `density-${idNumber(this.pixelDensity)}-${fontFamily}-style-${this.fontStyle}-weight-${this.fontWeight}-size-${idNumber(fontSize)}`;
    Object.freeze(this);
  }

  equals(other: FontProperties | null | undefined): boolean {
    return other?.key === this.key;
  }

  static fromIDString(id: string): FontProperties {
    return fromMatch(ID.exec(id) ?? wrong('font id', id, 'an idString'));
  }

  static fromKey(key: string): FontProperties {
    return fromMatch(KEY.exec(key) ?? wrong('font key', key, 'a key'));
  }
}

// The constructor checks the style and the weight.
const fromMatch = ([, density, family, style, weight, size]: string[]) =>
  new FontProperties(
    +density.replace('-', '.'),
    family,
    style as FontStyle,
    weight as FontWeight,
    +size.replace('-', '.'),
  );
