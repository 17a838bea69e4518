import { useSignal } from '@preact/signals';
import { gzipSync } from 'fflate';
import { useMemo } from 'preact/hooks';
import { formatBytes } from '../../../builder/format-bytes.js';
import { listCharacters, plural } from '../../../builder/missing-notice.js';
import { fontFiles } from '../../../font/font-encoder.js';
import { BitmapText } from '../../../runtime/index.js';
import { Check, Select } from '../controls/choices.js';
import { isLigature, target } from '../state/nudges.js';
import { type PreviewFont, shownFont } from '../state/previews.js';
import { isAnySizeShown } from '../state/variants.js';
import { changeView, colors, scaleOf, view } from '../state/view.js';
import { type AtlasPage, readAtlasPage, spreadOut } from './atlas-page.js';
import { Figures } from './figures.js';
import { GlyphCard } from './glyph-card.js';
import { NoFont } from './no-font.js';
import { NudgeBar } from './nudge-bar.js';
import { Picker } from './picking.js';
import { PixelView } from './pixel-view.js';
import { paperStyle, ViewTools } from './view-tools.js';

const GAP = 3;

function PageView({ page: { image, boxes }, scale }: { page: AtlasPage; scale: number }) {
  const hovered = useSignal(-1);
  const chosen = useSignal(-1);
  const gap = view.value.hasGaps ? GAP : 0;
  const { areas, width, height, edges, draw } = useMemo(() => {
    const areas = spreadOut(boxes, gap);
    return {
      areas,
      width: Math.max(1, ...areas.map((area) => area.x + area.width)),
      height: Math.max(1, ...areas.map((area) => area.y + area.height)),
      edges: areas.map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}H${x}z`).join(''),
      draw(context: CanvasRenderingContext2D) {
        for (const [i, { x, y, width, height }] of boxes.entries()) {
          context.putImageData(image, areas[i].x - x, areas[i].y - y, x, y, width, height);
        }
      },
    };
  }, [image, boxes, gap]);
  return (
    <div class="atlas">
      <div class="paper" style={paperStyle()}>
        <PixelView label="The atlas" width={width} height={height} scale={scale} draw={draw}>
          {scale >= 2 && (
            <svg class="edges" viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
              <path d={edges} />
            </svg>
          )}
          <Picker
            label="Glyphs of the atlas"
            valueText={boxes[chosen.value]?.glyph.text ?? 'Nothing chosen'}
            scale={scale}
            areas={areas}
            chosen={chosen.value}
            onHover={(index) => (hovered.value = index)}
            onChoose={(index) => {
              chosen.value = index;
              const characters = boxes[index]?.glyph.text;
              target.value =
                characters && !isLigature(characters) && !isAnySizeShown.value ? { characters } : undefined;
            }}
          />
        </PixelView>
      </div>
      <GlyphCard box={boxes[hovered.value] ?? boxes[chosen.value]} image={image} />
    </div>
  );
}

function Atlas({ font }: { font: PreviewFont }) {
  const wantedPage = useSignal(0);
  const { data, missing, properties, isScalable } = font;
  const pageIndex = Math.min(wantedPage.value, data.atlases.length - 1);
  const color = colors.value.text;
  const page = useMemo(
    () => readAtlasPage(data, properties, pageIndex, color),
    [data, properties, pageIndex, color],
  );
  const gzipped = useMemo(
    () => Object.values(fontFiles(data)).reduce((sum, bytes) => sum + gzipSync(bytes).length, 0),
    [data],
  );
  const figures = {
    Characters: BitmapText.getFontInfo(properties)?.characters.length,
    ...(!isScalable && {
      'Page size': `${page.image.width} × ${page.image.height}`,
      Filled: `${Math.round(100 * page.fullness)}%`,
    }),
    'To ship': formatBytes(font.bytes),
    Gzipped: formatBytes(gzipped),
  };
  return (
    <>
      <Figures figures={figures} />
      {missing.length > 0 && (
        <p class="callout">
          The font lacks {plural(missing.length, 'character')} of the set: {listCharacters(missing)}
        </p>
      )}
      {data.atlases.length > 1 && (
        <Select
          label="Atlas page"
          options={data.atlases.map((_, index) => [index, `Page ${index + 1} of ${data.atlases.length}`])}
          value={pageIndex}
          onValue={(index) => (wantedPage.value = index)}
        />
      )}
      <div class="panel">
        <ViewTools>
          <Check label="Gaps" value={view.value.hasGaps} onValue={(hasGaps) => changeView({ hasGaps })} />
        </ViewTools>
        <PageView
          key={`${data.id} ${pageIndex}`}
          page={page}
          scale={scaleOf(properties.pixelDensity, view.value.zoom)}
        />
        {isScalable ? (
          <p class="nudge-bar note">
            The font holds outlines. These are their pixels at {properties.fontSize} px.
          </p>
        ) : (
          <NudgeBar hint="Click a glyph to nudge its advance." />
        )}
      </div>
    </>
  );
}

export const AtlasTab = () => (shownFont.value ? <Atlas font={shownFont.value} /> : <NoFont />);
