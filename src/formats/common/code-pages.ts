import { WINDOWS_1252_EXTRAS } from '../../font/text-decoding.js';

export const windows1252 = (byte: number) => WINDOWS_1252_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte);

/** The characters from `first` to `last`, both included. */
export const characterRange = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));

/** From the space up, as TIGR orders its cells. */
export const windows1252Characters = () => Array.from({ length: 224 }, (_, i) => windows1252(32 + i));

/** The 256 cells of an IBM PC's screen font. Cell 0 is blank, and is given as a space. */
export const cp437Characters = () => [
  ...' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼',
  ...characterRange(32, 126),
  ...'⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»',
  ...'░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀',
  ...'αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
];
