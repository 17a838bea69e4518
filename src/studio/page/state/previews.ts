/** Bakes the preview's fonts one at a time, the shown one first, and hands them to the runtime. */
import { computed, effect, signal } from '@preact/signals';
import { byteCount } from '../../../builder/build-report.js';
import { fontFiles } from '../../../font/font-encoder.js';
import { FontProperties } from '../../../font/font-properties.js';
import { isScalableFace } from '../../../font/scalable-id.js';
import { BitmapText } from '../../../runtime/index.js';
import { faultOf } from '../../build-events.js';
import type { BuildEvent, Fault, StudioFont } from '../../protocol.js';
import { engine } from './engine.js';
import { PATIENCE_MS } from './latest-result.js';
import { MAX_PREVIEW_FONTS, type PreviewTask, previewTasks } from './preview-tasks.js';
import { bakedFontFor, fontCount, shownVariant } from './variants.js';

export interface PreviewFont extends StudioFont {
  /** For a scalable face, those of the size that it is shown at. */
  properties: FontProperties;
  isScalable: boolean;
  bytes: number;
}

interface Outcome {
  font?: PreviewFont;
  fault?: Fault;
}

const MAX_REMEMBERED = 3 * MAX_PREVIEW_FONTS;

/** By key, oldest first. */
const outcomes = signal(new Map<string, Outcome>());
/** By id, what the runtime holds. A font stays until its successor is baked, so nothing flickers. */
export const drawable = signal(new Map<string, PreviewFont>());
let isBaking = false;
/** Shown even where it is out of date already, so that the preview follows a slider that is still moving. */
let lastBaked: PreviewFont | undefined;

const outcomeOf = ({ key }: PreviewTask) => outcomes.value.get(key);

export const shownOutcome = computed(() => outcomeOf(previewTasks.value[0]));
/** While the shown variant is first baked, this is the font before it. */
export const shownFont = signal<PreviewFont | undefined>(undefined);
export const pendingCount = computed(() => previewTasks.value.filter((task) => !outcomeOf(task)).length);
export const previewFaults = computed(() =>
  previewTasks.value.flatMap((task) => outcomeOf(task)?.fault ?? []),
);

/** Of the whole spec, once that is known. */
export const totalBytes = computed(() => {
  const sizes = previewTasks.value.map((task) => outcomeOf(task)?.font?.bytes ?? Number.NaN);
  return (fontCount.value <= MAX_PREVIEW_FONTS && sizes.reduce((sum, bytes) => sum + bytes)) || undefined;
});

async function bake({ key, task }: PreviewTask): Promise<Outcome | undefined> {
  const stop = new AbortController();
  const watch = setInterval(
    () => previewTasks.value.some((each) => each.key === key) || stop.abort(),
    PATIENCE_MS,
  );
  const outcome: Outcome = {};
  let planNotices: string[] = [];
  function onEvent(event: BuildEvent) {
    if ('plan' in event) planNotices = event.plan.notices;
    else if ('fault' in event) outcome.fault = event.fault;
    else if ('failure' in event) outcome.fault = faultOf(event.failure.message);
    else {
      const { data, notices } = event.font;
      const properties = FontProperties.fromIDString(data.id);
      outcome.font = {
        ...event.font,
        notices: [...planNotices, ...notices],
        properties,
        isScalable: isScalableFace(properties),
        bytes: byteCount(fontFiles(data)),
      };
    }
  }
  try {
    await engine(task, onEvent, stop.signal);
    return outcome;
  } catch (error) {
    return stop.signal.aborted ? undefined : { fault: faultOf(error) };
  } finally {
    clearInterval(watch);
  }
}

async function bakeWanted(): Promise<void> {
  isBaking = true;
  for (;;) {
    const next = previewTasks.value.find((task) => !outcomeOf(task));
    if (!next) break;
    const outcome = await bake(next);
    lastBaked = outcome?.font;
    if (outcome) outcomes.value = new Map([...outcomes.value].slice(-MAX_REMEMBERED)).set(next.key, outcome);
  }
  isBaking = false;
}

function registerBaked(): void {
  const before = drawable.peek();
  const fonts = new Map<string, PreviewFont>();
  for (const task of previewTasks.value) {
    const outcome = outcomeOf(task);
    const earlier = lastBaked?.data.id === task.id ? lastBaked : before.get(task.id);
    const font = outcome ? outcome.font : earlier;
    if (font) fonts.set(task.id, font);
  }
  const baked = fonts.get(bakedFontFor(shownVariant.value).idString);
  const sized = baked?.isScalable ? { ...baked, properties: shownVariant.value } : baked;
  const shown = sized ?? (shownOutcome.value ? undefined : shownFont.peek());
  if (shown && !baked) fonts.set(shown.data.id, shown);
  BitmapText.unloadFonts([...before.keys()].filter((id) => !fonts.has(id)));
  for (const [id, font] of fonts) if (before.get(id)?.data !== font.data) BitmapText.registerFont(font.data);
  drawable.value = fonts;
  shownFont.value = shown;
}

/** Forgets what failed, for when the cause lay outside the spec. */
export function retryPreviews(): void {
  outcomes.value = new Map([...outcomes.value].filter(([, { fault }]) => !fault));
}

export function startPreviews(): void {
  effect(registerBaked);
  effect(() => {
    if (pendingCount.value && !isBaking) bakeWanted();
  });
}
