// `bitmaptext/builder` in a page or a worker.
export { type BuildOptions, buildFonts } from '../browser/build/build-fonts.js';
export { BuildError, type BuildResult, type BuiltFont } from '../builder/build-report.js';
export { parseSpec } from '../builder/spec/parse-spec.js';
export { SpecError } from '../builder/spec/spec-error.js';
export type { FontSet, FontSetSpec, SetOptions } from '../builder/spec/spec-types.js';
