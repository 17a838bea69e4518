/** Choosing glyphs and pairs over a `PixelView`, by pointer and by keyboard, and nudging them by key. */
import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { nudge } from '../state/nudges.js';
import { placed, type Rectangle } from './pixel-view.js';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };
const NUDGES: Record<string, number> = { '-': -1, _: -1, '+': 1, '=': 1 };

interface Props {
  label: string;
  /** Says what is chosen, for a screen reader. */
  valueText: string;
  scale: number;
  /** Where two overlap, the narrower wins. */
  areas: Rectangle[];
  /** What lights up for each area, where that is not the area itself. */
  extents?: Rectangle[];
  /** An index, or -1 for none, as in the callbacks. */
  chosen: number;
  onChoose(index: number): void;
  onHover?(index: number): void;
}

export function Picker({
  label,
  valueText,
  scale,
  areas,
  extents = areas,
  chosen,
  onChoose,
  onHover,
}: Props) {
  const hovered = useSignal(-1);
  const mark = useRef<HTMLDivElement>(null);

  function hover(index: number) {
    hovered.value = index;
    onHover?.(index);
  }

  function step(by: number) {
    hover(-1);
    onChoose(Math.min(areas.length - 1, Math.max(0, chosen + by)));
    requestAnimationFrame(() => mark.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  }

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
    else if (key in STEPS) step(STEPS[key]);
    else return;
    event.preventDefault();
  }

  return (
    <>
      {extents[hovered.value] && <div class="mark hovered" style={placed(extents[hovered.value])} />}
      {extents[chosen] && <div class="mark" ref={mark} style={placed(extents[chosen])} />}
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
        onPointerMove={(event) => hover(indexAt(event))}
        onPointerLeave={() => hover(-1)}
      />
    </>
  );
}
