/** Decodes atlas pages when they are first drawn from, and tells which glyphs have none. */
import { restoreOutline } from '../font/atlas-decoder.js';
import { NO_PAGE, type ReadyFont, type ReadyGlyph } from '../text/ready-font.js';
import type { Run } from '../text/run.js';
import { attempt } from './failures.js';
import type { Status } from './status.js';

const isDecoded = (glyph: ReadyGlyph) => (glyph.pixels ?? glyph.design?.drawing) !== undefined;

/** Does nothing unless the page is loaded. */
export function decodePage(font: ReadyFont, index: number): void {
  attempt(`draw ${font.properties.idString}`, () =>
    font.atlas.get(index)?.decodeInto(font.pages[index], font),
  );
}

/** False if the glyph's page is not loaded. */
function decodeGlyph(glyph: ReadyGlyph): boolean {
  decodePage(glyph.font, glyph.page);
  return isDecoded(glyph);
}

/** Decodes the pages that runs need, and turns `status` into code 3 or 4 where some are not loaded. */
export function readyPixels(runs: readonly Run[], status: Status): Status {
  let missingAtlasChars: Set<string> | undefined;
  let hasAtlas = false;
  for (const { glyphs, count, font } of runs) {
    if (font.atlas.size) hasAtlas = true;
    for (let i = 0; i < count; i++) {
      const glyph = glyphs[i];
      if (!glyph.width) continue;
      if (!isDecoded(glyph) && !decodeGlyph(glyph))
        missingAtlasChars = (missingAtlasChars ?? new Set()).add(glyph.text);
      else if (glyph.page !== NO_PAGE) hasAtlas = true;
      if (glyph.outline) restoreOutline(glyph, glyph.font);
    }
  }
  // Blank text needs no page of a paged font, so none may be loaded. A font of one page should have it.
  if (!missingAtlasChars && (hasAtlas || runs[0]?.font.pages.length !== 1)) return status;
  return {
    ...status,
    code: hasAtlas ? 4 : 3,
    placeholdersUsed: true,
    missingAtlasChars: missingAtlasChars ?? new Set(),
  };
}
