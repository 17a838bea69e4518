/** The format and the options of an export. Its colours are the set's, and so are in the spec. */
import { computed } from '@preact/signals';
import { targetOf } from '../../../builder/export-targets.js';
import { messageOf } from '../../../builder/message-of.js';
import type { NormalSet } from '../../../builder/spec/spec-types.js';
import { type ExportFormat, type ExportOptions, optionsOf } from '../../../formats/export-font.js';
import { MAP_FONT_SIZE } from '../../../formats/glyph-ranges/write-glyph-ranges.js';
import { checkExportOptions } from '../../../formats/writing/export-options.js';
import type { BuildTask } from '../engine/engine.js';
import type { Export } from '../engine/export-files.js';
import { stored } from './stored.js';
import { anySize, shownVariant } from './variants.js';

/** In the order that they are shown. */
const OPTION_NAMES = [
  'sdf',
  'msdf',
  'radius',
  'cutoff',
  'pageSize',
  'padding',
  'spacing',
  'image',
  'powerOfTwo',
  'square',
  'bits',
  'codepage',
] as const;
export type ExportOptionName = (typeof OPTION_NAMES)[number];

/** It keeps the options of other formats too, for when the user comes back to them. */
export const exportChoice = stored('export', {
  format: 'bmfont-text' as ExportFormat,
  options: {} as ExportOptions,
});

export function changeExportOptions(changes: ExportOptions): void {
  exportChoice.value = { ...exportChoice.value, options: { ...exportChoice.value.options, ...changes } };
}

/** Those that the chosen format takes. */
export const exportOptionNames = computed(() => {
  const { format, options } = exportChoice.value;
  const taken = optionsOf(format, options.sdf, options.msdf);
  // A map's ranges are always distances.
  return OPTION_NAMES.filter((name) => taken.includes(name) && !(name === 'sdf' && format === 'pbf'));
});

export function exportFaultOf(name: ExportOptionName): string | undefined {
  try {
    checkExportOptions({ [name]: exportChoice.value.options[name] });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Undefined while an option has a fault. */
export const chosenExport = computed((): Export | undefined => {
  const { format, options } = exportChoice.value;
  if (exportOptionNames.value.some(exportFaultOf)) return undefined;
  return {
    format,
    options: Object.fromEntries(exportOptionNames.value.map((name) => [name, options[name]])),
    size: anySize.value,
    density: shownVariant.value.pixelDensity,
  };
});

/** A build, changed to what an export asks of its fonts, as in `bitmaptext export`. */
export function buildForExport(task: BuildTask, { format, options }: Export): BuildTask {
  const fontSets = task.spec.fontSets.map(
    (set): NormalSet => ({
      ...set,
      antialias: set.antialias ?? (options.bits && 2 ** options.bits),
      ...(format === 'pbf' && { sizes: [MAP_FONT_SIZE], density: [1] }),
    }),
  );
  return { ...task, spec: { ...task.spec, fontSets }, target: targetOf(format, options) };
}
