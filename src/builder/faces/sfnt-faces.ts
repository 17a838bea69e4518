/** Names, weight, style and axes from an sfnt's `name`, `OS/2`, `head` and `fvar` tables. */
import type { FontStyle } from '../../font/font-properties.js';
import { type ByteSource, tagAt } from './byte-source.js';
import type { Axis, FaceInfo } from './face-info.js';
import { weightInName, withoutWeightName } from './face-names.js';
import { hasOutlines, parseTable, readTables, type Tables } from './sfnt-tables.js';

const NAME_IDS = {
  family: 1,
  subfamily: 2,
  full: 4,
  postScript: 6,
  typographicFamily: 16,
  typographicSubfamily: 17,
};
const WANTED_NAME_IDS = new Set(Object.values(NAME_IDS));
const MAX_NAME_BYTES = 512;
const MAX_NAMES_OF_A_KIND = 64;
const MAX_AXES = 64;
const PLATFORM_MACINTOSH = 1;
const LANGUAGE_US_ENGLISH = 0x409;
/** Percentages, by `usWidthClass` from 1. */
const WIDTHS = [50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200];

/** The names of each kind, English first. */
function parseNames(table: DataView): Map<number, string[]> {
  const names = new Map<number, string[]>();
  const count = table.getUint16(2);
  for (let at = 6; at < 6 + 12 * count && at + 12 <= table.byteLength; at += 12) {
    const id = table.getUint16(at + 6);
    const length = table.getUint16(at + 8);
    const start = table.getUint16(4) + table.getUint16(at + 10);
    if (!WANTED_NAME_IDS.has(id) || length > MAX_NAME_BYTES || start + length > table.byteLength) continue;
    const list = names.get(id) ?? [];
    if (list.length === MAX_NAMES_OF_A_KIND) continue;

    const step = table.getUint16(at) === PLATFORM_MACINTOSH ? 1 : 2;
    let name = '';
    for (let i = start; i + step <= start + length; i += step) {
      const unit = step === 1 ? table.getUint8(i) : table.getUint16(i);
      if (unit >= 0x20) name += String.fromCharCode(unit);
    }
    name = name.trim();
    // Macintosh names are in legacy encodings, which agree only on ASCII.
    if (!name || (step === 1 && /[^ -~]/.test(name))) continue;
    names.set(id, table.getUint16(at + 4) === LANGUAGE_US_ENGLISH ? [name, ...list] : [...list, name]);
  }
  return names;
}

function parseAxes(table: DataView): Axis[] {
  const count = table.getUint16(8);
  if (count > MAX_AXES) throw new Error(`it is damaged: it claims ${count} axes`);
  const fixed = (at: number) => Math.round((table.getInt32(at) / 65536) * 1000) / 1000;
  return Array.from({ length: count }, (_, i) => {
    const at = table.getUint16(4) + i * table.getUint16(10);
    return { tag: tagAt(table, at), min: fixed(at + 4), default: fixed(at + 8), max: fixed(at + 12) };
  });
}

function parseStrikeSizes(table: DataView): number[] {
  const sizes = new Set<number>();
  for (let i = 0; i < table.getUint32(4); i++) sizes.add(table.getUint8(8 + 48 * i + 45));
  return [...sizes].sort((a, b) => a - b);
}

function describe(source: ByteSource, tables: Tables, index: number): FaceInfo {
  const parse = <T>(tag: string, parser: (table: DataView) => T) => parseTable(source, tables, tag, parser);
  const names = parse('name', parseNames);
  const named = (id: number) => names?.get(id) ?? [];
  const macStyle = parse('head', (table) => table.getUint16(44)) ?? 0;
  const os2 = parse('OS/2', (table) => ({
    weight: table.getUint16(4),
    width: table.getUint16(6),
    selection: table.getUint16(62),
  }));

  const selection = os2?.selection ?? 0;
  const [subfamily = ''] = named(NAME_IDS.subfamily);
  let style: FontStyle = selection & 1 || macStyle & 2 || /italic/i.test(subfamily) ? 'italic' : 'normal';
  if (selection & 0x200 || /oblique/i.test(subfamily)) style = 'oblique';
  // Some old fonts count weights from 1 to 9, and some bold ones leave theirs at 400.
  let weight = os2?.weight || 400;
  if (weight < 10) weight *= 100;
  if (weight === 400 && (selection & 0x20 || macStyle & 1)) weight = 700;

  const familyNames = [...new Set([...named(NAME_IDS.typographicFamily), ...named(NAME_IDS.family)])];
  const [familyInFile = ''] = familyNames;
  // A variable font, and each font cut from it, may be named for its default weight: Montserrat Thin Bold.
  const family = tables.has('STAT') ? withoutWeightName(familyInFile) : familyInFile;
  const [fullName = `${family} ${subfamily}`.trim()] = named(NAME_IDS.full);
  // Windows once emboldened weights under 250, so Thin and ExtraLight fonts claim 250 or 275.
  if (weight >= 250 && weight < 300) {
    weight = weightInName(named(NAME_IDS.typographicSubfamily)[0] ?? fullName) ?? weight;
  }
  return {
    index,
    family,
    familyNames,
    fullName,
    postScriptName: named(NAME_IDS.postScript)[0],
    style,
    weight,
    width: WIDTHS[(os2?.width ?? 0) - 1] ?? 100,
    axes: parse('fvar', parseAxes) ?? [],
    pixelSizes: (hasOutlines(tables) ? undefined : parse('EBLC', parseStrikeSizes)) ?? [],
    ...(tables.has('SVG ') && !tables.has('COLR') && { hasOnlySvgColor: true }),
  };
}

/** Reads only the directory and four small tables of each face. */
export const readSfntFaces = (source: ByteSource): FaceInfo[] =>
  readTables(source).map((tables, index) => describe(source, tables, index));
