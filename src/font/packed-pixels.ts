/**
 * The `packed` atlas format: sprite after sprite, each pixel coded under the pixels before it.
 *
 *          a b c
 *      d e f g h i      twelve neighbours make the context of the question
 *      j k l ?          "is there ink here?"
 *
 * A row may instead copy the row above, or the same row of a model: an earlier sprite that looks alike,
 * as `A` does to `Á`.
 */
import type { DrawnSprite, Sprite } from './model.js';
import { FIELD_CONTEXTS, RangeDecoder, RangeEncoder } from './range-coder.js';

const MODEL_FIELD = 0;
const COPY = FIELD_CONTEXTS;
const SAME_AS_ABOVE = COPY + 16;
const INK = 2 * FIELD_CONTEXTS;
const LEVEL = INK + 4096;
const CONTEXTS = LEVEL + 16 * 256;

/** How many of the latest sprites with the same left and width the encoder tries as a model. */
const MODEL_CANDIDATES = 24;

function rowsEqual(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, width: number): boolean {
  for (let x = 0; x < width; x++) if (a[aStart + x] !== b[bStart + x]) return false;
  return true;
}

function codeLevel(coder: RangeDecoder, level: number, left: number, above: number): number {
  const neighbours = ((left >> 6) << 2) | (above >> 6);
  if (above && coder.bit(SAME_AS_ABOVE + neighbours, level === above ? 1 : 0)) return above;
  let node = 1;
  for (let shift = 7; shift >= 0; shift--) {
    node = node * 2 + coder.bit(LEVEL + neighbours * 256 + node, (level >> shift) & 1);
  }
  return node & 255;
}

/** Codes one row's pixels. Decoding fills them in; encoding writes back what was there. */
function codeRow(coder: RangeDecoder, { pixels, width }: DrawnSprite, y: number, isGray: boolean): void {
  // It starts two pixels early, to slide the rows above into the context.
  for (let x = -2, at = y * width - 2, context = 0; x < width; x++, at++) {
    context = (context << 1) & 0b110_111110_110;
    if (y > 1 && x > -2 && x + 1 < width && pixels[at - 2 * width + 1]) context |= 0b001_000000_000;
    if (y && x + 2 < width && pixels[at - width + 2]) context |= 0b000_000001_000;
    if (x > 0 && pixels[at - 1]) context |= 1;
    if (x >= 0 && coder.bit(INK + context, pixels[at] ? 1 : 0)) {
      pixels[at] = isGray
        ? codeLevel(coder, pixels[at], x ? pixels[at - 1] : 0, y ? pixels[at - width] : 0)
        : 255;
    }
  }
}

/** `isCopy` is given only when encoding. */
function codeSprite(
  coder: RangeDecoder,
  sprite: DrawnSprite,
  model: DrawnSprite | undefined,
  isGray: boolean,
  isCopy?: typeof rowsEqual,
): void {
  const { pixels, width, height } = sprite;
  for (let y = 0, lastTwoCopied = 0; y < height; y++) {
    const modelY = model ? y + sprite.top - model.top : -1;
    const fromModel = model && modelY >= 0 && modelY < model.height;
    const source = fromModel ? model.pixels : pixels;
    const sourceStart = (fromModel ? modelY : y - 1) * width;
    const context = COPY + (fromModel ? 4 : 0) + lastTwoCopied;
    const copies =
      sourceStart < 0
        ? 0
        : coder.bit(context, isCopy?.(pixels, y * width, source, sourceStart, width) ? 1 : 0);
    if (copies) for (let x = 0; x < width; x++) pixels[y * width + x] = source[sourceStart + x];
    else codeRow(coder, sprite, y, isGray);
    lastTwoCopied = (lastTwoCopied * 2 + copies) & 3;
  }
}

/** Visits each sprite with those before it that could be its model, latest last. */
function withPeers(sprites: DrawnSprite[], visit: (sprite: DrawnSprite, peers: DrawnSprite[]) => void): void {
  const peersByShape = new Map<number, DrawnSprite[]>();
  for (const sprite of sprites) {
    const shape = sprite.left * 16384 + sprite.width;
    const peers = peersByShape.get(shape) ?? [];
    peersByShape.set(shape, peers);
    visit(sprite, peers);
    peers.push(sprite);
  }
}

/** Gives each sprite its pixels. */
export function decodePacked(bytes: Uint8Array, sprites: Sprite[], isGray: boolean): void {
  const coder = new RangeDecoder(bytes, CONTEXTS);
  withPeers(sprites as DrawnSprite[], (sprite, peers) => {
    sprite.pixels = new Uint8Array(sprite.width * sprite.height);
    codeSprite(coder, sprite, peers[peers.length - coder.unsigned(MODEL_FIELD)], isGray);
  });
}

/** A hash of each row. Two that collide can only mislead the choice of a model. */
function hashRows({ pixels, width, height }: DrawnSprite): number[] {
  const hashes: number[] = [];
  for (let y = 0, at = 0; y < height; y++) {
    let hash = 1;
    for (const end = at + width; at < end; at++) hash = Math.imul(hash ^ pixels[at], 0x01000193);
    hashes.push(hash);
  }
  return hashes;
}

/** How many rows a model, `shift` rows higher, would save, beyond those that repeat the row above anyway. */
function rowsSaved(rows: number[], modelRows: number[], shift: number): number {
  let saved = 0;
  for (let y = Math.max(0, -shift), end = Math.min(rows.length, modelRows.length - shift); y < end; y++) {
    if (rows[y] === modelRows[y + shift]) saved++;
    if (y && rows[y] === rows[y - 1]) saved--;
  }
  return saved;
}

export function encodePacked(sprites: DrawnSprite[], isGray: boolean): Uint8Array {
  const coder = new RangeEncoder(CONTEXTS);
  const rowsOf = new Map<DrawnSprite, number[]>();
  withPeers(sprites, (sprite, peers) => {
    const rows = hashRows(sprite);
    rowsOf.set(sprite, rows);
    let distance = 0;
    for (let back = 1, best = 1; back <= Math.min(peers.length, MODEL_CANDIDATES); back++) {
      const model = peers[peers.length - back];
      const saved = rowsSaved(rows, rowsOf.get(model) as number[], sprite.top - model.top);
      if (saved > best) [best, distance] = [saved, back];
    }
    coder.unsigned(MODEL_FIELD, distance);
    codeSprite(coder, sprite, peers[peers.length - distance], isGray, rowsEqual);
  });
  return coder.finish();
}
