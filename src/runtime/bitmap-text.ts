import { MANIFEST_FILE, type RegisterName } from '../font/asset-file.js';
import { checkFamily, checkNumber, checkType, wrong } from '../font/checks.js';
import type { MetricsData } from '../font/metrics-codec.js';
import { batch } from '../paint/draw.js';
import { type CanvasFactory, type DrawingContext, host } from '../paint/host-canvas.js';
import { clearRunCache } from '../paint/run-cache.js';
import { clearStrikes } from '../paint/strikes.js';
import { checkContext, checkList, warnOfUnknownOptions } from './arguments.js';
import { getAtlasPage } from './atlas-pages.js';
import { drawText, measureText } from './draw-text.js';
import { attempt } from './failures.js';
import { closestFont, getFontInfo } from './font-queries.js';
import {
  cancelLoads,
  type FontImport,
  fontImports,
  type LoadOptions,
  loadFonts,
  loadManifest,
} from './loader.js';
import { manifest, REGISTER, registerFont } from './register.js';
import {
  atlasOf,
  changeFont,
  entries,
  entryOf,
  type FontId,
  faceProviders,
  fallbacks,
  idOf,
  idToUnload,
  propertiesOf,
  provideFaces,
  storeChanged,
  storedIdOf,
  unloadFont,
} from './store.js';
import { defaults } from './text-properties.js';
import { transport } from './transport.js';

/** A string, or a `URL` object. */
type Directory = string | { readonly href: string };

export interface Configuration {
  /** A URL, or in Node a path too. The default is `./font-assets/`. */
  fontDirectory?: Directory;
  /** Makes scratch canvases for a third-party Node canvas. It is called with no arguments. */
  canvasFactory?: CanvasFactory | null;
  /** The most that cached runs may take. The default is 16 MB; 0 turns the cache off. */
  cacheBytes?: number;
  /** The most that the bitmaps of scalable glyphs may take. The default is 16 MB. */
  glyphCacheBytes?: number;
  /** The default of the `exact` option. With null it depends on the font again. */
  exact?: boolean | null;
}

const SETTINGS = {
  fontDirectory: true,
  canvasFactory: true,
  cacheBytes: true,
  glyphCacheBytes: true,
  exact: true,
};

const isFromFontFile = (font: FontId) => faceProviders.has(propertiesOf(font).fontFamily);

/** Makes an asset file's call, unless the loader added the file's script tag and wants to check it first. */
function register(name: RegisterName, what: string, ...args: unknown[]): void {
  if (!transport.intercept([name, ...args]))
    attempt(`register ${what}`, () => REGISTER[name](...(args as never[])));
}

/**
 * Draws text with the same pixels everywhere.
 *
 * @example
 * const font = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
 * await BitmapText.loadFont(font);
 * BitmapText.drawTextFromAtlas(ctx, 'Hello', 10, 30, font, { textColor: 'navy' });
 */
// biome-ignore lint/complexity/noStaticOnlyClass: programs written for BitmapText.js expect a class.
export class BitmapText {
  /** Changes only the settings that are given. */
  static configure(settings: Configuration = {}): void {
    const { fontDirectory, canvasFactory, cacheBytes, glyphCacheBytes, exact } = settings;
    warnOfUnknownOptions(settings, SETTINGS);
    if (exact !== undefined)
      defaults.exact = exact === null ? undefined : checkType('exact', exact, 'boolean');
    if (glyphCacheBytes !== undefined) clearStrikes(checkNumber('glyphCacheBytes', glyphCacheBytes, 0));
    if (cacheBytes !== undefined) clearRunCache(checkNumber('cacheBytes', cacheBytes, 0));
    if (fontDirectory !== undefined) BitmapText.setFontDirectory(fontDirectory);
    if (canvasFactory !== undefined) BitmapText.setCanvasFactory(canvasFactory);
  }

  static setFontDirectory(given: Directory): void {
    const directory = checkType('fontDirectory', (given as { href: string })?.href ?? given, 'string');
    if (directory !== transport.directory) manifest.ids = undefined;
    transport.directory = directory;
  }

  static getFontDirectory = () => transport.directory;

  static setCanvasFactory(factory: CanvasFactory | null): void {
    if (factory != null) checkType('canvasFactory', factory, 'function');
    host.factory = factory;
    host.scratch = undefined;
    clearRunCache();
  }

