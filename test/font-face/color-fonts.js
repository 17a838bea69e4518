/** Writers of colour tables, after the OpenType specification's chapters on COLR, CPAL and sbix. */
import { withTables } from '../support/font-files.js';

const sized = (length) => (value) => {
  const bytes = Buffer.alloc(length);
  bytes.writeUIntBE((Math.round(value) + 256 ** length) % 256 ** length, 0, length);
  return bytes;
};
const [u8, u16, u24, u32] = [1, 2, 3, 4].map(sized);
const f2dot14 = (value) => u16(value * 2 ** 14);

/** A record of fields. One written as `{ to }` is an offset of 24 bits to another record, which follows. */
function record(...fields) {
  let end = fields.reduce((sum, field) => sum + (field.to ? 3 : field.length), 0);
  const head = fields.map((field) => {
    if (!field.to) return field;
    end += field.to.length;
    return u24(end - field.to.length);
  });
  return Buffer.concat([...head, ...fields.flatMap(({ to }) => to ?? [])]);
}

/** As RGBA. */
export const PALETTE = [
  [230, 30, 40, 255],
  [20, 170, 60, 255],
  [30, 60, 220, 255],
  [250, 200, 20, 255],
];
export const [RED, GREEN, BLUE, YELLOW, TEXT_COLOR] = [0, 1, 2, 3, 0xffff];
export const [PAD, REPEAT, REFLECT] = [0, 1, 2];

/** Each stop is `[offset, palette index, alpha]`. */
export const line = (extend, ...stops) =>
  record(
    u8(extend),
    u16(stops.length),
    ...stops.flatMap(([at, color, alpha = 1]) => [f2dot14(at), u16(color), f2dot14(alpha)]),
  );
export const layers = (count, first = 0) => record(u8(1), u8(count), u32(first));
export const solid = (color, alpha = 1) => record(u8(2), u16(color), f2dot14(alpha));
export const linear = (colors, ...points) => record(u8(4), { to: colors }, ...points.map(u16));
export const radial = (colors, ...circles) => record(u8(6), { to: colors }, ...circles.map(u16));
export const sweep = (colors, x, y, ...degrees) =>
  record(u8(8), { to: colors }, u16(x), u16(y), ...degrees.map((angle) => f2dot14(angle / 180 - 1)));
export const clipped = (glyph, paint) => record(u8(10), { to: paint }, u16(glyph));
export const sameAs = (glyph) => record(u8(11), u16(glyph));
export const moved = (paint, x, y) => record(u8(14), { to: paint }, u16(x), u16(y));
export const rotated = (paint, degrees, x, y) =>
  record(u8(26), { to: paint }, f2dot14(degrees / 180), u16(x), u16(y));
export const skewed = (paint, degrees) => record(u8(28), { to: paint }, f2dot14(degrees / 180), f2dot14(0));
export const composite = (source, mode, backdrop) =>
  record(u8(32), { to: source }, u8(mode), { to: backdrop });

/** A count, then for each record its prefix and an offset of 32 bits, and then the records. */
function listOf(records, prefixes = records.map(() => Buffer.alloc(0))) {
  let end = prefixes.reduce((sum, prefix) => sum + prefix.length + 4, 4);
  const heads = records.flatMap((each, i) => {
    end += each.length;
    return [prefixes[i], u32(end - each.length)];
  });
  return Buffer.concat([u32(records.length), ...heads, ...records]);
}

const CPAL = Buffer.concat([
  ...[0, PALETTE.length, 1, PALETTE.length].map(u16),
  u32(14),
  u16(0),
  ...PALETTE.map(([red, green, blue, alpha]) => Buffer.from([blue, green, red, alpha])),
]);

/** A font with COLRv1 paints, given by glyph id. `layerList` holds the paints that `layers` refers to. */
export function withPaints(sfnt, paints, layerList = []) {
  const bases = listOf(Object.values(paints), Object.keys(paints).map(Number).map(u16));
  const header = [u16(1), Buffer.alloc(12), u32(34), u32(34 + bases.length), Buffer.alloc(12)];
  return withTables(sfnt, { COLR: Buffer.concat([...header, bases, listOf(layerList)]), CPAL });
}

/** A font in which one glyph has COLRv0 layers, each `[glyph, palette index]`. */
export function withLayers(sfnt, glyph, stack) {
  const header = [u16(0), u16(1), u32(14), u32(20), u16(stack.length)];
  const COLR = Buffer.concat([...header, ...[glyph, 0, stack.length, ...stack.flat()].map(u16)]);
  return withTables(sfnt, { COLR, CPAL });
}

/** A font with an sbix strike. Its pictures, by glyph id, are `{ x, y, png }`. */
export function withPictures(sfnt, glyphCount, pixelsPerEm, pictures) {
  const records = Array.from({ length: glyphCount }, (_, glyph) => {
    const { x, y, png } = pictures[glyph] ?? {};
    return png ? Buffer.concat([u16(x), u16(y), Buffer.from('png '), png]) : Buffer.alloc(0);
  });
  const offsets = [4 + 4 * (glyphCount + 1)];
  for (const { length } of records) offsets.push(offsets.at(-1) + length);
  const header = [u16(1), u16(1), u32(1), u32(12), u16(pixelsPerEm), u16(72)];
  return withTables(sfnt, { sbix: Buffer.concat([...header, ...offsets.map(u32), ...records]) });
}

/** Every kind of gradient, extension, transform and composite mode, in an em of 2048. `square` and `disc` are glyph ids. */
export function everyPaint(square, disc) {
  const colors = (extend) => line(extend, [0.2, RED], [0.5, YELLOW, 0.6], [0.8, BLUE]);
  const gradients = [PAD, REPEAT, REFLECT].flatMap((extend) => [
    linear(colors(extend), 500, 200, 1400, 900, 200, 1200),
    radial(colors(extend), 800, 500, 100, 1000, 650, 700),
    radial(colors(extend), 500, 300, 100, 1100, 700, 300),
    sweep(colors(extend), 950, 600, 30, 250),
  ]);
  const ramp = clipped(square, gradients[0]);
  const backdrop = clipped(square, linear(line(PAD, [0, GREEN, 0.7], [1, BLUE]), 200, 0, 1700, 0, 200, 999));
  const source = moved(
    clipped(disc, linear(line(PAD, [0, RED], [1, YELLOW, 0.6]), 0, 0, 0, 1300, 999, 0)),
    250,
    250,
  );
  return [
    ...gradients.map((gradient) => clipped(square, gradient)),
    clipped(square, sweep(colors(PAD), 950, 600, 300, 60)),
    clipped(disc, rotated(ramp, 35, 950, 600)),
    skewed(ramp, 12),
    clipped(disc, moved(clipped(disc, solid(TEXT_COLOR, 0.5)), 400, 0)),
    ...Array.from({ length: 28 }, (_, mode) => composite(source, mode, backdrop)),
  ];
}
