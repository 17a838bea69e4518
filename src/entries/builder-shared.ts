// What `bitmaptext/builder` exports on every platform.
export type { DeclaredFace } from '../builder/build-host.js';
export { BuildError, type BuildResult, type BuiltFont } from '../builder/build-report.js';
export type { CharactersItem } from '../builder/characters-spec.js';
export type { Correction, Fill, InnerShadow } from '../builder/font-job.js';
export type { FontFailure } from '../builder/plan.js';
export { parseSpec } from '../builder/spec/parse-spec.js';
export { SpecError } from '../builder/spec/spec-error.js';
export type { FontSet, FontSetSpec, GivenSpec, NormalSpec, SetOptions } from '../builder/spec/spec-types.js';
