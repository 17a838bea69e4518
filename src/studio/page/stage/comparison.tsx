/** The sample through the runtime, and under it through the browser's own `fillText`. */
import { useSignal } from '@preact/signals';
import type { FontProperties } from '../../../font/font-properties.js';
import { textOptions } from '../state/look.js';
import { nativeFont } from '../state/native-font.js';
import { keyOfTarget, target } from '../state/nudges.js';
import { colors, scaleOf, view } from '../state/view.js';
import { describeTarget } from './nudge-bar.js';
import { Picker } from './picking.js';
import { PixelView } from './pixel-view.js';
import { drawSample, type SampleLayout } from './sample-layout.js';
import { paperStyle } from './view-tools.js';

interface Props {
  font: FontProperties;
  layout: SampleLayout;
}

function Spots({ layout: { spots }, scale }: { layout: SampleLayout; scale: number }) {
  const clicked = useSignal(-1);
  const key = target.value && keyOfTarget(target.value);
  const isChosen = (index: number) => index in spots && keyOfTarget(spots[index].target) === key;
  // The same pair may be there several times.
  const chosen = isChosen(clicked.value) ? clicked.value : spots.findIndex((_, index) => isChosen(index));
  return (
    <Picker
      label="Glyphs and pairs of the sample"
      valueText={describeTarget(spots[chosen]?.target)}
      scale={scale}
      areas={spots.map(({ area }) => area)}
      chosen={chosen}
      extents={spots.map(({ extent }) => extent)}
      onChoose={(index) => {
        clicked.value = index;
        target.value = spots[index]?.target;
      }}
    />
  );
}

const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;

function Native({ font, layout, scale }: Props & { scale: number }) {
  const cssFont = nativeFont.value?.(font.fontSize * font.pixelDensity);
  const color = colors.value.text;
  if (!cssFont)
    return (
      <p class="caption">{nativeFont.value === null && 'This browser cannot draw this font by itself.'}</p>
    );
  ruler.font = cssFont;
  const width = Math.max(
    layout.width,
    ...layout.lines.map(({ text, x }) => 2 * x + ruler.measureText(text).width),
  );
  function draw(context: CanvasRenderingContext2D) {
    Object.assign(context, { font: cssFont, fillStyle: color });
    for (const { text, x, y } of layout.lines) context.fillText(text, x, y);
  }
  return (
    <PixelView
      label="The sample, by fillText"
      width={width}
      height={layout.height}
      scale={scale}
      draw={draw}
    />
  );
}

export function Comparison({ font, layout }: Props) {
  const scale = scaleOf(font.pixelDensity, view.value.zoom);
  const options = textOptions.value;
  return (
    <div class="paper comparison" style={paperStyle()}>
      <h2 class="caption">
        bitmaptext <span>the same pixels everywhere</span>
      </h2>
      <PixelView
        label="The sample, by bitmaptext"
        width={layout.width}
        height={layout.height}
        scale={scale}
        draw={(context) => drawSample(context, layout, font, options)}
      >
        {layout.spots.length > 0 && <Spots layout={layout} scale={scale} />}
      </PixelView>
      <h2 class="caption">
        fillText <span>as this browser draws it</span>
      </h2>
      <Native font={font} layout={layout} scale={scale} />
    </div>
  );
}
