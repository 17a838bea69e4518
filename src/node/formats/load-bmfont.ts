import { fileURLToPath } from 'node:url';
import {
  addressOf,
  type LoadBMFontOptions,
  openByFetch,
  registerBMFont,
} from '../../browser/formats/load-bmfont.js';
import type { FontProperties } from '../../font/font-properties.js';
import { openFromDisk } from './open-file.js';

/**
 * Reads a BMFont of any kind, with its pages, from disk or from a web address, and makes it drawable.
 *
 * @example
 * const font = await loadBMFont('fonts/hero.fnt', { family: 'Hero' });
 */
export async function loadBMFont(
  urlOrPath: string | URL,
  options: LoadBMFontOptions = {},
): Promise<FontProperties> {
  const address = addressOf(urlOrPath);
  const opened = /^https?:/i.test(address)
    ? openByFetch(address, options.signal)
    : openFromDisk(/^file:/i.test(address) ? fileURLToPath(address) : address);
  return registerBMFont(await opened, options);
}
