/** What asset files call, whether a script tag runs them or a loader parses them. */
import { type RegisterName, type Sealed, unseal } from '../font/asset-file.js';
import { openAtlasPage } from '../font/atlas-decoder.js';
import type { FontData } from '../font/font-encoder.js';
import type { FontProperties } from '../font/font-properties.js';
import type { Manifest } from '../font/manifest.js';
import { decodeMetrics, type MetricsData } from '../font/metrics-codec.js';
import { change, entryOf, type FontId, propertiesOf } from './store.js';

export const STALE_ATLAS = 'the atlas and the metrics come from different builds';

/** The fonts that the asset folder's manifest lists, once it is loaded. */
export const manifest: { fonts?: FontProperties[] } = {};

/** An error that says what was being done before its cause. */
export const failure = (what: string, cause: unknown) =>
  new Error(`Cannot ${what}: ${(cause as Error).message}`, { cause });

export function attempt<Result>(what: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw failure(what, cause);
  }
}

export const REGISTER: Record<RegisterName, (...args: never[]) => void> = {
  registerMetrics: (id: FontId, data: MetricsData) => change(id, { metrics: decodeMetrics(data) }),

  registerAtlas(id: FontId, base64: string) {
    const page = openAtlasPage(base64);
    const { pages, ready } = entryOf(id);
    // A further page leaves the glyphs already decoded as they are.
    change(id, { ready: pages.has(page.index) ? undefined : ready, pages: pages.set(page.index, page) });
  },

  registerManifest(sealed: Sealed<Manifest>) {
    manifest.fonts = unseal(sealed).fonts.map(({ id }) => propertiesOf(id));
  },
};

/** Checks the whole font before it touches the store. */
export const registerFont = (data: FontData): FontProperties =>
  attempt(`register ${data?.id}`, () => {
    const metrics = decodeMetrics(data.metrics);
    const pages = data.atlases.map(openAtlasPage);
    if (pages.some((page) => page.metricsChecksum !== metrics.checksum)) throw new Error(STALE_ATLAS);
    change(data.id, { metrics, pages: new Map(pages.map((page) => [page.index, page])) });
    return propertiesOf(data.id);
  });
