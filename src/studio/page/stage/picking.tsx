/** Choosing glyphs and pairs over a `PixelView`, by pointer and by keyboard, and nudging them by key. */
import { nudge } from '../state/nudges.js';
import type { Rectangle } from './pixel-view.js';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };
const NUDGES: Record<string, number> = { '-': -1, _: -1, '+': 1, '=': 1 };

interface Props {
  label: string;
  /** Says what is chosen, for a screen reader. */
  valueText: string;
  scale: number;
  /** Where two overlap, the narrower wins. */
  areas: Rectangle[];
  /** An index, or -1 for none, as in the callbacks. */
  chosen: number;
  onChoose(index: number): void;
  onHover(index: number): void;
}

export function Picker({ label, valueText, scale, areas, chosen, onChoose, onHover }: Props) {
  function indexAt({ offsetX, offsetY }: MouseEvent): number {
    const [pointX, pointY] = [offsetX / scale, offsetY / scale];
    let found = -1;
    areas.forEach(({ x, y, width, height }, index) => {
      const isInside = pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
      if (isInside && (found < 0 || width < areas[found].width)) found = index;
    });
    return found;
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === 'Escape') onChoose(-1);
    else if (key in NUDGES) nudge(NUDGES[key]);
    else if (key in STEPS && event.shiftKey) nudge(Math.sign(STEPS[key]));
    else if (key in STEPS) onChoose(Math.min(areas.length - 1, Math.max(0, chosen + STEPS[key])));
    else return;
    event.preventDefault();
  }

  return (
    <div
      class="picker"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={areas.length}
      aria-valuenow={chosen + 1}
      aria-valuetext={valueText}
      onKeyDown={onKeyDown}
      onClick={(event) => onChoose(indexAt(event))}
      onPointerMove={(event) => onHover(indexAt(event))}
      onPointerLeave={() => onHover(-1)}
    />
  );
}
