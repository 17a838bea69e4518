import { formatBytes } from '../../../builder/format-bytes.js';
import type { FontProperties } from '../../../font/font-properties.js';
import { drawable } from '../state/previews.js';
import { shownVariant, waterfallVariants } from '../state/variants.js';
import { scaleOf, showVariant, textOptions, view } from '../state/view.js';
import { PixelView } from './pixel-view.js';
import { drawSample, layOutSample, linesOf } from './sample-layout.js';
import { paperStyle } from './view-tools.js';

/** The sample's first line, at life size. */
export function SampleLine({ font }: { font: FontProperties }) {
  const options = textOptions.value;
  const layout = layOutSample(linesOf(view.value.text).slice(0, 1), font, options);
  return (
    <PixelView
      label=""
      width={layout.width}
      height={layout.height}
      scale={scaleOf(font.pixelDensity, 1)}
      draw={(context) => drawSample(context, layout, font, options)}
    />
  );
}

function Row({ font }: { font: FontProperties }) {
  const baked = drawable.value.get(font.idString);
  return (
    <button
      type="button"
      aria-pressed={font.equals(shownVariant.value)}
      onClick={() => showVariant({ fontSize: font.fontSize })}
    >
      <span class="size">{font.fontSize} px</span>
      <span class="line">{baked && <SampleLine font={baked.properties} />}</span>
      <span class="bytes">{baked && formatBytes(baked.bytes)}</span>
    </button>
  );
}

export const Waterfall = () => (
  <section class="paper waterfall" style={paperStyle()}>
    <h2 class="caption">
      Sizes <span>at life size</span>
    </h2>
    {waterfallVariants.value.map((font) => (
      <Row key={font.fontSize} font={font} />
    ))}
  </section>
);
