/** The package's version, put in by scripts/build.js. */
declare const BITMAPTEXT_VERSION: string;
