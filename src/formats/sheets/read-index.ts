/** Reads our own `sheet` export back, by its JSON index. */
import type { FontStyle, FontWeight } from '../../font/font-properties.js';
import type { KerningPair } from '../../font/kerning.js';
import { MAX_CLUSTER_LENGTH, MAX_GLYPH_SIDE, MAX_GLYPHS } from '../../font/limits.js';
import { completeLineMetrics } from '../../font/line-metrics.js';
import { STANDS_ALONE } from '../../font/model.js';
import { parseLineComment } from '../common/image-comments.js';
import { jsonObjects } from '../common/json-objects.js';
import { decodeDescriptor } from '../common/text-files.js';
import { distanceFieldProblem } from '../distance-fields/refusal.js';
import { Attributes } from '../reading/attributes.js';
import { cutSprites } from '../reading/cut-sprites.js';
import { finishImport, type ImportedFont, type ReadOptions } from '../reading/imported-font.js';
import { glyphAreaCounter, readPages } from '../reading/page-files.js';

export const SHEET_FORMAT = 'bitmaptext-sheet';
/** Every bit of `Glyph.traits` set. */
const MAX_TRAITS = 2 * STANDS_ALONE - 1;

export const isSheetIndex = (bytes: Uint8Array) =>
  new RegExp(`"format"\\s*:\\s*"${SHEET_FORMAT}"`).test(decodeDescriptor(bytes));

export async function readSheetIndex(bytes: Uint8Array, options: ReadOptions): Promise<ImportedFont> {
  const { file, readBeside } = options;
  const objects = [...jsonObjects(decodeDescriptor(bytes), file)];
  const listed = (key: string) =>
    objects.filter(({ path }) => path.join() === key).map((object) => new Attributes(object, file));
  const index = new Attributes(objects[objects.length - 1], file);
  const [field] = listed('distancefield');
  if (field) throw field.error(distanceFieldProblem(field.text('fieldType')));
  const entries = listed('glyphs');
  if (!entries.length || entries.length >= MAX_GLYPHS) {
    throw index.error(`it has ${entries.length} glyphs; a sheet has from 1 to ${MAX_GLYPHS - 1}`);
  }
  const [width, height] = ['cellWidth', 'cellHeight'].map((name) => index.whole(name, 1, MAX_GLYPH_SIDE));
  const [originX, baseline, ascent, descent, lineHeight] = [
    'originX',
    'baseline',
    'ascent',
    'descent',
    'lineHeight',
  ].map((name) => index.whole(name));
  const notices: string[] = [];
  const page = { name: index.text('image'), place: index.place };
  const [image] = await readPages([page], file, readBeside, notices);

  const countArea = glyphAreaCounter([image], file);
  const seen = new Set<string>();
  const cells = entries.map((entry) => {
    const text = entry.text('text');
    const form = entry.whole('form', 0, 3, 0);
    if ([...text].length > MAX_CLUSTER_LENGTH)
      throw entry.error(`text is over ${MAX_CLUSTER_LENGTH} characters long`);
    if (seen.has(form + text)) throw entry.error('an earlier glyph has the same text and form');
    seen.add(form + text);
    countArea(width * height, entry.place);
    const [x, y] = [entry.whole('x', 0, image.width - width), entry.whole('y', 0, image.height - height)];
    return { text, form, image, x, y, width, height, left: -originX, top: -baseline };
  });
  const glyphs = cutSprites(cells, options, false).map((sprite, i) => {
    const { text, form } = cells[i];
    return {
      ...sprite,
      text,
      form,
      advance: entries[i].number('advance'),
      traits: entries[i].whole('traits', 0, MAX_TRAITS, 0),
    };
  });
  const pairs = listed('kernings').map((pair): KerningPair => {
    return [
      pair.whole('first', 0, glyphs.length - 1),
      pair.whole('second', 0, glyphs.length - 1),
      pair.number('amount'),
    ];
  });

  const lineGap = lineHeight - ascent - descent;
  const line = {
    ...(parseLineComment(image.comment) ?? completeLineMetrics({ ascent, descent })),
    ascent,
    descent,
    lineGap,
  };
  const style = /^(italic|oblique)$/.exec(index.text('style'))?.[0] as FontStyle | undefined;
  const weight = /^(bold|bolder|lighter|\d+(\.\d+)?)$/.exec(index.text('weight'))?.[0] as
    | FontWeight
    | undefined;
  const size = index.number('size', 0);
  return finishImport(
    {
      file,
      family: index.text('family'),
      size,
      style,
      weight,
      line,
      linePlace: index.place,
      glyphs,
      pairs,
      notices,
    },
    options,
  );
}
