import { codeOf } from '../../../builder/missing-notice.js';
import { codePointsOf } from '../../../font/unicode/properties.js';
import type { AtlasBox } from './atlas-page.js';
import { PixelView, placed } from './pixel-view.js';
import { paperStyle } from './view-tools.js';

const FORMS = ['', 'final form', 'initial form', 'medial form'];
/** CSS px. */
const ROOM = 128;

/** One glyph, large, on its baseline and between its pen positions, with its metrics in the font's pixels. */
export function GlyphCard({ box, image }: { box?: AtlasBox; image: ImageData }) {
  if (!box) return <p class="glyph-card note">Point at a glyph to see its metrics.</p>;
  const { glyph, width, height, isOutline } = box;
  const { left, top } = (isOutline && glyph.outline) || glyph;
  const [penX, penY] = [1 + Math.max(0, -left), 1 + Math.max(0, -top)];
  const size = {
    width: penX + Math.max(glyph.advance, left + width) + 1,
    height: penY + Math.max(0, top + height) + 1,
  };
  const fit = ROOM / Math.max(size.width, size.height);
  const facts = {
    Size: `${width} × ${height}`,
    Left: left,
    Top: top,
    Advance: Math.round(glyph.advance * 100) / 100,
    'In the atlas': `${box.x}, ${box.y}`,
  };
  return (
    <div class="glyph-card">
      <div class="paper" style={paperStyle()}>
        <PixelView
          label={glyph.text}
          {...size}
          scale={Math.min(10, Math.floor(fit)) || fit}
          draw={(context) =>
            context.putImageData(image, penX + left - box.x, penY + top - box.y, box.x, box.y, width, height)
          }
        >
          <div class="mark pen" style={placed({ x: penX, y: 0, width: glyph.advance, height: penY })} />
        </PixelView>
      </div>
      <h2>
        {[codePointsOf(glyph.text).map(codeOf).join(' '), FORMS[glyph.form ?? 0], isOutline && 'outline']
          .filter(Boolean)
          .join(', ')}
      </h2>
      <dl>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
