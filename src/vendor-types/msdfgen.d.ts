declare module '@zappar/msdf-generator/msdfgen_wasm.wasm' {
  const bytes: Uint8Array;
  export default bytes;
}

/** The Emscripten module inside `@zappar/msdf-generator`. Its objects live until they are deleted. */
declare module 'msdfgen-module' {
  interface Bytes {
    push_back(byte: number): void;
    get(index: number): number;
    delete(): void;
  }

  interface Font {
    loadFromMemory(file: Bytes): boolean;
    /** RGB, from the top row down. `range` is in px, the translation in ems, and `scale` in px an em. */
    generateMSDFWithOverlapFix(
      codePoint: number,
      width: number,
      height: number,
      range: number,
      translateX: number,
      translateY: number,
      scale: number,
    ): { data: Bytes };
    delete(): void;
  }

  export default function createModule(options: {
    wasmBinary: Uint8Array;
    locateFile(name: string): string;
  }): Promise<{ Font: new () => Font; VectorUnsignedChar: new () => Bytes }>;
}
