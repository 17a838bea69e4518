/** Chromium on machines that have different fonts, by way of `FONTCONFIG_FILE`. */
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, vi } from 'vitest';
import { hasBrowser, launch } from '../support/browsers.js';
import { needs } from '../support/needs.js';
import { ROOT } from '../support/server.js';

const LIBERATION = '/usr/share/fonts/truetype/liberation';
const DEJAVU = join(ROOT, 'node_modules/dejavu-fonts-ttf/ttf');

const NAMES = {
  'Liberation Sans': ['Arial', 'Helvetica', 'sans-serif'],
  'Liberation Serif': ['Times New Roman', 'serif'],
  'Liberation Mono': ['Courier New', 'monospace'],
};
const aliases = Object.entries(NAMES).flatMap(([family, names]) =>
  names.map(
    (name) =>
      `<alias binding="same"><family>${name}</family><prefer><family>${family}</family></prefer></alias>`,
  ),
);

/** This is what `system-ui` gets. */
const DEFAULT_FAMILY =
  '<match><edit name="family" mode="append"><string>Liberation Sans</string></edit></match>';

/** With full hinting, Chromium would round each advance to a whole pixel. */
const SLIGHT_HINTING =
  '<match target="font"><edit name="hintstyle" mode="assign"><const>hintslight</const></edit></match>';

/** Liberation has the advances of the auto script's fonts. */
export const WITH_LIBERATION = `<dir>${LIBERATION}</dir><dir>${DEJAVU}</dir>${aliases.join('')}${DEFAULT_FAMILY}${SLIGHT_HINTING}`;
export const WITH_DEJAVU = `<dir>${DEJAVU}</dir>`;

export const fontConfig = (fonts, cacheFolder) =>
  `<fontconfig>${fonts}<cachedir>${cacheFolder}</cachedir></fontconfig>`;

export const hasChromiumWithLiberation = () =>
  hasBrowser('Chromium') && needs('Liberation Sans', existsSync(LIBERATION));

/** Gives the tests around it a Chromium that sees only some fonts, as `browser` of the result. */
export function useChromium(fonts) {
  const machine = {};
  let folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'bitmaptext-fonts-'));
    const file = join(folder, 'fonts.conf');
    writeFileSync(file, fontConfig(fonts, folder));
    vi.stubEnv('FONTCONFIG_FILE', file);
    machine.browser = await launch('Chromium').finally(() => vi.unstubAllEnvs());
  });
  afterAll(async () => {
    await machine.browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return machine;
}
