/** Where the page finds itself. */

/** Whether `bitmaptext studio` serves it, and not some static host. */
export const HAS_SERVER = document.documentElement.dataset.host === 'studio';

export const SCRIPT_URL = (document.querySelector('script[src$="studio.js"]') as HTMLScriptElement).src;

/** Opened from disk, a page can neither fetch nor start a worker. */
export const IS_FROM_DISK = location.protocol === 'file:';

export const BUNDLED_DIRECTORY = IS_FROM_DISK ? undefined : new URL('fonts/', SCRIPT_URL).href;
