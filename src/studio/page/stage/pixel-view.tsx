import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { view } from '../state/view.js';

/** In a font's pixels. */
export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Canvases beyond this are slow, or fail. What does not fit is cut off. */
const MAX_SIDE = 4096;
/** CSS px. A finer grid would hide the pixels. */
const MIN_GRID = 3;

/** Puts an element of a `PixelView` over these pixels. */
export const placed = ({ x, y, width, height }: Rectangle) =>
  `--x:${x};--y:${y};--width:${width};--height:${height}`;

interface Props {
  label: string;
  width: number;
  height: number;
  /** CSS px for each pixel. */
  scale: number;
  draw(context: CanvasRenderingContext2D): void;
  children?: ComponentChildren;
}

/** A canvas whose pixels are enlarged as squares. */
export function PixelView({ label, scale, draw, children, ...size }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = [size.width, size.height].map((side) =>
    Math.max(1, Math.min(MAX_SIDE, Math.ceil(side))),
  );
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    context?.clearRect(0, 0, width, height);
    if (context) draw(context);
  }, [draw, width, height]);
  const hasGrid = view.value.hasGrid && scale >= MIN_GRID;
  return (
    <div
      class={hasGrid ? 'pixels grid' : 'pixels'}
      style={`--pixel:${scale}px;${placed({ x: 0, y: 0, width, height })}`}
    >
      <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} />
      {children}
    </div>
  );
}
