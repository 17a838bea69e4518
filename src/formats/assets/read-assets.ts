import { atlasFileName, MANIFEST_FILE, metricsFileName, parseAssetFile } from '../../font/asset-file.js';
import { decodeFont } from '../../font/font-decoder.js';
import { FontProperties } from '../../font/font-properties.js';
import { unsealManifest } from '../../font/manifest.js';
import { decodeMetrics, type MetricsData } from '../../font/metrics-codec.js';
import type { Font } from '../../font/model.js';
import { FormatError } from '../common/format-error.js';
import { decodeName } from '../common/text-files.js';

export interface AssetFont {
  font: Font;
  properties: FontProperties;
}

type ReadAsset = (name: string) => Uint8Array | undefined;

/** Hands the last argument of an asset file's call to `decode`. Any failure names the file. */
function open<Result>(read: ReadAsset, name: string, decode: (payload: unknown) => Result): Result {
  try {
    const bytes = read(name);
    if (!bytes) throw new Error('there is no such file');
    return decode(parseAssetFile(decodeName(bytes)).at(-1));
  } catch (error) {
    throw new FormatError(name, undefined, (error as Error).message);
  }
}

export const assetIds = (read: ReadAsset) =>
  open(read, MANIFEST_FILE, unsealManifest).fonts.map(({ id }) => id);

export function readAsset(read: ReadAsset, id: string): AssetFont {
  const [metrics, { pageSizes }] = open(read, metricsFileName(id), (data) => {
    return [data as MetricsData, decodeMetrics(data as MetricsData)] as const;
  });
  const atlases = pageSizes.map((_, page) => open(read, atlasFileName(id, page), String));
  try {
    return { font: decodeFont({ metrics, atlases }), properties: FontProperties.fromIDString(id) };
  } catch (error) {
    throw new FormatError(`The atlas of ${id}`, undefined, (error as Error).message);
  }
}

/**
 * The fonts that a manifest lists, from the files of an asset folder or of a build.
 *
 * @example
 * const [{ font, properties }] = readAssets((await buildFonts(spec)).files);
 */
export function readAssets(files: Record<string, Uint8Array>): AssetFont[] {
  const read = (name: string) => files[name];
  return assetIds(read).map((id) => readAsset(read, id));
}
