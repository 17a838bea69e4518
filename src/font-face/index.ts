export { type AddedFontFace, addFontFace } from './add-font-face.js';
export type { FontFaceDescriptors } from './descriptors.js';
export {
  addDocumentFonts,
  type DocumentFontOptions,
  type DocumentFonts,
  type SkippedFont,
} from './document-fonts.js';
export { useHarfBuzz } from './platform.js';
export type { FontSource } from './read-source.js';
