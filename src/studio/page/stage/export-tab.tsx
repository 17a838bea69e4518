/** Other tools' formats: their options, the files that they give, and the sample drawn from those. */
import { formatBytes } from '../../../builder/format-bytes.js';
import { plural } from '../../../builder/missing-notice.js';
import { ANY_SIZE } from '../../../builder/spec/axes.js';
import { EXPORT_FORMATS, type ExportFormat } from '../../../formats/export-font.js';
import { Button } from '../controls/buttons.js';
import { Select } from '../controls/choices.js';
import type { Export } from '../engine/export-files.js';
import type { ExportPreview } from '../engine/export-preview.js';
import { downloadExport, progress } from '../state/builds.js';
import { chosenExport, exportChoice } from '../state/export-choice.js';
import { exportedFont, exportPreview } from '../state/export-preview.js';
import { shownFont } from '../state/previews.js';
import { validSpec } from '../state/spec.js';
import { fontCount } from '../state/variants.js';
import { rasterizer, view } from '../state/view.js';
import { CommandLine } from './command-line.js';
import { ExportOptionFields } from './export-options.js';
import { FieldSample } from './field-sample.js';
import { ImageView } from './image-view.js';
import { Notices } from './notices.js';
import { PlainSample } from './plain-sample.js';
import { SnippetPanel } from './snippet-panel.js';
import { paperStyle, ViewTools } from './view-tools.js';

const FORMAT_NAMES: Record<ExportFormat, string> = {
  'bmfont-text': 'BMFont, text',
  'bmfont-xml': 'BMFont, XML',
  'bmfont-binary': 'BMFont, binary',
  'bmfont-json': 'BMFont, JSON',
  sheet: 'Grid sheet with an index',
  tigr: 'TIGR sheet',
  c: 'C header',
  pbf: 'MapLibre glyph ranges',
};

function flagsOf({ format, options, size, density }: Export): object {
  const hasAnySize =
    format !== 'pbf' && validSpec.value.fontSets.some(({ sizes }) => sizes.includes(ANY_SIZE));
  return {
    format,
    ...options,
    ...(hasAnySize && { size, density }),
    rasterizer: rasterizer.value === 'portable' && rasterizer.value,
  };
}

function Files({ preview: { files, fields, isPainted } }: { preview: ExportPreview }) {
  const font = exportedFont.value;
  const others = fontCount.value - 1;
  return (
    <>
      {(font || fields) && (
        <div class="paper comparison" style={paperStyle()}>
          <h2 class="caption">
            The sample <span>drawn from the pages{!isPainted && ', and tinted as by an engine'}</span>
          </h2>
          {font && <PlainSample label="The sample, from the export" font={font} text={view.value.text} />}
          {fields && <FieldSample font={fields} />}
        </div>
      )}
      <div class="exported-files">
        {files.toReversed().map(({ name, bytes, image }) => (
          <figure key={name}>
            <figcaption>
              {name}{' '}
              <span class="note">
                {image && `${image.width} × ${image.height}, `}
                {formatBytes(bytes)}
              </span>
            </figcaption>
            {image && <ImageView label={name} image={image} />}
          </figure>
        ))}
        {others > 0 && (
          <p class="note">The download also holds the files of {plural(others, 'other font')}.</p>
        )}
      </div>
    </>
  );
}

function Outcome() {
  const { result, fault, isPending } = exportPreview.value;
  if (fault)
    return (
      <p class="callout fault" role="alert">
        {fault}
      </p>
    );
  if (!result) return isPending ? <p class="panel no-font">Exporting the font…</p> : null;
  return (
    <>
      <Notices notices={result.notices} />
      <section class="panel export-preview" aria-busy={isPending}>
        {(result.font || result.fields) && <ViewTools />}
        <Files preview={result} />
      </section>
    </>
  );
}

export function ExportTab() {
  const as = chosenExport.value;
  return (
    <>
      <section class="panel">
        <div class="tools">
          <h2>For other engines</h2>
          <span class="spacer" />
          <Select
            label="Export format"
            options={EXPORT_FORMATS.map((each) => [each, FORMAT_NAMES[each]])}
            value={exportChoice.value.format}
            onValue={(format) => (exportChoice.value = { ...exportChoice.value, format })}
          />
          <Button icon="download" disabled={!!progress.value || !as} onClick={() => as && downloadExport(as)}>
            Download export
          </Button>
        </div>
        <ExportOptionFields />
        {as && rasterizer.value !== 'browser' && (
          <CommandLine words={['export', 'font-spec.json']} flags={flagsOf(as)} />
        )}
      </section>
      <Outcome />
      {shownFont.value && <SnippetPanel font={shownFont.value} />}
    </>
  );
}
