declare module '*/brotli/dec/streams.js' {
  export class BrotliInput {
    constructor(buffer: Uint8Array);
  }
  export class BrotliOutput {
    constructor(buffer: Uint8Array);
    buffer: Uint8Array;
    pos: number;
  }
}

declare module '*/brotli/dec/decode.js' {
  export function BrotliDecompress(input: object, output: object): void;
}
