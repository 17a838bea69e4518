/** The colours that a set is meant to be drawn in. A build leaves them to the app, and an export paints them. */
import type { InnerShadow } from '../font-job.js';
import { deviceShadow } from './device-shadow.js';

/** As `drawTextFromAtlas` takes them. */
export interface SetTextOptions {
  textColor?: string;
  outlineColor?: string;
  shadow?: InnerShadow;
}

/** Those of `exportFont`'s options, where the shadow is in device px. */
export interface ExportColors {
  fillColor?: string;
  outlineColor?: string;
  shadow?: { x: number; y: number; blur?: number; color: string };
}

export function exportColorsOf(
  set: { outline?: number; textOptions?: SetTextOptions },
  density: number,
): ExportColors {
  const { textColor, outlineColor, shadow } = set.textOptions ?? {};
  const { x, y, radius } = deviceShadow(shadow ?? {}, density);
  return {
    fillColor: textColor,
    outlineColor: set.outline ? outlineColor : undefined,
    shadow: shadow && { x, y, blur: 2 * radius, color: shadow.color ?? 'black' },
  };
}
