// dist/portable-brotli.js, which the modules and dist/bitmaptext-font-face.min.js load for their first WOFF2 file.
export { inflatePortably } from '../builder/faces/woff2/portable-brotli.js';
