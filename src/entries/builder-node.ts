// `bitmaptext/builder` in Node.
export { BuildError, type BuildResult, type BuiltFont } from '../builder/build-report.js';
export { parseSpec } from '../builder/spec/parse-spec.js';
export { SpecError } from '../builder/spec/spec-error.js';
export type { FontSet, FontSetSpec, SetOptions } from '../builder/spec/spec-types.js';
export { type BuildOptions, buildFonts } from '../node/build/build-fonts.js';
