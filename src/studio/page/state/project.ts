/** The families that can be chosen without a file, and under the studio the project's asset folder. */
import { computed, signal } from '@preact/signals';
import { BUNDLED_FAMILIES } from '../../../browser/build/bundled-faces.js';
import { installedFace } from '../../../browser/rasterizer/css-face.js';
import { designRuler, loadBlankFont, shows } from '../../../browser/rasterizer/ruler.js';
import type { Project } from '../../protocol.js';
import { fetchProject } from '../engine/server-engine.js';
import { HAS_SERVER } from '../surroundings.js';
import { rasterizer } from './view.js';

/** A page cannot list the system's fonts without a permission prompt, but it can try names. */
const COMMON_FAMILIES =
  `Apple Color Emoji, Arial, Avenir, Baskerville, Calibri, Cambria, Cantarell, Comic Sans MS,
  Consolas, Courier New, Futura, Geneva, Georgia, Gill Sans, Helvetica, Helvetica Neue, Impact, Inter, Liberation Mono,
  Liberation Sans, Liberation Serif, Lucida Console, Menlo, Monaco, Noto Color Emoji, Noto Sans, Noto Serif, Open Sans,
  Optima, Palatino, Roboto, Segoe UI, Segoe UI Emoji, Tahoma, Times New Roman, Trebuchet MS, Ubuntu, Verdana`.split(
    /,\s+/,
  );

export const project = signal<Project>({ installedFamilies: [], assetFolder: 'font-assets' });

export const installedFamilies = computed(() => {
  const installed = project.value.installedFamilies.filter((family) => !BUNDLED_FAMILIES.includes(family));
  if (rasterizer.value === 'browser') return ['system-ui', ...installed];
  // A page cannot read the outlines of the browser's fonts.
  return HAS_SERVER ? installed : [];
});

async function probeFamilies(): Promise<string[]> {
  await loadBlankFont();
  return COMMON_FAMILIES.filter((family) => shows(designRuler(installedFace({ family })), 'A😀'));
}

export async function loadProject(): Promise<void> {
  project.value = HAS_SERVER
    ? await fetchProject()
    : { ...project.value, installedFamilies: await probeFamilies() };
}
