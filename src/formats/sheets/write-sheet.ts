/** A sheet: every glyph in a cell of one size, with its pen at the same spot, and a JSON index. */
import type { FontProperties } from '../../font/font-properties.js';
import { kerningPairs } from '../../font/kerning.js';
import type { Font, Glyph } from '../../font/model.js';
import { writeJsonRows } from '../common/json-objects.js';
import { encodeUtf8 } from '../common/text-files.js';
import { placeSprite } from '../images/bitmap.js';
import { fileStem } from '../writing/export-names.js';
import type { ExportedFiles, ExportOptions } from '../writing/export-options.js';
import { extentOf } from '../writing/font-extent.js';
import { greatestPage, pageSides } from '../writing/pack-pages.js';
import { blankPage, distanceFieldRecord, pageFile } from '../writing/pages.js';
import { SHEET_FORMAT } from './read-index.js';

/** One order for a font's glyphs, whether it was just baked or read from assets. The glyph without a text is last. */
function byCharacter(a: Glyph, b: Glyph): number {
  if (a.text === b.text) return (a.form ?? 0) - (b.form ?? 0);
  return (
    (a.text.codePointAt(0) ?? Infinity) - (b.text.codePointAt(0) ?? Infinity) || (a.text < b.text ? -1 : 1)
  );
}

export function writeSheet(source: Font, properties: FontProperties, options: ExportOptions): ExportedFiles {
  const { padding = 0, spacing = 0 } = options;
  const glyphs = source.glyphs.toSorted(byCharacter);
  const font = { ...source, glyphs };
  const extent = extentOf(font);
  const [originX, baseline] = [padding - extent.left, padding - extent.top];
  const [cellWidth, cellHeight] = [originX + extent.right + padding, baseline + extent.bottom + padding];
  const [stepX, stepY] = [cellWidth + spacing, cellHeight + spacing];

  const [maxWidth, maxHeight] = options.pageSize ? greatestPage(options) : [Infinity, Infinity];
  const forSquare = Math.max(
    Math.min(16, glyphs.length),
    Math.ceil(Math.sqrt((glyphs.length * stepY) / stepX)),
  );
  const forHeight = Math.ceil(glyphs.length / Math.floor((maxHeight + spacing) / stepY));
  const columns = Math.max(
    1,
    Math.min(Math.max(forSquare, forHeight), Math.floor((maxWidth + spacing) / stepX)),
  );
  const rows = Math.max(1, Math.ceil(glyphs.length / columns));
  const [width, height] = pageSides(columns * stepX - spacing, rows * stepY - spacing, options);
  if (width > maxWidth || height > maxHeight) {
    throw new RangeError(
      `A sheet is one image, and ${glyphs.length} cells of ${cellWidth}×${cellHeight} px do not fit in ${maxWidth}×${maxHeight}; raise the page size`,
    );
  }

  const image = blankPage(width, height, font.line, options);
  const cells = glyphs.map((glyph, i) => {
    const [x, y] = [(i % columns) * stepX, Math.floor(i / columns) * stepY];
    placeSprite(image, glyph, x + originX + glyph.left, y + baseline + glyph.top);
    const { text, advance, form, traits } = glyph;
    return { text, x, y, advance, form: form || undefined, traits: traits || undefined };
  });
  const stem = fileStem(properties, options.name);
  const [imageName, imageBytes] = pageFile(stem, image, options);
  const { ascent, descent, lineGap } = font.line;
  const index = writeJsonRows({
    format: SHEET_FORMAT,
    family: properties.fontFamily,
    style: properties.fontStyle,
    weight: properties.fontWeight,
    size: properties.fontSize * properties.pixelDensity,
    image: imageName,
    columns,
    cellWidth,
    cellHeight,
    originX,
    baseline,
    ascent,
    descent,
    lineHeight: ascent + descent + lineGap,
    distanceField: distanceFieldRecord(options),
    characters: glyphs.map(({ text }) => text),
    glyphs: cells,
    kernings: Array.from(kerningPairs(font), ([first, second, amount]) => ({ first, second, amount })),
  });
  return { [`${stem}.json`]: encodeUtf8(index), [imageName]: imageBytes };
}
