/** What asset files call, whether a script tag runs them or a loader parses them. */
import { type RegisterName, type Sealed, unseal } from '../font/asset-file.js';
import { openAtlasPage } from '../font/atlas-decoder.js';
import type { FontData } from '../font/font-encoder.js';
import type { FontProperties } from '../font/font-properties.js';
import type { Manifest } from '../font/manifest.js';
import { decodeMetrics, type MetricsData } from '../font/metrics-codec.js';
import { listedFont } from '../font/scalable-id.js';
import { attempt } from './failures.js';
import { changeFont, deferFont, entryOf, type FontId, idOf, propertiesOf } from './store.js';

export const STALE_ATLAS = 'the atlas and the metrics come from different builds';

/** The ids that the asset folder's manifest lists, once it is loaded. */
export const manifest: { ids?: Set<string> } = {};

export const REGISTER: Record<RegisterName, (...args: never[]) => void> = {
  registerMetrics: (id: FontId, data: MetricsData) => changeFont(id, { metrics: decodeMetrics(data) }),

  registerAtlas(id: FontId, base64: string) {
    const page = openAtlasPage(base64);
    const { pages, ready } = entryOf(id);
    // A further page leaves the glyphs already decoded as they are.
    changeFont(id, { ready: pages.has(page.index) ? undefined : ready, pages: pages.set(page.index, page) });
  },

  registerManifest(sealed: Sealed<Manifest>) {
    manifest.ids = new Set(unseal(sealed).fonts.map(({ id }) => idOf(id)));
  },
};

function decodeFontData(data: FontData) {
  const metrics = decodeMetrics(data.metrics);
  const pages = data.atlases.map(openAtlasPage);
  if (pages.some((page) => page.metricsChecksum !== metrics.checksum)) throw new Error(STALE_ATLAS);
  return { metrics, pages: new Map(pages.map((page) => [page.index, page])) };
}

/** Checks the whole font before it touches the store. */
export const registerFont = (data: FontData): FontProperties =>
  attempt(`register ${data?.id}`, () => {
    changeFont(data.id, decodeFontData(data));
    return listedFont(propertiesOf(data.id));
  });

/** For fonts that come inside a script: one that is never used costs no time. */
export const registerFontLazily = (data: FontData) =>
  deferFont(data.id, () => attempt(`register ${data.id}`, () => decodeFontData(data)));
