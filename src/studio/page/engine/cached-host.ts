import { createPageHost, type PageHost } from '../../../browser/build/page-host.js';
import { notGiven } from '../../protocol.js';
import { type BuildTask, idsOf } from './engine.js';

let last: { key: string; host: PageHost } | undefined;

/** While the spec's files stay the same so does the host, with its faces open and its kerning measured. */
export function hostFor(
  { spec, files }: Pick<BuildTask, 'spec' | 'files'>,
  bundledDirectory?: string,
): PageHost {
  const key = JSON.stringify([spec.fonts, idsOf(files)]);
  if (last?.key === key) return last.host;
  async function readFile(path: string) {
    if (!Object.hasOwn(files, path)) throw notGiven(path);
    return new Uint8Array(await files[path].blob.arrayBuffer());
  }
  last?.host.rasterizer.close();
  last = {
    key,
    host: createPageHost(
      { readFile, paths: Object.keys(files) },
      bundledDirectory ? new URL(bundledDirectory) : undefined,
    ),
  };
  return last.host;
}
