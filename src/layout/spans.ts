/** From the caller's text or spans to a text with its fonts from the store. */

import { wrong } from '../font/checks.js';
import type { FontProperties } from '../font/font-properties.js';
import { type Color, parseColor } from '../paint/color.js';
import { checkText } from '../runtime/arguments.js';
import { chainFor, type FontId, propertiesOf } from '../runtime/store.js';
import { needsBidi } from '../text/bidi/levels.js';
import { mirrorsOf } from '../text/bidi/mirrors.js';
import { type FontChain, findCharacter } from '../text/font-chain.js';
import type { Content } from '../text/paragraph/model.js';
import { oneOf, refuseColorSynonyms, type Settings } from './options.js';

/** What a span leaves out comes from `layoutText`'s font and `drawLayout`'s options. */
export interface Span {
  readonly text: string;
  readonly font?: FontId;
  readonly textColor?: string;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
}

export type RichText = string | readonly (Span | string)[];

/** How the text up to `end` is painted, where that differs from `drawLayout`'s options. */
export interface SpanStyle {
  end: number;
  color?: Color;
  underline?: boolean;
  strikethrough?: boolean;
}

/** Spans, checked and joined. Fonts and styles are kept apart, so that a change of colour moves no glyph. */
export interface Source {
  text: string;
  font: FontProperties;
  fonts: { end: number; font: FontProperties }[];
  styles: SpanStyle[];
}

function spanStyleOf(span: Span, name: string, end: number): SpanStyle {
  refuseColorSynonyms(name, span);
  const flag = (key: 'underline' | 'strikethrough') =>
    span[key] == null ? undefined : oneOf(`${name}.${key}`, span[key], [true, false]);
  const color = span.textColor == null ? undefined : parseColor(span.textColor, `${name}.textColor`);
  return { end, color, underline: flag('underline'), strikethrough: flag('strikethrough') };
}

const isSameStyle = (a: SpanStyle | undefined, b: SpanStyle) =>
  !!a && a.color === b.color && a.underline === b.underline && a.strikethrough === b.strikethrough;

export function sourceOf(input: RichText, fontId: FontId): Source {
  const font = propertiesOf(fontId);
  const source: Source = { text: '', font, fonts: [], styles: [] };
  const spans = typeof input === 'string' ? [input] : input;
  if (!Array.isArray(spans)) wrong('text', input, 'a string or a list of spans');

  for (const [i, item] of spans.entries()) {
    const span: Span = typeof item === 'string' ? { text: item } : item;
    const name = `spans[${i}]`;
    if (typeof span?.text !== 'string') wrong(`${name}.text`, span?.text, 'a string');
    const own = span.font == null ? font : propertiesOf(span.font);
    if (own.pixelDensity !== font.pixelDensity) {
      wrong(`${name}.font`, own.idString, `a font of the layout's density, ${font.pixelDensity}`);
    }
    source.text += span.text;
    checkText(source.text);
    const spanStyle = spanStyleOf(span, name, source.text.length);
    if (!span.text) continue;
    if (own.idString === source.fonts[source.fonts.length - 1]?.font.idString) source.fonts.pop();
    source.fonts.push({ end: spanStyle.end, font: own });
    if (isSameStyle(source.styles[source.styles.length - 1], spanStyle)) source.styles.pop();
    source.styles.push(spanStyle);
  }
  if (!source.text) return { ...source, fonts: [{ end: 0, font }], styles: [{ end: 0 }] };
  return source;
}

/** What layout may draw beside the text itself. A font that is built on demand needs all of it at once. */
function extrasOf(text: string, hasBidi: boolean, { ellipsis, style }: Settings): string {
  const mirrors = hasBidi ? mirrorsOf(text) : '';
  const replacement = typeof style.missingGlyph === 'object' ? style.missingGlyph.replaceWith : '';
  return ` -${ellipsis ? `.${ellipsis}` : ''}${mirrors}${replacement}`;
}

/** The source with its fonts as they are loaded now; or the first of them that is not loaded. */
export function contentOf({ text, font, fonts }: Source, settings: Settings): Content | FontProperties {
  const hasBidi = needsBidi(text, settings.direction);
  const uses = new Map([[font.idString, { font, text: '' }]]);
  fonts.forEach(({ end, font }, i) => {
    const before = uses.get(font.idString)?.text ?? '';
    uses.set(font.idString, { font, text: before + text.slice(fonts[i - 1]?.end ?? 0, end) });
  });
  for (const use of uses.values()) {
    use.text += extrasOf(use.text, hasBidi, settings);
    if (!chainFor(use.font, use.text)) return use.font;
  }
  // Asking for one font's glyphs may have renewed the chains of the others, or dropped them from a cache.
  const chains = new Map(Array.from(uses, ([id, use]) => [id, chainFor(use.font, use.text)]));
  const chainOf = ({ idString }: FontProperties) => chains.get(idString) as FontChain;

  const { isKerningEnabled, letterSpacing, wordSpacing, missingGlyph } = settings.style;
  const density = font.pixelDensity;
  const space = (findCharacter(chainOf(font), 32)?.advance ?? 0) + (letterSpacing + wordSpacing) * density;
  const allChains = [...chains.values()] as FontChain[];
  const hasShaper = allChains.some((chain) => chain.shape);
  return {
    text,
    base: chainOf(font),
    fonts: fonts.map(({ end, font }) => ({ end, chain: chainOf(font) })),
    density,
    spacing: { isKerningEnabled, letterSpacing, wordSpacing },
    missingGlyph,
    tabWidth: text.includes('\t') ? settings.tabSize * space : undefined,
    hasBidi,
    hasScalable: allChains.some((chain) => chain.hasScalable),
    hasShaper,
    hasLigatures:
      hasShaper || allChains.some((chain) => chain.fonts.some((each) => each.ligatureStarts.size)),
  };
}
