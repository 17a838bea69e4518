import { viewOf } from '../byte-source.js';

/** Reads WOFF2's numbers one after another. Reading past the end throws a RangeError. */
export class Reader {
  private readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {
    this.view = viewOf(bytes);
  }

  private advance(length: number): number {
    this.at += length;
    return this.at - length;
  }

  uint8(): number {
    return this.view.getUint8(this.at++);
  }

  uint16(): number {
    return this.view.getUint16(this.advance(2));
  }

  int16(): number {
    return this.view.getInt16(this.advance(2));
  }

  uint32(): number {
    return this.view.getUint32(this.advance(4));
  }

  take(length: number): Uint8Array {
    if (this.at + length > this.bytes.length) throw new RangeError('too few bytes');
    return this.bytes.subarray(this.advance(length), this.at);
  }

  /** A `255UInt16`: one byte for the smallest numbers, two up to 761, and else three. */
  smallNumber(): number {
    const first = this.uint8();
    if (first < 253) return first;
    return first === 253 ? this.uint16() : this.uint8() + (first === 255 ? 253 : 506);
  }

  /** A `UIntBase128`: seven bits to a byte, in at most five bytes. */
  base128(): number {
    let value = 0;
    for (let i = 0; i < 5; i++) {
      const byte = this.uint8();
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    throw new RangeError('too long a number');
  }
}
