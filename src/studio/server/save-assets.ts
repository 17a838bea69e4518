import * as v from 'valibot';
import { messageOf } from '../../builder/message-of.js';
import { openAtlasPage } from '../../font/atlas-decoder.js';
import { type FontData, fontFiles } from '../../font/font-encoder.js';
import { FontProperties } from '../../font/font-properties.js';
import { decodeMetrics } from '../../font/metrics-codec.js';
import { AssetFolder } from '../../node/build/asset-folder.js';
import { digestOfFiles } from '../../node/build/digests.js';
import type { SavedFont } from '../protocol.js';
import { Refusal } from './http.js';

export const savedFontsSchema = v.pipe(
  v.array(
    v.object({
      data: v.object({ id: v.string(), metrics: v.any(), atlases: v.array(v.string()) }),
      source: v.string(),
      inputs: v.optional(v.pipe(v.string(), v.hexadecimal())),
    }),
  ),
  v.nonEmpty(),
);

function checkFont({ id, metrics, atlases }: FontData): void {
  try {
    FontProperties.fromIDString(id);
    const { checksum, pageSizes } = decodeMetrics(metrics);
    const isWhole =
      atlases.length === pageSizes.length &&
      atlases.every((page) => openAtlasPage(page).metricsChecksum === checksum);
    if (!isWhole) throw new Error('its atlas does not match its metrics');
  } catch (error) {
    throw new Refusal(400, `Cannot save the font ${id}: ${messageOf(error)}`);
  }
}

/** The page sends fonts and not files, so nothing but a font's assets, under their own names, can be written. */
export function saveAssets(directory: string, fonts: SavedFont[]): void {
  for (const { data } of fonts) checkFont(data);
  const folder = new AssetFolder(directory);
  try {
    for (const { data, source, inputs } of fonts) {
      const files = fontFiles(data);
      // Only a font that can be built again has digests. An imported one has none.
      folder.put({ id: data.id, source, inputs, outputs: inputs && digestOfFiles(files) }, files);
    }
  } finally {
    if (folder.hasUnsavedChanges) folder.saveManifest();
  }
}
