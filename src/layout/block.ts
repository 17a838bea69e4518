import type { Box } from '../font/box.js';
import type { FontProperties } from '../font/font-properties.js';
import { metricsStatus, noMetricsStatus } from '../runtime/draw-text.js';
import type { Status } from '../runtime/status.js';
import { storeVersion } from '../runtime/store.js';
import { findCharacter } from '../text/font-chain.js';
import { geometryOf, type RowGeometry } from '../text/paragraph/carets.js';
import { type Flow, flow } from '../text/paragraph/flow.js';
import { type Content, type Piece, type Row, round } from '../text/paragraph/model.js';
import { arrange, cutIntoPieces } from '../text/paragraph/pieces.js';
import type { Settings } from './options.js';
import { contentOf, type Source } from './spans.js';

/** A long text keeps the glyphs of at most this many rows. */
const MAX_KEPT_ROWS = 1024;

export const joinMissing = (parts: readonly { missing: Set<string> | undefined }[]) =>
  parts.some(({ missing }) => missing)
    ? new Set(parts.flatMap(({ missing }) => [...(missing ?? [])]))
    : undefined;

/** The private side of a `Layout`: its rows, and their glyphs for as long as the fonts stay the same. */
export class Block {
  /** The font of the text that was unloaded since it was laid out, if any. Set by `refresh`. */
  unloaded: FontProperties | undefined;
  private version = storeVersion;
  private readonly kept = new Map<Row, { pieces: Piece[]; geometry?: RowGeometry }>();

  constructor(
    readonly source: Source,
    readonly settings: Settings,
    public content: Content,
    readonly flow: Flow,
  ) {}

  /** Looks the fonts up again if any has changed. Rows keep their ends and places. */
  refresh(): void {
    if (this.version === storeVersion) return;
    const content = contentOf(this.source, this.settings);
    this.version = storeVersion;
    this.kept.clear();
    this.unloaded = 'idString' in content ? content : undefined;
    if (!('idString' in content)) this.content = content;
  }

  piecesOf(row: Row): Piece[] {
    return this.keep(row).pieces;
  }

  geometryOf(row: Row): RowGeometry {
    const kept = this.keep(row);
    kept.geometry ??= geometryOf(this.content, row, kept.pieces);
    return kept.geometry;
  }

  /** What may be drawn on, in device px from the top left corner. */
  get clip(): Box {
    const { clip, maxWidth, height } = this.settings;
    const bounds = (css: number) =>
      clip && css < Infinity ? [0, round(css * this.content.density)] : [-Infinity, Infinity];
    const [[left, right], [top, bottom]] = [bounds(maxWidth), bounds(height)];
    return { left, top, right, bottom };
  }

  private keep(row: Row) {
    let kept = this.kept.get(row);
    if (!kept) {
      kept = { pieces: arrange(cutIntoPieces(this.content, row), row, row.width) };
      if (this.kept.size >= MAX_KEPT_ROWS) this.kept.clear();
      this.kept.set(row, kept);
    }
    return kept;
  }
}

/** Lays a source out. With status code 1 or 2 there is no block. */
export function layOutBlock(source: Source, settings: Settings): { block?: Block; status: Status } {
  const content = contentOf(source, settings);
  if ('idString' in content) return { status: noMetricsStatus(content) };
  const isInAllFonts = (mark: string) =>
    content.fonts.every(({ chain }) => findCharacter(chain, mark.charCodeAt(0)));
  const ellipsis = settings.ellipsis === '…' ? (['…', '...'].find(isInAllFonts) ?? '') : settings.ellipsis;
  const filled = flow(content, { ...settings, ellipsis });
  const status = metricsStatus(joinMissing(filled.rows), settings.style);
  return status.code ? { status } : { status, block: new Block(source, settings, content, filled) };
}
