import type { KnownLineMetrics } from '../font/line-metrics.js';
import type { HarfBuzzFont } from './harfbuzz.js';
import { LayoutTable } from './layout-table.js';

/** The horizontal baselines that a BASE table gives its default script, by tag, with y up. */
function readBaselines(bytes?: Uint8Array): Map<string, number> {
  const baselines = new Map<string, number>();
  const table = bytes && new LayoutTable('BASE', bytes);
  const axis = table?.uint16(4);
  if (!table || !axis || !table.uint16(axis)) return baselines;
  const tags = table.follow(axis, 0);
  const scripts = table.follow(axis, 2);
  for (let i = table.uint16(scripts); i--; ) {
    const script = table.follow(scripts, 6 + 6 * i);
    if (table.tagAt(scripts + 2 + 6 * i) !== 'DFLT' || !table.uint16(script)) continue;
    const values = table.follow(script, 0);
    table.list(values + 4).forEach((coordinate, index) => {
      baselines.set(table.tagAt(tags + 2 + 4 * index), table.int16(values + coordinate + 2));
    });
  }
  return baselines;
}

/** Chromium divides the em square by the typographic ascent and descent, where a font has them. */
function typographicAscentShare(os2?: Uint8Array): number | undefined {
  if (!os2 || os2.length < 72) return undefined;
  const table = new LayoutTable('OS/2', os2);
  const [ascent, descent] = [table.int16(68), -table.int16(70)];
  return ascent > 0 && descent >= 0 ? ascent / (ascent + descent) : undefined;
}

/** Reads a face's line metrics once, and gives them for an em of any size. */
export function readLineMetrics(font: HarfBuzzFont): (em: number) => KnownLineMetrics {
  const { unitsPerEm } = font;
  const isLineBoxKnown = font.metric('hasc') || font.metric('hdsc');
  const ascent = (isLineBoxKnown ? font.metric('hasc') : font.metric('hcla') || 0.8 * unitsPerEm) ?? 0;
  const descent = Math.abs(
    (isLineBoxKnown ? font.metric('hdsc') : font.metric('hcld') || 0.2 * unitsPerEm) ?? 0,
  );
  const lineGap = Math.max(0, font.metric('hlgp') ?? 0);
  const baselines = readBaselines(font.table('BASE'));
  const emAscentShare = typographicAscentShare(font.table('OS/2'));
  const [underlineTop, underlineThickness, strikethroughTop, strikethroughThickness] = [
    'undo',
    'unds',
    'stro',
    'strs',
  ].map((tag) => font.metric(tag) || undefined);
  return (em) => {
    const length = (units?: number) => units && (units * em) / unitsPerEm;
    const y = (units?: number) => length(units && -units);
    return {
      em,
      emAscentShare,
      ascent: (ascent * em) / unitsPerEm,
      descent: (descent * em) / unitsPerEm,
      lineGap: length(lineGap),
      hanging: y(baselines.get('hang')),
      ideographic: y(baselines.get('ideo')),
      underlineTop: y(underlineTop),
      underlineThickness: length(underlineThickness),
      strikethroughTop: y(strikethroughTop),
      strikethroughThickness: length(strikethroughThickness),
    };
  };
}
