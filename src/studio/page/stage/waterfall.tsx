import { formatBytes } from '../../../builder/format-bytes.js';
import type { FontProperties } from '../../../font/font-properties.js';
import { textOptions } from '../state/look.js';
import { drawable, type PreviewFont } from '../state/previews.js';
import { bakedFontFor, shownVariant, waterfallVariants } from '../state/variants.js';
import { changeView, scaleOf, showVariant, view } from '../state/view.js';
import { PixelView } from './pixel-view.js';
import { drawSample, layOutSample, linesOf } from './sample-layout.js';
import { paperStyle } from './view-tools.js';

/** The sample's first line, at life size. */
export function SampleLine({ font: { properties: font } }: { font: PreviewFont }) {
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
  const baked = drawable.value.get(bakedFontFor(font).idString);
  const show = () =>
    baked?.isScalable ? changeView({ anySize: font.fontSize }) : showVariant({ fontSize: font.fontSize });
  return (
    <button type="button" aria-pressed={font.equals(shownVariant.value)} onClick={show}>
      <span class="size">{font.fontSize} px</span>
      <span class="line">{baked && <SampleLine font={{ ...baked, properties: font }} />}</span>
      <span class="bytes">{baked && !baked.isScalable && formatBytes(baked.bytes)}</span>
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
