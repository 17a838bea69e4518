/** Measures a face with no other font behind it. */
import { BLANK_FAMILY, blankFont } from './blank-font.js';
import { type CssFace, fontSet } from './css-face.js';

export type Context = OffscreenCanvasRenderingContext2D;

/** So large that hinting leaves the design's measures alone. */
export const DESIGN_EM = 1000;

export const createContext = (width = 1, height = 1) =>
  new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true }) as Context;

let blankLoaded: Promise<unknown> | undefined;

/** Must have settled before anything is measured. */
export function loadBlankFont(): Promise<unknown> {
  blankLoaded ??= new FontFace(BLANK_FAMILY, blankFont() as BufferSource)
    .load()
    .then((face) => fontSet().add(face));
  return blankLoaded;
}

export function setFont(context: Context, face: CssFace, px: number, language?: string): Context {
  // Without a language, the browser's own would choose the forms of some letters.
  if ('lang' in context) context.lang = language ?? 'en';
  context.font = `${face.font(px)}, ${BLANK_FAMILY}`;
  context.fontKerning = 'normal';
  context.textAlign = 'left';
  return context;
}

export function designRuler(face: CssFace, language?: string): Context {
  const ruler = setFont(createContext(), face, DESIGN_EM, language);
  ruler.textRendering = 'geometricPrecision';
  return ruler;
}

export const inkHeight = (metrics: TextMetrics) =>
  metrics.actualBoundingBoxAscent + metrics.actualBoundingBoxDescent;

/** Whether any of a text is the face's own. Only the blank font's glyphs have neither width nor ink. */
export function shows(ruler: Context, text: string): boolean {
  const metrics = ruler.measureText(text);
  return metrics.width > 0 || inkHeight(metrics) > 0;
}
