/** Symbols that look the same beside every font, because they come from one family of their own. */
export const INVARIANT_FAMILY = 'BitmapTextInvariant';
export const INVARIANT_SYMBOLS = '☺☹♠♡♦♣│─├└▶▼▲◀✔✘≠↗';
