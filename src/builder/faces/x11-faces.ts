/** The properties of X11's bitmap fonts: BDF, which is text, and PCF, its compiled form. */
import { bytesToBinary } from '../../font/asset-file.js';
import type { FaceInfo } from './face-info.js';
import { readPcfProperties, readPcfTables } from './pcf-tables.js';
import { type Codes, doubtOfCharset, readCodes } from './x11-charsets.js';

type Properties = Map<string, string>;

const MAX_BDF_HEADER_BYTES = 2 ** 18;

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

const DESCRIPTIONS = ['FONT', 'FAMILY_NAME', 'FACE_NAME', 'FULL_NAME', 'ADD_STYLE_NAME', 'COMMENT'];

/** To X11, `Medium` is the normal weight. */
const WEIGHTS: [RegExp, number][] = [
  [/thin/i, 100],
  [/light/i, 300],
  [/demi|semi/i, 600],
  [/bold/i, 700],
  [/black|heavy/i, 900],
];

function describe(properties: Properties, codes: Codes): FaceInfo {
  const name = properties.get('FONT') ?? '';
  const nameFields = name.startsWith('-') ? name.split('-') : [];
  const get = (key: string) => properties.get(key) || nameFields[NAME_FIELDS[key]] || '';
  const [points, , dotsPerInch] = get('SIZE').split(/\s+/).map(Number);
  const pixelSize = Math.abs(Math.round(Number(get('PIXEL_SIZE')) || (points * dotsPerInch) / 72));
  if (!(pixelSize >= 1 && pixelSize < 2 ** 15)) throw new Error('it gives no PIXEL_SIZE');

  const family = get('FAMILY_NAME') || name;
  const slant = get('SLANT').toUpperCase();
  const style = slant === 'I' ? 'italic' : slant === 'O' ? 'oblique' : 'normal';
  const charset = [get('CHARSET_REGISTRY'), get('CHARSET_ENCODING')].filter(Boolean).join('-');
  const charsetInName = nameFields.slice(NAME_FIELDS.CHARSET_REGISTRY).filter(Boolean).join('-');
  const description = DESCRIPTIONS.map(get).join(' ');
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
    charset: charset || undefined,
    encodingDoubt: doubtOfCharset(charset, charsetInName, description, codes),
  };
}

export function readBdfFace(bytes: Uint8Array): FaceInfo {
  if (!bytesToBinary(bytes.subarray(-4096)).includes('ENDFONT')) {
    throw new Error('it is cut short: it does not end with ENDFONT');
  }
  const properties: Properties = new Map();
  for (const line of bytesToBinary(bytes.subarray(0, MAX_BDF_HEADER_BYTES)).split(/[\r\n]+/)) {
    const [key] = line.trim().split(/\s/, 1);
    if (key === 'CHARS') return describe(properties, readCodes(bytes, 'bdf'));
    const value = line.trim().slice(key.length).trim();
    const earlier = key === 'COMMENT' ? `${properties.get(key) ?? ''} ` : '';
    properties.set(key, earlier + value.replace(/^"|"$/g, '').replaceAll('""', '"'));
  }
  throw new Error('it is damaged: it has no CHARS line');
}

export function readPcfFace(bytes: Uint8Array): FaceInfo {
  const properties = readPcfProperties(readPcfTables(bytes));
  return describe(new Map([...properties].map(([key, value]) => [key, `${value}`])), readCodes(bytes, 'pcf'));
}
