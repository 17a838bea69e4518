import { PbfReader } from 'pbf';

const GLYPH_FIELDS = [undefined, 'id', 'bitmap', 'width', 'height', 'left', 'top', 'advance'];

function readGlyphField(tag, glyph, pbf) {
  const name = GLYPH_FIELDS[tag];
  if (name === 'bitmap') glyph.bitmap = Buffer.from(pbf.readBytes());
  else glyph[name] = name === 'left' || name === 'top' ? pbf.readSVarint() : pbf.readVarint();
}

function readStackField(tag, stack, pbf) {
  if (tag === 3) stack.glyphs.push(pbf.readMessage(readGlyphField, {}));
  else stack[tag === 1 ? 'name' : 'range'] = pbf.readString();
}

/** `{ name, range, glyphs }` of a MapLibre glyph range. */
export const readRange = (bytes) =>
  new PbfReader(bytes).readFields((_, stack, pbf) => pbf.readMessage(readStackField, stack), { glyphs: [] });
