import type { BuildControls, BuildResult } from '../../builder/build-report.js';
import { buildWithHost } from '../../builder/build-with-host.js';
import { parseSpecFile } from '../../builder/spec/spec-encoding.js';
import type { GivenSpec } from '../../builder/spec/spec-types.js';
import { checkChoice } from '../../font/checks.js';
import { fetchBytes } from './fetch-bytes.js';
import { createPageHost, type PageRasterizerName } from './page-host.js';

export interface BuildOptions extends BuildControls {
  /** The address that the spec's paths start from. By default the spec's own, or else the page's. */
  baseDirectory?: string | URL;
  /** Files at hand, by their path in the spec. They are not fetched, and make up the folders and packages that it names. */
  files?: Record<string, Blob | BufferSource>;
  /** Where the package's `dist/fonts/` is served, for an app that bundles this module. */
  bundledDirectory?: string | URL;
  /** `browser` by default. `portable` gives the bytes that it gives in Node, as scalable fonts always do. */
  rasterizer?: PageRasterizerName;
  signal?: AbortSignal;
}

/** In a constant, as bundlers take `new URL(…, import.meta.url)` for a file to copy. A classic script has none. */
const MODULE_URL: string | undefined = import.meta.url;

const pageAddress = () => globalThis.document?.baseURI ?? location.href;
const folderAt = (address: string | URL) => new URL(`${address}`.replace(/([^/])$/, '$1/'), pageAddress());

/** Lets the page paint and take input. A timer would be slowed in a hidden tab. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/**
 * Builds the fonts of a spec. The spec is an object, or the address of a file.
 * Rejects with a `SpecError` before anything is built, or with a `BuildError` once the others are.
 *
 * @example
 * const { files, notices } = await buildFonts(spec, { files: { 'MySans.ttf': input.files[0] } });
 */
export async function buildFonts(
  spec: GivenSpec | string | URL,
  options: BuildOptions = {},
): Promise<BuildResult> {
  const { baseDirectory, files = {}, bundledDirectory, onProgress, signal } = options;
  if ((options as { outDirectory?: unknown }).outDirectory != null) {
    throw new TypeError('A page cannot write to an outDirectory; take the bytes from the result\'s "files"');
  }
  const rasterizer = checkChoice('rasterizer', options.rasterizer ?? 'browser', [
    'browser',
    'portable',
  ] as const);
  const specUrl = typeof spec === 'string' || spec instanceof URL ? new URL(spec, pageAddress()) : undefined;
  const base = baseDirectory == null ? (specUrl ?? pageAddress()) : folderAt(baseDirectory);
  const readFile = async (path: string) =>
    Object.hasOwn(files, path)
      ? new Uint8Array(await new Blob([files[path]]).arrayBuffer())
      : fetchBytes(new URL(path.replace(/[%#?]/g, encodeURIComponent), base), signal);

  const host = createPageHost(
    { readFile, paths: Object.keys(files) },
    folderAt(bundledDirectory ?? new URL('fonts/', MODULE_URL ?? pageAddress())),
  );
  try {
    const read = specUrl ? parseSpecFile(await fetchBytes(specUrl, signal)) : { spec, notices: [] };
    const result = await buildWithHost(
      read.spec,
      { ...host, rasterizer: host.rasterizerNamed(rasterizer) },
      {
        signal,
        onProgress: (...progress) => Promise.all([onProgress?.(...progress), nextTask()]),
      },
    );
    return { ...result, notices: [...read.notices, ...result.notices] };
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    await host.rasterizer.close();
  }
}
