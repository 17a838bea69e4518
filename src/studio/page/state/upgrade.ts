/** Carries over what release 0.1 of the page stored in the browser, where this one keeps it otherwise. */
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import type { ExportOptions } from '../../../formats/export-font.js';
import { HAS_SERVER } from '../surroundings.js';
import { exportChoice } from './export-choice.js';
import { tell } from './messages.js';
import { draft, replaceDraft, unlessBlank } from './spec.js';
import { changeView, view } from './view.js';

/** Its export gave a set with no outline one of 1 px, to paint the outline's colour on. */
const withColors = (set: NormalSet, { fillColor, outlineColor, shadow }: ExportOptions): NormalSet => ({
  ...set,
  outline: set.outline ?? (outlineColor ? 1 : undefined),
  textOptions: unlessBlank({ textColor: fillColor, outlineColor, shadow }),
});

function moveExportColors(): void {
  const { fillColor, outlineColor, shadow, ...options } = exportChoice.value.options;
  if (!fillColor && !outlineColor && !shadow) return;
  const fontSets = draft.value.fontSets.map((set) => withColors(set, exportChoice.value.options));
  replaceDraft({ ...draft.value, fontSets });
  exportChoice.value = { ...exportChoice.value, options };
  tell("Your export's colours are now part of the spec.", ['Find them under Look, or undo to drop them.']);
}

export function upgradeStoredWork(): void {
  moveExportColors();
  // Without a server it stored this name, and built with the browser.
  if (!HAS_SERVER && view.value.rasterizer === 'freetype') changeView({ rasterizer: 'browser' });
}
