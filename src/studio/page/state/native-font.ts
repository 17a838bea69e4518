/** The shown font's face as the browser has it, for `fillText`. */
import { effect, signal } from '@preact/signals';
import { type CssFace, installedFace, openFileFace } from '../../../browser/rasterizer/css-face.js';
import { lookOf } from '../../../builder/spec/look-of.js';
import { hostFor } from '../engine/cached-host.js';
import { BUNDLED_DIRECTORY } from '../surroundings.js';
import { filesOf } from './files.js';
import { validSpec } from './spec.js';
import { shownVariant, validSet } from './variants.js';

/** Gives the `font` of a context. Null where the browser cannot take the face. */
export const nativeFont = signal<((px: number) => string) | null | undefined>(undefined);

let opened: CssFace | undefined;
let latestKey = '';

export function startNativeFont(): void {
  effect(() => {
    const { fontFamily: family, fontStyle: style, fontWeight: weight } = shownVariant.value;
    const request = { family, style, weight, declared: validSpec.value.fonts };
    const { features } = lookOf(validSet.value);
    const files = filesOf(validSpec.value);
    const key = JSON.stringify([request, features, files]);
    if (key === latestKey) return;
    latestKey = key;

    async function open() {
      const host = hostFor({ spec: validSpec.value, files }, BUNDLED_DIRECTORY);
      const { source } = await host.findFace(request);
      const face = source.file ? await openFileFace(await host.loadFace(source)) : installedFace(source);
      if (key !== latestKey) return face.close();
      const featured = (features.length && face.withFeatures(features)) || face;
      opened?.close();
      opened = face;
      nativeFont.value = (px) => featured.font(px, source);
    }
    open().catch(() => {
      if (key === latestKey) nativeFont.value = null;
    });
  });
}
