import type { FontProperties } from '../../../font/font-properties.js';
import { plainOptions } from '../state/look.js';
import { scaleOf, view } from '../state/view.js';
import { PixelView } from './pixel-view.js';
import { drawSample, layOutSample, linesOf } from './sample-layout.js';

/** Text in an exported or imported font, whose look is in its pixels already. */
export function PlainSample({ label, font, text }: { label: string; font: FontProperties; text: string }) {
  const options = plainOptions.value;
  const layout = layOutSample(linesOf(text), font, options);
  return (
    <PixelView
      label={label}
      width={layout.width}
      height={layout.height}
      scale={scaleOf(font.pixelDensity, view.value.zoom)}
      draw={(context) => drawSample(context, layout, font, options)}
    />
  );
}
