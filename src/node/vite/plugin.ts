/** Builds a spec's fonts for Vite, and serves them as the module `virtual:bitmaptext`. */
import { join, relative, resolve } from 'node:path';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { messageOf } from '../../builder/message-of.js';
import { normalizeSpec } from '../../builder/spec/normalize-spec.js';
import type { GivenSpec } from '../../builder/spec/spec-types.js';
import { checkChoice } from '../../font/checks.js';
import { type BuildOptions, buildFonts } from '../build/build-fonts.js';
import { moduleFileName } from '../build/extras.js';
import { indexCode, shortDigestOf } from '../build/module-index.js';
import { pathOf } from '../build/path-of.js';
import { readSpecFile } from '../build/spec-file.js';
import { InputWatch } from '../build/watch-inputs.js';

export interface PluginOptions extends Pick<BuildOptions, 'jobs' | 'rasterizer'> {
  /** A spec, or its file from Vite's root. The default is `fonts.json`. */
  spec?: GivenSpec | string | URL;
}

const OPTION_NAMES = ['spec', 'jobs', 'rasterizer'] satisfies (keyof PluginOptions)[];
const INDEX = 'virtual:bitmaptext';
/** By Rollup's convention, other plugins leave an id alone that starts with this. */
const PRIVATE = '\0';

/** What the index imports for a font. Bundlers name a chunk after it, so it is short and fit for any file system. */
const specifierOf = (id: string) => `${INDEX}/font-${shortDigestOf(id).slice(0, 12)}`;

/** Code by specifier, or else why there is none. */
type Modules = Map<string, string> | Error;

/**
 * @example
 * export default defineConfig({ plugins: [bitmaptext({ spec: 'fonts.json' })] });
 */
export function bitmaptext(options: PluginOptions = {}): Plugin {
  for (const name of Object.keys(options)) checkChoice('option', name, OPTION_NAMES);
  const { spec = 'fonts.json', ...buildOptions } = options;
  let config: ResolvedConfig;
  let modules: Promise<Modules>;

  async function build(inputs: InputWatch, signal?: AbortSignal): Promise<Modules> {
    const { root, cacheDir, logger } = config;
    const path =
      typeof spec === 'string' || spec instanceof URL ? resolve(root, pathOf('spec', spec)) : undefined;
    try {
      if (path) inputs.add([path]);
      await inputs.addSpec(
        path ? await readSpecFile(path) : { spec: normalizeSpec(spec), baseDirectory: root },
      );
      const { fonts, files, notices } = await buildFonts(path ?? spec, {
        ...buildOptions,
        baseDirectory: path ? undefined : root,
        // It outlives the server, so the next start finds the fonts built.
        outDirectory: join(cacheDir, `bitmaptext-${shortDigestOf(relative(root, path ?? root))}`),
        module: true,
        prune: true,
        signal,
      });
      for (const notice of notices) logger.warn(`bitmaptext: ${notice}`);
      const built = fonts.filter(({ isUnchanged }) => !isUnchanged).length;
      if (built) logger.info(`bitmaptext: built ${built} ${built === 1 ? 'font' : 'fonts'}`);

      const codeOf = (id: string) => Buffer.from(files[moduleFileName(id)]).toString();
      const byFont = fonts.map(({ id }) => [specifierOf(id), codeOf(id)] as const);
      return new Map(byFont).set(INDEX, indexCode(fonts.map(({ id }) => [id, specifierOf(id)])));
    } catch (error) {
      // The mistake is in the user's files, so our stack would only hide it.
      return Object.assign(new Error(messageOf(error)), { stack: '' });
    }
  }

  /** Ends when the signal aborts. A page that reloads waits in `load` for the build, and so learns of its error. */
  async function watch({ moduleGraph, ws }: ViteDevServer, signal: AbortSignal): Promise<void> {
    for (let isFirst = true; ; isFirst = false) {
      const inputs = new InputWatch();
      modules = build(inputs, signal);
      for (const [id, node] of moduleGraph.idToModuleMap) {
        if (id.startsWith(PRIVATE + INDEX)) moduleGraph.invalidateModule(node);
      }
      if (!isFirst) ws.send({ type: 'full-reload' });
      const result = await modules;
      if (signal.aborted) return;
      if (result instanceof Error) config.logger.error(`bitmaptext: ${result.message}`);
      if (config.server.watch === null || !(await inputs.nextChange(signal).catch(() => undefined))) return;
    }
  }

  return {
    name: 'bitmaptext',
    configResolved(resolved) {
      config = resolved;
    },
    configureServer(server) {
      const stop = new AbortController();
      // Vite has no hook for the end of one server, and a restart runs two at once.
      const { close } = server;
      server.close = () => {
        stop.abort();
        return close();
      };
      watch(server, stop.signal);
    },
    async buildStart() {
      if (config.command !== 'build') return;
      const inputs = new InputWatch();
      modules = build(inputs);
      const result = await modules;
      for (const path of inputs.existingPaths()) this.addWatchFile(path);
      if (result instanceof Error) throw result;
    },
    resolveId: (id) => (id === INDEX || id.startsWith(`${INDEX}/`) ? PRIVATE + id : undefined),
    async load(id) {
      if (!id.startsWith(PRIVATE + INDEX)) return undefined;
      const result = await modules;
      if (result instanceof Error) return this.error({ message: result.message, stack: '' });
      return result.get(id.slice(PRIVATE.length));
    },
  };
}
