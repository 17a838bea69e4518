/** The faces of a page's own `@font-face` rules. */
import { messageOf } from '../builder/message-of.js';
import { codePointsOf } from '../font/unicode/properties.js';
import { type AddedFontFace, addFaceFrom } from './add-font-face.js';
import { unquote } from './css-values.js';
import { type FontFaceDescriptors, isInRange, parseDescriptors } from './descriptors.js';
import { type FoundRule, findFontFaceRules, type Page, type SkippedFont } from './font-face-rules.js';

export type { SkippedFont };

export interface DocumentFontOptions
  extends Pick<FontFaceDescriptors, 'language' | 'ignoreChecksums' | 'signal'> {
  /** Only these families, in any case. */
  families?: readonly string[];
  /** Only the faces whose `unicode-range` has a character of this text, or the space. */
  text?: string;
}

export interface DocumentFonts {
  /** In the order of their rules, with those that an earlier call added. */
  added: AddedFontFace[];
  skipped: SkippedFont[];
}

const CSS_NAMES = {
  weight: 'font-weight',
  style: 'font-style',
  stretch: 'font-stretch',
  unicodeRange: 'unicode-range',
  featureSettings: 'font-feature-settings',
  variationSettings: 'font-variation-settings',
  sizeAdjust: 'size-adjust',
  ascentOverride: 'ascent-override',
  descentOverride: 'descent-override',
  lineGapOverride: 'line-gap-override',
};

/** The faces that are added or on their way, by all that their rules say, so that a second call adds none twice. */
const faces = new Map<string, { adding: Promise<AddedFontFace>; isCurrent(): boolean }>();

const descriptorsOf = ({ style }: FoundRule): FontFaceDescriptors =>
  Object.fromEntries(
    Object.entries(CSS_NAMES).map(([name, cssName]) => [name, style.getPropertyValue(cssName) || undefined]),
  );

function isWanted(rule: FoundRule, family: string, { families, text }: DocumentFontOptions): boolean {
  if (families && !families.some((name) => name.toLowerCase() === family.toLowerCase())) return false;
  if (text === undefined) return true;
  const description = parseDescriptors({ unicodeRange: descriptorsOf(rule).unicodeRange });
  return codePointsOf(`${text} `).some((codePoint) => isInRange(description, codePoint));
}

function addRule(rule: FoundRule, family: string, options: DocumentFontOptions): Promise<AddedFontFace> {
  const { language, ignoreChecksums, signal } = options;
  const src = rule.style.getPropertyValue('src');
  const descriptors = { ...descriptorsOf(rule), language, ignoreChecksums };
  const key = JSON.stringify([family, src, rule.baseUrl, descriptors]);
  const known = faces.get(key);
  if (known?.isCurrent()) return known.adding;
  const entry = {
    isCurrent: () => true,
    adding: addFaceFrom(family, src, { ...descriptors, signal }, rule.baseUrl).then(({ face, isAdded }) => {
      entry.isCurrent = isAdded;
      return face;
    }),
  };
  entry.adding.catch(() => faces.delete(key));
  faces.set(key, entry);
  return entry.adding;
}

/**
 * Adds the faces of the page's `@font-face` rules, through `@import`, `@media`, `@supports` and `@layer`.
 * A face that cannot be read does not stop the others: it is in `skipped`, with the reason.
 *
 * @example
 * const { added, skipped } = await addDocumentFonts();
 */
export async function addDocumentFonts(options: DocumentFontOptions = {}): Promise<DocumentFonts> {
  const page = globalThis as unknown as Page;
  if (!page.document)
    throw new Error('addDocumentFonts needs a page; in a worker or a server use addFontFace');
  const { rules, skipped } = findFontFaceRules(page);
  const outcomes = await Promise.all(
    rules.map(async (rule): Promise<AddedFontFace | SkippedFont | undefined> => {
      const family = unquote(rule.style.getPropertyValue('font-family'));
      try {
        if (!family || !rule.style.getPropertyValue('src') || !isWanted(rule, family, options))
          return undefined;
        if (rule.unmetCondition)
          return { family, sheet: rule.baseUrl, reason: `${rule.unmetCondition} does not apply` };
        return await addRule(rule, family, options);
      } catch (cause) {
        return { family, sheet: rule.baseUrl, reason: messageOf((cause as Error)?.cause ?? cause) };
      }
    }),
  );
  if (options.signal?.aborted) throw options.signal.reason;
  const added = new Set<AddedFontFace>();
  for (const outcome of outcomes) {
    if (outcome && 'reason' in outcome) skipped.push(outcome);
    else if (outcome) added.add(outcome);
  }
  return { added: [...added], skipped };
}
