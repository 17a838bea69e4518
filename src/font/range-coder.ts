/**
 * An adaptive binary range coder. Each bit is coded under a context, a small integer, which learns how
 * often its bits are 1. docs/asset-format.md has the arithmetic; every value stays below 2^30, so
 * JavaScript engines keep it in a small integer.
 */

const MIN_RANGE = 1 << 22;
/** A context averages over at most this many bits, so that it can follow a change. */
const MEMORY = 120;
/** How many contexts one field of numbers takes. */
export const FIELD_CONTEXTS = 128;

/** Reads bits, or as a `RangeEncoder` writes them: both sides run the same calls. */
export class RangeDecoder {
  protected range = 1;
  protected offset = 0;
  private position = 0;
  /** Per context: the chance of a 1 in 65,536ths less one half, shifted left by 8; then the bits seen. */
  declare private readonly states: Int32Array;
  declare private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array, contexts: number) {
    this.bytes = bytes;
    this.states = new Int32Array(contexts);
  }

  /** Returns the next bit. Only the encoder looks at the second argument. */
  bit(context: number, _bit = 0): number {
    while (this.range < MIN_RANGE) {
      if (this.position >= this.bytes.length) throw new Error('its data ends too soon');
      this.range <<= 8;
      this.offset = (this.offset << 8) | this.bytes[this.position++];
    }
    const state = this.states[context];
    const split = (this.range >> 12) * (((state >> 12) + 2048) | 1);
    const bit = this.offset < split ? 1 : 0;
    if (bit) this.range = split;
    else {
      this.offset -= split;
      this.range -= split;
    }
    const seen = state & 255;
    const step = (((bit ? 32767 : -32768) - (state >> 8)) * 2) / (seen * 2 + 3);
    this.states[context] = state + (step << 8) + (seen < MEMORY ? 1 : 0);
    return bit;
  }

  /** A number from 0 below 2^30 - 1, as an Exp-Golomb code whose bits adapt within their field. */
  unsigned(field: number, value = 0): number {
    const base = field * FIELD_CONTEXTS;
    const code = value + 1;
    const length = 31 - Math.clz32(code);
    let bits = 0;
    while (bits < 29 && this.bit(base + bits, bits < length ? 1 : 0)) bits++;
    let result = 1;
    for (let shift = bits - 1; shift >= 0; shift--) {
      const context = base + (bits < 6 ? 32 + (1 << bits) + result : 96 + shift);
      result = result * 2 + this.bit(context, (code >> shift) & 1);
    }
    return result - 1;
  }

  /** Coded as 0, -1, 1, -2, 2… */
  signed(field: number, value = 0): number {
    const folded = this.unsigned(field, (value << 1) ^ (value >> 31));
    return (folded >> 1) ^ -(folded & 1);
  }
}

function refuse(value: number): never {
  throw new RangeError(`A font holds a number that its file cannot: ${value}`);
}

export class RangeEncoder extends RangeDecoder {
  /** The low end of the range, as one long big-endian number. */
  private readonly low: number[] = [];

  constructor(contexts: number) {
    super(new Uint8Array(0), contexts);
  }

  override bit(context: number, bit = 0): number {
    const { low } = this;
    for (; this.range < MIN_RANGE; this.range <<= 8) low.push(0);
    // An offset at either end of the range makes the decoder take this bit, and learn from it.
    const { range } = this;
    this.offset = bit ? 0 : range - 1;
    super.bit(context);
    for (let carry = bit ? 0 : range - this.range, at = low.length - 1; carry; carry >>= 8, at--) {
      carry += low[at];
      low[at] = carry & 255;
    }
    return bit;
  }

  override unsigned(field: number, value = 0): number {
    if (!Number.isInteger(value) || value < 0 || value >= 2 ** 30 - 1) refuse(value);
    return super.unsigned(field, value);
  }

  override signed(field: number, value = 0): number {
    if (!Number.isInteger(value) || Math.abs(value) >= 2 ** 29) refuse(value);
    return super.signed(field, value);
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.low);
  }
}
