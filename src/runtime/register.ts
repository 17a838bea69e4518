/** What asset files call, whether a script tag runs them or a loader parses them. */
import { openAtlasPage } from '../font/atlas-decoder.js';
import type { FontData } from '../font/font-encoder.js';
import type { FontProperties } from '../font/font-properties.js';
import { unsealManifest } from '../font/manifest.js';
import { decodeMetrics, type MetricsData } from '../font/metrics-codec.js';
import { type FontId, propertiesOf, putMetrics, putPage, unloadFont } from './store.js';

/** The fonts that the asset folder's manifest lists, once it is loaded. */
export const manifest: { fonts?: FontProperties[] } = {};

export const registerMetrics = (id: FontId, data: MetricsData) => putMetrics(id, decodeMetrics(data));

export const registerAtlas = (id: FontId, base64: string) => putPage(id, openAtlasPage(base64));

export function registerManifest(sealed: unknown): void {
  manifest.fonts = unsealManifest(sealed).fonts.map(({ id }) => propertiesOf(id));
}

/** Checks the whole font before it touches the store. */
export function registerFont({ id, metrics, atlases }: FontData): FontProperties {
  const properties = propertiesOf(id);
  const font = decodeMetrics(metrics);
  const pages = atlases.map(openAtlasPage);
  if (pages.some((page) => page.metricsChecksum !== font.checksum)) throw new Error(STALE_ATLAS);
  unloadFont(properties);
  putMetrics(properties, font);
  for (const page of pages) putPage(properties, page);
  return properties;
}

export const STALE_ATLAS = 'the atlas and the metrics come from different builds';
