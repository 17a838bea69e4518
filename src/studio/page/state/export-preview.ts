/** While the Export tab is open, the shown font is exported, and read back from its files. */
import { computed } from '@preact/signals';
import { resultOf } from '../engine/workers.js';
import { bakeAll } from './builds.js';
import { buildForExport, chosenExport } from './export-choice.js';
import { latestResult } from './latest-result.js';
import { previewTasks } from './preview-tasks.js';
import { sideFont } from './side-font.js';
import { validSet } from './variants.js';
import { view } from './view.js';

/** The key of a preview's task leaves out `textOptions`, which a build ignores and an export does not. */
const wantedKey = computed(() => {
  const as = chosenExport.value;
  // A map's ranges hold every character of a face, which is too much to bake at each change.
  if (view.value.tab !== 'export' || !as || as.format === 'pbf') return undefined;
  return JSON.stringify([previewTasks.value[0].key, validSet.value.textOptions, as]);
});

export const exportPreview = latestResult(() => {
  const as = wantedKey.value && chosenExport.peek();
  if (!as) return undefined;
  const task = buildForExport(previewTasks.peek()[0].task, as);
  const spec = {
    ...task.spec,
    fontSets: [{ ...task.spec.fontSets[0], textOptions: validSet.peek().textOptions }],
  };
  return async (signal) => {
    const { fonts, notices } = await bakeAll(task, signal);
    const preview = await resultOf({ previewExport: { font: fonts[0], as: { ...as, spec } } }, signal);
    return { ...preview, notices: [...notices, ...preview.notices] };
  };
});

export const exportedFont = sideFont('The export', () => exportPreview.value.result?.font);
