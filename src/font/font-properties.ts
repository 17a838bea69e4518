export type FontStyle = 'normal' | 'italic' | 'oblique';
export type FontWeight = 'normal' | 'bold' | 'bolder' | 'lighter' | number | `${number}`;

const ID = /^density-(\d+)-(\d+)-(.+)-style-(\w+)-weight-([\w.]+)-size-(\d+)-(\d+)$/s;
const KEY = /^([\d.]+):(.+):(\w+):([\w.]+):([\d.]+)$/s;

/** Throws the error for a wrong argument, naming it and its value. */
export function wrong(name: string, value: unknown, expected: string): never {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new TypeError(`Invalid ${name}: ${shown}; expected ${expected}`);
}

const idNumber = (value: number) => (value % 1 ? `${value}`.replace('.', '-') : `${value}-0`);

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
    pixelDensity ??= 1;
    fontStyle ??= 'normal';
    fontWeight ??= 'normal';
    if (!(Number.isFinite(pixelDensity) && pixelDensity > 0)) {
      wrong('pixelDensity', pixelDensity, 'a number above 0');
    }
    if (typeof fontFamily !== 'string' || !fontFamily) wrong('fontFamily', fontFamily, 'a name');
    if (!/^(normal|italic|oblique)$/.test(fontStyle)) {
      wrong('fontStyle', fontStyle, 'normal, italic or oblique');
    }
    if (!/^(normal|bold|bolder|lighter|\d+(\.\d+)?)$/.test(`${fontWeight}`)) {
      wrong('fontWeight', fontWeight, 'normal, bold, bolder, lighter or a number');
    }
    if (!(Number.isFinite(fontSize) && fontSize >= 0)) wrong('fontSize', fontSize, 'a number from 0 up');

    this.pixelDensity = pixelDensity;
    this.fontFamily = fontFamily;
    this.fontStyle = fontStyle;
    this.fontWeight = fontWeight;
    this.fontSize = fontSize;
    this.key = [pixelDensity, fontFamily, fontStyle, fontWeight, fontSize].join(':');
    this.idString = `density-${idNumber(pixelDensity)}-${fontFamily}-style-${fontStyle}-weight-${fontWeight}-size-${idNumber(fontSize)}`;
    Object.freeze(this);
  }

  equals(other: FontProperties | null | undefined): boolean {
    return other?.key === this.key;
  }

  static fromIDString(id: string): FontProperties {
    const [, density, densityFraction, family, style, weight, size, sizeFraction] =
      ID.exec(id) ?? wrong('font id', id, 'one like density-1-0-Arial-style-normal-weight-normal-size-18-5');
    return fromStrings(`${density}.${densityFraction}`, family, style, weight, `${size}.${sizeFraction}`);
  }

  static fromKey(key: string): FontProperties {
    const [, density, family, style, weight, size] =
      KEY.exec(key) ?? wrong('font key', key, 'one like 1:Arial:normal:normal:19');
    return fromStrings(density, family, style, weight, size);
  }
}

// The constructor checks the style and the weight.
const fromStrings = (density: string, family: string, style: string, weight: string, size: string) =>
  new FontProperties(+density, family, style as FontStyle, weight as FontWeight, +size);
