import { useLayoutEffect, useRef } from 'preact/hooks';
import type { RgbaImage } from '../../../font/model.js';

/** CSS px. A smaller image is enlarged by a whole factor, and one too wide for the page is shrunk. */
const ROOM = 520;
const MAX_SCALE = 4;

/** A whole page or sheet, on a checkerboard that shows both white and black glyphs. */
export function ImageView({ label, image }: { label: string; image: RgbaImage }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, data } = image;
  useLayoutEffect(() => {
    canvas.current
      ?.getContext('2d')
      ?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0);
  }, [data, width, height]);
  const scale = Math.min(MAX_SCALE, Math.floor(ROOM / Math.max(width, height)) || 1);
  return (
    <canvas
      class={scale > 1 ? 'image enlarged' : 'image'}
      style={{ width: `${width * scale}px` }}
      ref={canvas}
      width={width}
      height={height}
      role="img"
      aria-label={label}
    />
  );
}
