// dist/portable-brotli.js, which dist/bitmaptext-font-face.min.js loads for its first WOFF2 file.
export { inflatePortably } from '../builder/faces/woff2/portable-brotli.js';
