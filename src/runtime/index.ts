/** The runtime's public names. */

export type { FontData } from '../font/font-encoder.js';
export type { FontStyle, FontWeight } from '../font/font-properties.js';
export { FontProperties } from '../font/font-properties.js';
export type { CanvasFactory, DrawingContext } from '../paint/host-canvas.js';
export type { MissingGlyph } from '../text/pick-glyphs.js';
export type { Configuration } from './bitmap-text.js';
export { BitmapText } from './bitmap-text.js';
export type { DrawResult, MeasureResult, TextMetrics } from './draw-text.js';
export type { FontInfo } from './font-queries.js';
export type { LoadOptions } from './loader.js';
export type { Status } from './status.js';
export {
  getStatusDescription,
  isCompleteFailure,
  isPartialSuccess,
  isSuccess,
  StatusCode,
} from './status.js';
export type { FontId } from './store.js';
export type { Shadow, TextAlign, TextBaseline, TextOptions } from './text-properties.js';
export { TextProperties } from './text-properties.js';
