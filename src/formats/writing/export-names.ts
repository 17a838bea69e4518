import { checksumOf } from '../../font/asset-file.js';
import type { FontProperties } from '../../font/font-properties.js';

const MAX_STEM_LENGTH = 60;

export const isBold = ({ fontWeight }: FontProperties) => /^bold/.test(`${fontWeight}`) || +fontWeight >= 600;

/** Characters that are unsafe in a descriptor, a URL or a file name are dropped; a checksum keeps such names apart. */
function safeStem(name: string): string {
  const spelt = name.replaceAll(' ', '_');
  const kept = Array.from(spelt.replace(/[^\w.\xa1-\u2027\u2070-\ud7ff-]/g, '').replace(/^[.-]+/, ''));
  const stem = kept.slice(0, MAX_STEM_LENGTH).join('');
  return stem === spelt ? stem : `${stem || 'font'}_${checksumOf(name).toString(36)}`;
}

/** Such as `DejaVu_Sans-bold-18-2x`. Never `@2x`, by which PixiJS would halve the page. */
export function fileStem(properties: FontProperties, name?: string): string {
  if (name !== undefined) return safeStem(name.replace(/(?<=.)\.(fnt|xml|json|png|tga|h)$/i, ''));
  const { fontFamily, fontWeight, fontStyle, fontSize, pixelDensity } = properties;
  const parts = [safeStem(fontFamily), fontWeight, fontStyle, fontSize, `${pixelDensity}x`];
  return parts.filter((part, i) => !i || (part !== 'normal' && part !== '1x')).join('-');
}

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', '', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];
const KEYWORD_WEIGHTS: Record<string, number> = { normal: 400, bold: 700, bolder: 700, lighter: 300 };

/** The name that a map style's `text-font` would use, such as `DejaVu Sans Bold Italic`. */
export function stackName({ fontFamily, fontWeight, fontStyle }: FontProperties): string {
  const weight = KEYWORD_WEIGHTS[fontWeight] ?? +fontWeight;
  const slope = { normal: '', italic: 'Italic', oblique: 'Oblique' }[fontStyle];
  return [fontFamily, WEIGHT_NAMES[weight / 100 - 1] ?? weight, slope].filter(Boolean).join(' ');
}

/** A stack's folder keeps its spaces and commas, which a map asks for. Unsafe characters are escaped, as in `%2F`. */
export const stackFolder = (name: string) =>
  name.replace(/^\.|[. ]$|[^ -~\x80-\uffff]|["%*/:<>?\\|]/g, (unsafe) => {
    return `%${unsafe.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  });
