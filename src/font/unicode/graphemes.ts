/** Extended grapheme clusters, by UAX #29. Comments name its rules. */
import { GRAPHEME_BREAKS } from './grapheme-table.js';
import { lookupIn } from './lookup.js';

const classOf = /* @__PURE__ */ lookupIn(GRAPHEME_BREAKS, (value) => {
  const [kind, conjunct] = value.split('-');
  return { kind, conjunct };
});

const isControl = (kind: string) => kind === 'CN' || kind === 'CR' || kind === 'LF';

/** The rules that look at two characters alone. */
function holdTogether(before: string, after: string): boolean {
  if (isControl(before) || isControl(after)) return before === 'CR' && after === 'LF'; // GB3 to GB5
  if (after === 'EX' || after === 'ZWJ' || after === 'SM' || before === 'PP') return true; // GB9 to GB9b
  if (before === 'L') return after === 'L' || after === 'V' || after === 'LV' || after === 'LVT'; // GB6
  if (before === 'LV' || before === 'V') return after === 'V' || after === 'T'; // GB7
  return (before === 'LVT' || before === 'T') && after === 'T'; // GB8
}

/** Where the grapheme cluster that begins at `start` ends; at most `end`. */
export function graphemeEnd(text: string, start: number, end = text.length): number {
  let before = '';
  let followsLinker = false;
  let followsPictograph = false;
  let isFlagOpen = false;
  for (let index = start; index < end; ) {
    const codePoint = text.codePointAt(index) as number;
    const { kind, conjunct } = classOf(codePoint);
    const continues =
      index === start ||
      holdTogether(before, kind) ||
      (followsLinker && conjunct === 'C') || // GB9c
      (followsPictograph && before === 'ZWJ' && kind === 'XP') || // GB11
      (isFlagOpen && kind === 'RI'); // GB12 and GB13
    if (!continues) return index;
    followsLinker = conjunct === 'L' || (followsLinker && conjunct === 'E');
    followsPictograph =
      kind === 'XP' || (followsPictograph && before !== 'ZWJ' && (kind === 'EX' || kind === 'ZWJ'));
    isFlagOpen = kind === 'RI' && !isFlagOpen;
    before = kind;
    index += codePoint > 0xffff ? 2 : 1;
  }
  return end;
}

export function* splitGraphemes(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = graphemeEnd(text, start);
    yield text.slice(start, end);
  }
}
