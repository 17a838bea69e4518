import { FontProperties } from '../font/font-properties.js';
import { BitmapText } from './bitmap-text.js';
import {
  getStatusDescription,
  isCompleteFailure,
  isPartialSuccess,
  isSuccess,
  StatusCode,
} from './status.js';
import { TextProperties } from './text-properties.js';

/** Sets the runtime's names as globals, for the bundles that are not modules. */
export function setGlobals(): void {
  Object.assign(globalThis, {
    BitmapText,
    FontProperties,
    TextProperties,
    StatusCode,
    getStatusDescription,
    isCompleteFailure,
    isPartialSuccess,
    isSuccess,
  });
}
