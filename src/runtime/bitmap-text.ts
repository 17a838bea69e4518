import type { FontData } from '../font/font-encoder.js';
import { type FontProperties, wrong } from '../font/font-properties.js';
import type { MetricsData } from '../font/metrics-codec.js';
import { batch } from '../paint/draw.js';
import { type CanvasFactory, type DrawingContext, host } from '../paint/host-canvas.js';
import { runCache } from '../paint/run-cache.js';
import { checkContext, drawText, measureText } from './draw-text.js';
import { closestFont, getAtlasPage, getFontInfo } from './font-queries.js';
import { cancelLoads, type LoadOptions, loadFonts, loadManifest } from './loader.js';
import { manifest, registerAtlas, registerFont, registerManifest, registerMetrics } from './register.js';
import {
  entries,
  entryOf,
  type FontId,
  fallbacks,
  hasAtlas,
  naming,
  propertiesOf,
  putMetrics,
  removeAtlas,
  storeChanged,
  unloadFont,
} from './store.js';
import { transport } from './transport.js';

export interface Configuration {
  /** A URL, or in Node a path too. The default is `./font-assets/`. */
  fontDirectory?: string;
  /** Makes scratch canvases for a third-party Node canvas. It is called with no arguments. */
  canvasFactory?: CanvasFactory | null;
  /** The most that cached runs may take. The default is 16 MB; 0 turns the cache off. */
  cacheBytes?: number;
}

const idOf = (font: FontId) => propertiesOf(font).idString;

/**
 * Draws text with the same pixels everywhere.
 *
 * @example
 * const font = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
 * await BitmapText.loadFont(font);
 * BitmapText.drawTextFromAtlas(ctx, 'Hello', 10, 30, font, { textColor: 'navy' });
 */
export const BitmapText = {
  /** Changes only the settings that are given. */
  configure({ fontDirectory, canvasFactory, cacheBytes }: Configuration = {}): void {
    if (cacheBytes !== undefined) {
      if (!(Number.isFinite(cacheBytes) && cacheBytes >= 0))
        wrong('cacheBytes', cacheBytes, 'a number from 0 up');
      runCache.budget = cacheBytes;
      runCache.trim(cacheBytes);
    }
    if (fontDirectory !== undefined) BitmapText.setFontDirectory(fontDirectory);
    if (canvasFactory !== undefined) BitmapText.setCanvasFactory(canvasFactory);
  },

  setFontDirectory(directory: string): void {
    if (typeof directory !== 'string') wrong('fontDirectory', directory, 'a string');
    if (directory !== transport.directory) manifest.fonts = undefined;
    transport.directory = directory;
  },

  getFontDirectory: () => transport.directory,

  setCanvasFactory(factory: CanvasFactory | null): void {
    if (factory != null && typeof factory !== 'function') wrong('canvasFactory', factory, 'a function');
    host.factory = factory;
    host.scratch = undefined;
    runCache.trim(0);
  },

  getCanvasFactory: () => host.factory ?? null,

  /** Rejects with the file's name and the cause. What did load stays, and the call can be made again. */
  loadFont: (font: FontId, options?: LoadOptions) => loadFonts([font], options),

  loadFonts,

  /** Loads the atlas pages that a text needs. */
  loadGlyphs: (font: FontId, text: string, options?: LoadOptions) => loadFonts([font], { ...options, text }),

  /** Loads the list of built fonts, for `closestFont`, and resolves to it. */
  loadManifest,

  /** The built or loaded font of the same face that is nearest in density, then in size; or null. */
  closestFont,

  /** Draws one line at a position in CSS px. The context's transform is ignored. */
  drawTextFromAtlas: drawText,

  /** Needs only the font's metrics. */
  measureText,

  /** Text drawn to `ctx` inside `draw` is composed together, and lands when `draw` returns. */
  batch<Result>(ctx: DrawingContext, draw: () => Result): Result {
    checkContext(ctx);
    if (typeof draw !== 'function') wrong('draw', draw, 'a function');
    return batch(ctx, draw);
  },

  hasMetrics: (font: FontId) => !!entryOf(font)?.metrics,

  /** True once any page of the atlas is loaded. */
  hasAtlas: (font: FontId) => hasAtlas(entryOf(font)),

  hasFont: (font: FontId): boolean => BitmapText.hasMetrics(font) && BitmapText.hasAtlas(font),

  /** Whether the font, with its loaded fallbacks, has every character of a text. */
  hasGlyph: (font: FontId, text: string) => !measureText(text, font).status.code,

  /** Null if the font is not loaded. */
  getFontInfo,

  /** A page as RGBA, with coverage as the alpha of white; null if it is not loaded. */
  getAtlasPage,

  /** Families to try, in order, for what `family` lacks. Those that are loaded at the same size count. */
  setFallbacks(family: string, families: readonly string[]): void {
    const names = [family, ...(Array.isArray(families) ? families : wrong('families', families, 'a list'))];
    for (const name of names) if (typeof name !== 'string' || !name) wrong('family', name, 'a name');
    fallbacks.set(family, [...families]);
    storeChanged();
  },

  unloadMetrics(font: FontId): void {
    cancelLoads(idOf(font));
    putMetrics(font);
  },

  unloadAtlas(font: FontId): void {
    cancelLoads(idOf(font), true);
    removeAtlas(font);
  },

  unloadFont(font: FontId): void {
    cancelLoads(idOf(font));
    unloadFont(font);
  },

  unloadFonts(fonts: Iterable<FontId>): void {
    for (const font of fonts) BitmapText.unloadFont(font);
  },

  unloadAllFonts(): void {
    cancelLoads(undefined);
    BitmapText.unloadFonts(entries.keys());
  },

  unloadAllAtlases(): void {
    cancelLoads(undefined, true);
    for (const id of entries.keys()) removeAtlas(id);
  },

  /** Called by a `metrics-….js` file. */
  registerMetrics(id: FontId, data: MetricsData): void {
    if (transport.intercept(['registerMetrics', id, data])) return;
    naming(`Cannot register the metrics of ${idOf(id)}`, () => registerMetrics(id, data));
  },

  /** Called by an `atlas-….js` file. */
  registerAtlas(id: FontId, base64: string): void {
    if (transport.intercept(['registerAtlas', id, base64])) return;
    naming(`Cannot register the atlas of ${idOf(id)}`, () => registerAtlas(id, base64));
  },

  /** Called by `manifest.js`. */
  registerManifest(data: unknown): void {
    if (transport.intercept(['registerManifest', data])) return;
    naming('Cannot register the manifest', () => registerManifest(data));
  },

  /** Takes the default export of a module that `bitmaptext build --module` wrote, and returns its font. */
  registerFont: (data: FontData): FontProperties =>
    naming(`Cannot register the font ${data?.id}`, () => registerFont(data)),
};
