/** The properties of X11's bitmap fonts: BDF, which is text, and PCF, its compiled form. */
import { checkRange, latin1, parsing, viewOf } from './byte-source.js';
import type { FaceInfo } from './face-info.js';

type Properties = Map<string, string>;

const MAX_BDF_HEADER_BYTES = 2 ** 18;
const MAX_PCF_TABLES = 32;
const MAX_PCF_PROPERTIES = 1024;
const MAX_PCF_STRING_BYTES = 1024;
const PCF_TABLES = { properties: 1, metrics: 4, bitmaps: 8, encodings: 32 };
const PCF_BIG_ENDIAN = 4;
/** bdftopcf declares its last table at a fixed size, which can be more than it writes. */
const PCF_OVERRUN_BYTES = 32;

/** The fields of a font name such as `-Misc-Fixed-Medium-R-Normal--6-60-75-75-C-40-ISO10646-1`, by position. */
const NAME_FIELDS: Record<string, number> = {
  FAMILY_NAME: 2,
  WEIGHT_NAME: 3,
  SLANT: 4,
  SETWIDTH_NAME: 5,
  PIXEL_SIZE: 7,
  CHARSET_REGISTRY: 13,
  CHARSET_ENCODING: 14,
};

/** To X11, `Medium` is the normal weight. */
const WEIGHTS: [RegExp, number][] = [
  [/thin/i, 100],
  [/light/i, 300],
  [/demi|semi/i, 600],
  [/bold/i, 700],
  [/black|heavy/i, 900],
];

function describe(properties: Properties): FaceInfo {
  const name = properties.get('FONT') ?? '';
  const nameFields = name.startsWith('-') ? name.split('-') : [];
  const get = (key: string) => properties.get(key) || nameFields[NAME_FIELDS[key]] || '';
  const [points, , dotsPerInch] = get('SIZE').split(/\s+/).map(Number);
  const pixelSize = Math.abs(Math.round(Number(get('PIXEL_SIZE')) || (points * dotsPerInch) / 72));
  if (!(pixelSize >= 1 && pixelSize < 2 ** 15)) throw new Error('it is damaged: it gives no pixel size');

  const family = get('FAMILY_NAME') || name;
  const slant = get('SLANT').toUpperCase();
  const style = slant === 'I' ? 'italic' : slant === 'O' ? 'oblique' : 'normal';
  return {
    index: 0,
    family,
    familyNames: family ? [family] : [],
    fullName: [family, get('WEIGHT_NAME'), style === 'normal' ? '' : style].filter(Boolean).join(' '),
    style,
    weight: WEIGHTS.find(([pattern]) => pattern.test(get('WEIGHT_NAME')))?.[1] ?? 400,
    width: /condensed|narrow/i.test(get('SETWIDTH_NAME')) ? 87.5 : 100,
    axes: [],
    pixelSizes: [pixelSize],
    charset: [get('CHARSET_REGISTRY'), get('CHARSET_ENCODING')].filter(Boolean).join('-') || undefined,
  };
}

export function readBdfFace(bytes: Uint8Array): FaceInfo {
  if (!latin1(bytes.subarray(-4096)).includes('ENDFONT')) {
    throw new Error('it is cut short: it does not end with ENDFONT');
  }
  const properties: Properties = new Map();
  for (const line of latin1(bytes.subarray(0, MAX_BDF_HEADER_BYTES)).split(/[\r\n]+/)) {
    const [key] = line.trim().split(/\s/, 1);
    if (key === 'CHARS') return describe(properties);
    const value = line.trim().slice(key.length).trim();
    properties.set(key, value.replace(/^"|"$/g, '').replaceAll('""', '"'));
  }
  throw new Error('it is damaged: it has no CHARS line');
}

function parsePcfProperties(table: Uint8Array): Properties {
  const view = viewOf(table);
  const isLittleEndian = !(view.getUint32(0, true) & PCF_BIG_ENDIAN);
  const count = view.getUint32(4, isLittleEndian);
  if (count > MAX_PCF_PROPERTIES) throw new Error(`it is damaged: it claims ${count} properties`);
  const strings = table.subarray(8 + Math.ceil((9 * count) / 4) * 4 + 4);
  const stringAt = (offset: number) => {
    const rest = strings.subarray(offset, offset + MAX_PCF_STRING_BYTES);
    return latin1(rest.subarray(0, Math.max(0, rest.indexOf(0))));
  };
  const properties: Properties = new Map();
  for (let at = 8; at < 8 + 9 * count; at += 9) {
    const value = view.getInt32(at + 5, isLittleEndian);
    const isString = view.getUint8(at + 4);
    properties.set(stringAt(view.getUint32(at, isLittleEndian)), isString ? stringAt(value) : `${value}`);
  }
  return properties;
}

export const readPcfFace = (bytes: Uint8Array): FaceInfo =>
  parsing('its header', () => {
    const view = viewOf(bytes);
    const count = view.getUint32(4, true);
    if (count > MAX_PCF_TABLES) throw new Error(`it is damaged: it claims ${count} tables`);
    const tables = new Map<number, Uint8Array>();
    for (let at = 8; at < 8 + 16 * count; at += 16) {
      const length = view.getUint32(at + 8, true);
      const offset = view.getUint32(at + 12, true);
      checkRange(bytes.length, offset, Math.max(0, length - PCF_OVERRUN_BYTES), 'a table');
      tables.set(view.getUint32(at, true), bytes.subarray(offset, offset + length));
    }
    const [properties] = Object.entries(PCF_TABLES).map(([name, type]) => {
      const table = tables.get(type);
      if (!table) throw new Error(`it is damaged: its ${name} table is missing`);
      return table;
    });
    return describe(parsePcfProperties(properties));
  });
