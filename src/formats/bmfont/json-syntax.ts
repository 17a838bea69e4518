/**
 * BMFont as JSON has no standard. The common shape is `{ info, common, pages, chars, kernings }`; Glyph Designer
 * puts everything at the top; and converters from XML wrap it, as in `{ font: { chars: { char: [] } } }`.
 */
import { jsonObjects } from '../common/json-objects.js';
import type { ReadRecord } from './records.js';

export function* parseJson(text: string, file: string): Generator<ReadRecord> {
  for (const { path, attributes: values, lists, place } of jsonObjects(text, file)) {
    const record = (tag: string, attributes = values) => ({ tag, attributes, place });
    const [outer, inner] = path[0] === 'font' ? path.slice(1) : path;
    for (const [key, list] of lists) values.set(key, list.join());

    if (outer === undefined) {
      if (values.has('lineheight')) yield* [record('info'), record('common')];
      if (values.has('file')) yield record('page');
      for (const [id, page] of (lists.get('pages') ?? []).entries()) {
        yield record('page', new Map(Object.entries({ id, file: page })));
      }
    } else if (outer === 'atlas' && values.has('distancerange')) {
      // msdf-atlas-gen's own JSON, so that it too is refused by name.
      yield record('distancefield', values.set('fieldtype', values.get('type') ?? 'sdf'));
    } else if (/^(char|kerning|page)s?$/.test(outer)) {
      const isWrapper = values.has('count') || !values.size || values.has(outer.slice(0, -1));
      if (inner === undefined && isWrapper) continue;
      if (/^\d+$/.test(inner) && !values.has('id')) values.set('id', inner);
      if (path.length <= (path[0] === 'font' ? 3 : 2)) yield record(outer.replace(/s$/, ''));
    } else if (inner === undefined) {
      yield record(outer);
    }
  }
}
