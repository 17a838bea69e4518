/** The reports of `inspect`, for people. */
import { plural } from '../builder/missing-notice.js';
import type { AssetReport } from '../node/inspect/asset-report.js';
import type { Coverage } from '../node/inspect/coverage.js';
import type { FaceReport, FontFileReport } from '../node/inspect/font-file-report.js';
import { formatBytes } from './output.js';

const MAX_SCRIPTS_SHOWN = 8;

function table(rows: (string | number)[][], indent = ''): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((max, row) => Math.max(max, `${row[column]}`.length), 0),
  );
  return rows.map(
    (row) =>
      indent +
      row
        .map((cell, column) => `${cell}`.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
  );
}

function charactersText({ characterCount, scripts }: Coverage): string {
  const counts = Object.entries(scripts).map(([script, count]) => `${script} ${count}`);
  const more = counts.length > MAX_SCRIPTS_SHOWN ? ', …' : '';
  return `${characterCount}${counts.length ? ` (${counts.slice(0, MAX_SCRIPTS_SHOWN).join(', ')}${more})` : ''}`;
}

function faceLines(face: FaceReport): string[] {
  const rows = [
    ['family', face.familyNames.join(', ')],
    ['style', `${face.style}, weight ${face.weight}, width ${face.width}%`],
    ['glyphs', face.glyphKind],
    ['sizes', face.pixelSizes.map((size) => `${size} px`).join(', ')],
    ['encoding', face.charset ?? ''],
    ['axes', face.axes.map((axis) => `${axis.tag} ${axis.min} to ${axis.max} (${axis.default})`).join(', ')],
    ['characters', charactersText(face)],
    ['kerning', face.hasKerning ? 'yes' : 'no'],
    ['features', face.features.join(' ')],
  ];
  return [
    '',
    `Face ${face.index}: ${face.fullName}`,
    ...table(
      rows.filter(([, value]) => value),
      '  ',
    ),
  ];
}

export function fontFileLines({ path, format, wrappers, bytes, faces }: FontFileReport): string[] {
  const kind = [format, ...wrappers.toReversed()].join(' in ');
  return [
    `${path}: ${kind}, ${formatBytes(bytes)}, ${plural(faces.length, 'face')}`,
    ...faces.flatMap(faceLines),
  ];
}

export function assetLines({ path, fonts, bytes }: AssetReport): string[] {
  const heading = `${path}: ${plural(fonts.length, 'font')}, ${formatBytes(bytes)}`;
  const faceOf = (font: (typeof fonts)[number]) => `${font.family}\0${font.style}\0${font.weight}`;
  const rankOf = (value: number | 'any') => (value === 'any' ? 0 : value);
  const rows = fonts
    .toSorted(
      (a, b) =>
        Number(faceOf(a) > faceOf(b)) - Number(faceOf(a) < faceOf(b)) ||
        rankOf(a.density) - rankOf(b.density) ||
        rankOf(a.size) - rankOf(b.size),
    )
    .map((font) => [
      font.family,
      font.style,
      font.weight,
      font.size,
      font.density,
      font.glyphCount,
      font.pixels,
      formatBytes(font.bytes),
      font.source,
    ]);
  const header = ['family', 'style', 'weight', 'size', 'density', 'glyphs', 'pixels', 'bytes', 'source'];
  return rows.length ? [heading, '', ...table([header, ...rows])] : [heading];
}
