/** The descriptors of one `@font-face` rule, read from its syntax tree. */
import type { CssNode, Declaration } from 'css-tree';
import { ident } from 'css-tree/utils';
import { formatRange, parseRange } from '../characters/ranges.js';
import type { FaceEntry } from './declared-faces.js';

export type Descriptors = Pick<FaceEntry, 'weight' | 'style' | 'widths' | 'unicodeRange' | 'variations'>;

export interface FontFaceRule {
  family: string;
  /** The addresses in `src` whose format can be read, in order. */
  urls: string[];
  descriptors: Descriptors;
  line: number;
  /** What was passed over, as the end of a sentence about the rule. */
  ignored: string[];
}

const WIDTH_KEYWORDS = new Map([
  ['ultra-condensed', 50],
  ['extra-condensed', 62.5],
  ['condensed', 75],
  ['semi-condensed', 87.5],
  ['normal', 100],
  ['semi-expanded', 112.5],
  ['expanded', 125],
  ['extra-expanded', 150],
  ['ultra-expanded', 200],
]);
const WEIGHT_KEYWORDS = new Map([
  ['normal', 400],
  ['bold', 700],
]);
const UNREADABLE_FORMAT = /^(embedded-opentype|eot|svg|color-svg|incremental)/i;
const UNREADABLE_FILE = /\.(eot|svgz?)([?#]|$)/i;
/** These change how a browser draws the face. */
const UNAPPLIED = /^(size-adjust|font-feature-settings|(ascent|descent|line-gap)-override)$/;

const keywordOf = (node?: CssNode) => (node?.type === 'Identifier' ? node.name.toLowerCase() : '');

/** The text of a string or a name. */
const textOf = (node: CssNode) =>
  node.type === 'String' ? node.value : node.type === 'Identifier' ? ident.decode(node.name) : undefined;

function splitAtCommas(nodes: CssNode[]): CssNode[][] {
  const items: CssNode[][] = [[]];
  for (const node of nodes) {
    if (node.type === 'Operator' && node.value === ',') items.push([]);
    else items[items.length - 1].push(node);
  }
  return items.filter((item) => item.length);
}

/** One or two values, as a range from the lesser. */
function rangeOf(nodes: CssNode[], type: 'Number' | 'Percentage', keywords: Map<string, number>) {
  const values = nodes.map((node) =>
    node.type === type ? +node.value : (keywords.get(keywordOf(node)) ?? 0),
  );
  const isValid =
    values.length > 0 && values.length <= 2 && values.every((value) => value > 0 && value <= 1000);
  return isValid ? ([Math.min(...values), Math.max(...values)] as [number, number]) : undefined;
}

function readWidths(nodes: CssNode[]): Descriptors | undefined {
  const widths = rangeOf(nodes, 'Percentage', WIDTH_KEYWORDS);
  return widths && { widths };
}

/** Each gives undefined for a value that is not valid. */
const READERS: Record<string, (nodes: CssNode[]) => Descriptors | undefined> = {
  'font-weight'(nodes) {
    const range = rangeOf(nodes, 'Number', WEIGHT_KEYWORDS);
    return range && { weight: range[0] === range[1] ? range[0] : range.join(' ') };
  },
  'font-style'([first, ...angles]) {
    const style = keywordOf(first);
    if (style === 'normal' || style === 'italic') return { style };
    if (style !== 'oblique') return undefined;
    const degrees = angles.map((angle) => ('value' in angle ? Number(angle.value) : 0));
    if (!degrees.length || Math.min(...degrees) > 0 || Math.max(...degrees) < 0) return { style };
    // A range through 0 is a variable font that is both upright and slanted: its axes decide.
    return degrees.some(Boolean) ? { style: undefined } : { style: 'normal' };
  },
  'font-stretch': readWidths,
  'font-width': readWidths,
  'unicode-range'(nodes) {
    try {
      const ranges = splitAtCommas(nodes)
        .flat()
        .map((node) => parseRange(node.type === 'UnicodeRange' ? node.value : ''));
      return ranges.length ? { unicodeRange: ranges.map(formatRange).join(', ') } : undefined;
    } catch {
      return undefined;
    }
  },
  'font-variation-settings'(nodes) {
    if (keywordOf(nodes[0]) === 'normal') return {};
    const variations: Record<string, number> = {};
    for (const [tag, value] of splitAtCommas(nodes)) {
      if (tag.type !== 'String' || value?.type !== 'Number') return undefined;
      variations[tag.value] = +value.value;
    }
    return { variations };
  },
};

function readableUrls(src: CssNode[]): string[] {
  return splitAtCommas(src).flatMap(([source, ...hints]) => {
    if (source.type !== 'Url' || UNREADABLE_FILE.test(source.value)) return [];
    const formats = hints.flatMap((hint) => (hint.type === 'Function' ? hint.children.toArray() : []));
    return formats.some((format) => UNREADABLE_FORMAT.test(textOf(format) ?? ''))
      ? []
      : [source.value.trim()];
  });
}

/** Returns false for a value that is not valid, which a browser ignores too. */
function applyDeclaration(rule: FontFaceRule, name: string, { value }: Declaration): boolean {
  const isKnown = name === 'src' || name === 'font-family' || Object.hasOwn(READERS, name);
  if (!isKnown) return true;
  if (value.type === 'Raw') return false;
  const nodes = value.children.toArray();
  if (name === 'src') {
    rule.urls = readableUrls(nodes);
  } else if (name === 'font-family') {
    const words = nodes.map(textOf);
    if (words.includes(undefined)) return false;
    rule.family = words.join(' ').trim();
  } else if (keywordOf(nodes[0]) !== 'auto') {
    const descriptors = READERS[name](nodes);
    if (!descriptors) return false;
    Object.assign(rule.descriptors, descriptors);
  }
  return true;
}

/** A later declaration replaces an earlier one. */
export function readFontFaceRule(block: CssNode[], line: number): FontFaceRule {
  const rule: FontFaceRule = { family: '', urls: [], descriptors: {}, line, ignored: [] };
  for (const node of block) {
    const name = node.type === 'Declaration' ? node.property.toLowerCase() : '';
    if (node.type !== 'Declaration' || !applyDeclaration(rule, name, node)) {
      rule.ignored.push(
        `${name || 'a declaration'} on line ${node.loc?.start.line} is not valid CSS, and is ignored`,
      );
    } else if (UNAPPLIED.test(name)) {
      rule.ignored.push(`${name} on line ${node.loc?.start.line} is not applied`);
    }
  }
  return rule;
}
