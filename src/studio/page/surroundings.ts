/** Where the page is opened from, and what that allows. */
import type { RasterizerName } from '../protocol.js';

/** Whether `bitmaptext studio` serves it, and not some static host. */
export const HAS_SERVER = document.documentElement.dataset.host === 'studio';

export const SCRIPT_URL = (document.querySelector('script[src$="studio.js"]') as HTMLScriptElement).src;

/** Opened from disk, a page can neither fetch nor start a worker. */
export const IS_FROM_DISK = location.protocol === 'file:';

export const BUNDLED_DIRECTORY = IS_FROM_DISK ? undefined : new URL('fonts/', SCRIPT_URL).href;

export const HAS_FREETYPE = 'freetype' in document.documentElement.dataset;

/** Those that work here, the default first. The portable one has to fetch HarfBuzz. */
export const RASTERIZERS: RasterizerName[] = [
  ...(HAS_FREETYPE ? (['freetype'] as const) : []),
  ...(IS_FROM_DISK ? [] : (['portable'] as const)),
  'browser',
];
