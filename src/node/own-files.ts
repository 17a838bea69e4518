/**
 * The package's own files and dependencies, found at run time. An app's bundler would try to bundle whatever
 * `createRequire(import.meta.url)` or `new URL(name, import.meta.url)` names, native code too, so neither is written so.
 */
import nodeModule from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** A bundle in CommonJS has no `import.meta`. */
const moduleUrl = () => import.meta.url ?? pathToFileURL(__filename).href;

const ownRequire = () => nodeModule.createRequire(moduleUrl());

/** The path of a file in `dist/`. */
export const pathInDist = (name: string) => fileURLToPath(new URL(name, moduleUrl()));

/** The path of a dependency's file, such as `harfbuzzjs/dist/harfbuzz.wasm`. */
export const pathInDependency = (specifier: string) => ownRequire().resolve(specifier);

export const requireDependency = (name: string): unknown => ownRequire()(name);
