import { wrong } from '../font/checks.js';
import type { FontProperties } from '../font/font-properties.js';
import type { Status } from '../runtime/status.js';
import type { FontId } from '../runtime/store.js';
import type { Row } from '../text/paragraph/model.js';
import { type Block, layOutBlock } from './block.js';
import { type Caret, caretAt, caretNear, moveCaret, selectionRects, WAYS, type Way } from './editing.js';
import { checkNumbers, type LayoutOptions, oneOf, type Settings, settingsOf } from './options.js';
import { LAYERS, type Quad, quadsOf, type Rectangle } from './quads.js';
import { type RichText, type Source, sourceOf } from './spans.js';

/** CSS px from the layout's top left corner, and UTF-16 indices into the whole text. */
export interface Line {
  /** Without trailing spaces and the line end; with the ellipsis. */
  readonly text: string;
  readonly start: number;
  /** Past the trailing spaces and the line end: the next line's `start`. */
  readonly end: number;
  readonly x: number;
  readonly y: number;
  /** Without trailing spaces. */
  readonly width: number;
  readonly height: number;
  /** The y of its alphabetic baseline. */
  readonly baseline: number;
  /** Of its paragraph. */
  readonly direction: 'ltr' | 'rtl';
}

function lineOf(row: Row, text: string, density: number): Line {
  return {
    text: text.slice(row.start, row.shownEnd) + (row.ending === 'ellipsis' ? row.suffix : ''),
    start: row.start,
    end: row.ending === 'paragraph' ? row.paragraph.next : row.end,
    x: row.x / density,
    y: row.top / density,
    width: row.width / density,
    height: (row.bottom - row.top) / density,
    baseline: row.baseline / density,
    direction: row.paragraph.level ? 'rtl' : 'ltr',
  };
}

const NO_CARET: Caret = Object.freeze({ index: 0, line: 0, x: 0, y: 0, height: 0 });
const blocks = new WeakMap<Layout, Block>();

/** A layout's block, with its fonts as they are now. A layout that failed has none. */
export function blockOf(layout: Layout): Block | undefined {
  const block = blocks.get(layout);
  block?.refresh();
  return block;
}

/** Lines of text in their places. Lengths are in CSS px from its top left corner. */
export class Layout {
  /** On codes 1 and 2 there are no lines. */
  readonly status: Status;
  readonly font: FontProperties;
  /** Of the widest line, with its indent. */
  readonly width: number;
  /** Of all the lines, whatever the `height` of the box. */
  readonly height: number;
  readonly lines: readonly Line[];
  /** Whether `maxLines`, or `height` with an ellipsis, left text out. */
  readonly isTruncated: boolean;

  /** Use `layoutText`. */
  constructor(source: Source, settings: Settings) {
    const { block, status } = layOutBlock(source, settings);
    const { rows = [], width = 0, height = 0, isTruncated = false } = block?.flow ?? {};
    const density = source.font.pixelDensity;
    this.status = status;
    this.font = source.font;
    this.width = width / density;
    this.height = height / density;
    this.lines = rows.map((row) => lineOf(row, source.text, density));
    this.isTruncated = isTruncated;
    if (block) blocks.set(this, block);
  }

  /** The index between clusters that is nearest to a point. */
  indexAt(x: number, y: number): number {
    return this.caretNear(x, y).index;
  }

  /** The caret that is nearest to a point. Unlike an index, it can stand at the end of a wrapped line. */
  caretNear(x: number, y: number): Caret {
    checkNumbers({ x, y });
    const block = blockOf(this);
    return block ? caretNear(block, x, y) : NO_CARET;
  }

  /** The caret before the cluster that holds an index. */
  caretAt(index: number): Caret {
    checkNumbers({ index });
    const block = blockOf(this);
    return block ? caretAt(block, index) : NO_CARET;
  }

  /** The caret after an arrow key, Home or End. Going up or down, it stays near `caret.x`. */
  moveCaret(caret: Caret, way: Way): Caret {
    checkNumbers({ 'caret.index': caret?.index, 'caret.x': caret?.x });
    const block = blockOf(this);
    if (block && !block.flow.rows[caret.line]) wrong('caret.line', caret.line, 'a line of this layout');
    oneOf('way', way ?? '', WAYS);
    return block ? moveCaret(block, caret, way) : NO_CARET;
  }

  /** Rectangles over the text between two indices: one a line, or several where directions mix. */
  selectionRects(start: number, end: number): Rectangle[] {
    checkNumbers({ start, end });
    const block = blockOf(this);
    return block ? selectionRects(block, Math.min(start, end), Math.max(start, end)) : [];
  }

  /** Where each glyph, or each glyph's outline, lies on its page from `getAtlasPage`, and where it goes. */
  quads(layer?: (typeof LAYERS)[number]): Quad[] {
    const isOutline = oneOf('layer', layer, LAYERS) === 'outline';
    const block = blockOf(this);
    return block && !block.unloaded ? quadsOf(block, isOutline) : [];
  }
}

/**
 * Breaks a text, or a list of spans, into lines. It needs only the fonts' metrics.
 *
 * @example
 * const layout = layoutText(['A ', { text: 'red', textColor: 'red' }, ' word'], font, { maxWidth: 200 });
 * drawLayout(ctx, layout, 10, 10);
 */
export const layoutText = (text: RichText, font: FontId, options?: LayoutOptions | null): Layout =>
  new Layout(sourceOf(text, font), settingsOf(options));
