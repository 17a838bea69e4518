/** Faces as CSS names them: a file under a name of its own, or a family that the browser has. */
import type { FaceSource } from '../../builder/font-job.js';

type Synthetic = Pick<FaceSource, 'syntheticBold' | 'syntheticItalic'>;

export interface CssFace {
  /** For the `font` of a context. `synthetic` has the browser make up what a file lacks. */
  font(px: number, synthetic?: Synthetic): string;
  /** The same face with OpenType features set, where this browser can. */
  withFeatures(features: readonly string[]): CssFace | undefined;
  close(): void;
}

/** One face in an sfnt of its own. */
export interface FaceBytes {
  bytes: Uint8Array;
  /** Axes that are still to be set. */
  variations?: Record<string, number>;
}

/** Keywords that every browser resolves by itself. */
export const GENERIC_FAMILY =
  /^(serif|sans-serif|monospace|cursive|fantasy|emoji|math|system-ui|ui-(serif|sans-serif|monospace|rounded))$/i;

export const cssString = (text: string) =>
  `"${text.replace(/["\\\p{Cc}]/gu, (unsafe) => `\\${unsafe.charCodeAt(0).toString(16)} `)}"`;

/** The page's fonts, or a worker's. */
export const fontSet = () => globalThis.document?.fonts ?? (self as unknown as { fonts: FontFaceSet }).fonts;

let faceCount = 0;

const featureSettings = (features: readonly string[]) =>
  features
    .map((feature) => `"${feature.replace(/^-|=.*/g, '')}" ${feature.split('=')[1] ?? +(feature[0] !== '-')}`)
    .join();

function addFace({ bytes, variations = {} }: FaceBytes, features: readonly string[] = []) {
  const name = `bitmaptext-face-${faceCount++}`;
  const axes = Object.entries(variations).map(([tag, value]) => `${cssString(tag)} ${value}`);
  const descriptors = {
    // A range and a weight within it set `wght` even where `variationSettings` is unknown.
    weight: variations.wght ? '1 1000' : 'normal',
    variationSettings: axes.join() || 'normal',
    featureSettings: featureSettings(features) || 'normal',
  };
  const face = new FontFace(name, bytes as BufferSource, descriptors as FontFaceDescriptors);
  fontSet().add(face);
  const font = (px: number, synthetic?: Synthetic) =>
    `${synthetic?.syntheticItalic ? 'italic ' : ''}${synthetic?.syntheticBold ? 700 : (variations.wght ?? 400)} ${px}px ${name}`;
  return { face, font };
}

/** Rejects with the cause alone. */
export async function openFileFace(file: FaceBytes): Promise<CssFace> {
  const otherAxis = Object.keys(file.variations ?? {}).find((tag) => tag !== 'wght');
  if (otherAxis && !('variationSettings' in FontFace.prototype)) {
    throw new Error(`this browser cannot set its axis "${otherAxis}"`);
  }
  const plain = addFace(file);
  const added = [plain.face];
  const css: CssFace = {
    font: plain.font,
    withFeatures(features) {
      // Bytes that have loaded once load again at once, which lets a strike do without waiting.
      const { face, font } = addFace(file, features);
      added.push(face);
      return face.status === 'loaded' && 'featureSettings' in face ? { ...css, font } : undefined;
    },
    close() {
      for (const face of added) fontSet().delete(face);
    },
  };
  await plain.face.loaded.catch((cause) => {
    css.close();
    throw new Error('the browser refuses its file, and would draw another font in its place', { cause });
  });
  return css;
}

/** A source with no file asks for its weight and style as the axes `wght` and `ital`. */
export function installedFace({
  family,
  variations = {},
}: Pick<FaceSource, 'family' | 'variations'>): CssFace {
  const name = GENERIC_FAMILY.test(family) ? family : cssString(family);
  return {
    font: (px) => `${variations.ital ? 'italic ' : ''}${variations.wght ?? 400} ${px}px ${name}`,
    withFeatures: () => undefined,
    close() {},
  };
}
