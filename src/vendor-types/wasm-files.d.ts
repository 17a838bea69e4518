/** Bytes where the build inlines the file, and a compiled module where an edge runtime imports it. */
declare module '*.wasm' {
  const contents: object;
  export default contents;
}