  static getCanvasFactory = () => host.factory ?? null;

  /** Rejects with the file's name and the cause. What did load stays, and the call can be made again. */
  static loadFont = (font: FontId, options?: LoadOptions) => loadFonts([font], options);

  static loadFonts = loadFonts;

  /** Loads the atlas pages that a text needs. */
  static loadGlyphs = (font: FontId, text: string, options?: LoadOptions) =>
    loadFonts([font], { ...options, text });

  /** Loads the list of built fonts, for `closestFont`, and resolves to it. */
  static loadManifest = loadManifest;

  /** The built or loaded font of the same face that is nearest in density, then in size; or null. */
  static closestFont = closestFont;

  /** Draws one line at a position in CSS px. The context's transform is ignored. */
  static drawTextFromAtlas = drawText;

  /** Needs only the font's metrics. */
  static measureText = measureText;

  /** Text drawn to `ctx` inside `draw` is composed together, and lands when `draw` returns. */
  static batch<Result>(ctx: DrawingContext, draw: () => Result): Result {
    checkContext(ctx);
    return batch(ctx, checkType('draw', draw, 'function'));
  }

  static hasMetrics = (font: FontId) => !!entryOf(storedIdOf(font)).metrics || isFromFontFile(font);

  /** True once any page of the atlas is loaded. */
  static hasAtlas = (font: FontId) => atlasOf(storedIdOf(font)).size > 0 || isFromFontFile(font);

  static hasFont = (font: FontId): boolean => BitmapText.hasMetrics(font) && BitmapText.hasAtlas(font);

  /** Whether the font, with its loaded fallbacks, has every character of a text. */
  static hasGlyph = (font: FontId, text: string) => !measureText(text, font).status.code;

  /** Null if the font is not loaded. */
  static getFontInfo = getFontInfo;

  /** A page as RGBA, with coverage as the alpha of white; null if it is not loaded. */
  static getAtlasPage = getAtlasPage;

  /** Families to try, in order, for what `family` lacks. Those that are loaded at the same size count. */
  static setFallbacks(family: string, families: readonly string[]): void {
    if (!Array.isArray(families)) wrong('families', families, 'a list');
    fallbacks.set(checkFamily(family), families.map(checkFamily));
    storeChanged();
  }

  static unloadMetrics(font: FontId): void {
    cancelLoads(idOf(font));
    changeFont(idToUnload(font), { metrics: undefined });
  }

  static unloadAtlas(font: FontId): void {
    cancelLoads(idOf(font), true);
    changeFont(idToUnload(font), { pages: new Map() });
  }

  /** Unloads what draws the font: the one built at its size, or else its scalable face, with every size. */
  static unloadFont(font: FontId): void {
    cancelLoads(idOf(font));
    unloadFont(idToUnload(font));
  }

  static unloadFonts(fonts: Iterable<FontId>): void {
    for (const font of checkList('fonts', fonts)) BitmapText.unloadFont(font);
  }

  static unloadAllFonts(): void {
    cancelLoads();
    for (const family of faceProviders.keys()) provideFaces(family, undefined);
    for (const id of entries.keys()) unloadFont(id);
  }

  static unloadAllAtlases(): void {
    cancelLoads(undefined, true);
    for (const id of entries.keys()) changeFont(id, { pages: new Map() });
  }

  /** Called by a `metrics-….js` file. */
  static registerMetrics = (id: FontId, data: MetricsData) => register('registerMetrics', idOf(id), id, data);

  /** Called by an `atlas-….js` file. */
  static registerAtlas = (id: FontId, base64: string) => register('registerAtlas', idOf(id), id, base64);

  /** Called by `manifest.js`. */
  static registerManifest = (data: unknown) => register('registerManifest', MANIFEST_FILE, data);

  /** Takes the default export of a module that `bitmaptext build --module` wrote, and returns its font. */
  static registerFont = registerFont;

  /** Called by the `index.mjs` of `bitmaptext build --module`. From then on `loadFont` imports these fonts. */
  static registerFontImports(imports: Record<string, FontImport>): void {
    for (const [id, importModule] of Object.entries(imports)) fontImports.set(idOf(id), importModule);
  }
}
