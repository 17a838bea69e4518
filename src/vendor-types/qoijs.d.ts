declare module 'qoijs/src/encode.js' {
  export default function encode(
    pixels: Uint8Array | Uint8ClampedArray,
    description: { width: number; height: number; channels: 4; colorspace: 0 },
  ): ArrayBuffer;
}
