declare module 'qoijs/src/decode.js' {
  export default function decode(
    buffer: ArrayBufferLike,
    byteOffset: number,
    byteLength: number,
    channels: 4,
  ): { width: number; height: number; data: Uint8Array };
}

declare module 'qoijs/src/encode.js' {
  export default function encode(
    pixels: Uint8Array | Uint8ClampedArray,
    description: { width: number; height: number; channels: 4; colorspace: 0 },
  ): ArrayBuffer;
}
