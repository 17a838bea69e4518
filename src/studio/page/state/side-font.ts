import { computed, type ReadonlySignal } from '@preact/signals';
import type { FontData } from '../../../font/font-encoder.js';
import { FontProperties } from '../../../font/font-properties.js';
import { BitmapText } from '../../../runtime/index.js';

/**
 * Lends the runtime a font that is not the spec's. It may have the id of one that is, so it goes under a family
 * of its own.
 */
export function sideFont(
  family: string,
  read: () => FontData | undefined,
): ReadonlySignal<FontProperties | undefined> {
  const data = computed(read);
  let registered: FontProperties | undefined;
  return computed(() => {
    if (registered) BitmapText.unloadFonts([registered]);
    if (!data.value) return undefined;
    const { pixelDensity, fontSize } = FontProperties.fromIDString(data.value.id);
    const id = new FontProperties(pixelDensity, family, 'normal', 'normal', fontSize).idString;
    registered = BitmapText.registerFont({ ...data.value, id });
    return registered;
  });
}
