/** Another tool's font: its options, how it draws, and its assets to take away. */
import { useEffect, useMemo } from 'preact/hooks';
import { byteCount } from '../../../builder/build-report.js';
import { formatBytes } from '../../../builder/format-bytes.js';
import { fontFiles } from '../../../font/font-encoder.js';
import { FontProperties } from '../../../font/font-properties.js';
import { decodeImage, isImage } from '../../../formats/images/decode-image.js';
import { isPng } from '../../../formats/images/png-chunks.js';
import { Button, FileButton, IconButton } from '../controls/buttons.js';
import { Select } from '../controls/choices.js';
import { placeFiles, takeFiles } from '../drops/take-files.js';
import type { Imported } from '../engine/import-files.js';
import { downloadZip, progress, saveToProject } from '../state/builds.js';
import { changeImport, currentImport, importedFont, importOutcome } from '../state/imports.js';
import { project } from '../state/project.js';
import { changeView, view } from '../state/view.js';
import { HAS_SERVER } from '../surroundings.js';
import { CommandLine } from './command-line.js';
import { Figures } from './figures.js';
import { ImageView } from './image-view.js';
import { ImportOptionFields } from './import-options.js';
import { Notices } from './notices.js';
import { PlainSample } from './plain-sample.js';
import { SampleText } from './sample-text.js';
import { paperStyle, ViewTools } from './view-tools.js';

const MAX_SHOWN_CHARACTERS = 256;
const CHARACTERS_A_LINE = 16;
/** From this size in px, a zoomed sample would show only a few letters. */
const LARGE_SIZE = 32;

/** The font's first characters by their codes, in lines. Misnamed cells show here at a glance. */
function specimenOf(characters: string[]): string {
  const shown = characters
    .filter((text) => !/[\p{Cc}\s]/u.test(text))
    .sort()
    .slice(0, MAX_SHOWN_CHARACTERS);
  return shown.map((text, i) => (i && i % CHARACTERS_A_LINE === 0 ? `\n${text}` : text)).join('');
}

function ImportedView({ imported, font }: { imported: Imported; font: FontProperties }) {
  const { data, notices } = imported.font;
  const { fontFamily, fontSize } = FontProperties.fromIDString(data.id);
  useEffect(() => {
    if (fontSize >= LARGE_SIZE) changeView({ zoom: 1 });
  }, [fontSize]);
  const figures = {
    Family: fontFamily,
    Size: `${fontSize} px`,
    Glyphs: imported.characters.length,
    'Kerning pairs': imported.kerningPairCount,
    'To ship': formatBytes(byteCount(fontFiles(data))),
  };
  return (
    <>
      <Notices notices={notices} />
      <Figures figures={figures} />
      <SampleText />
      <div class="panel">
        <ViewTools />
        <div class="paper comparison" style={paperStyle()}>
          <h2 class="caption">The sample</h2>
          <PlainSample label="The sample, in the imported font" font={font} text={view.value.text} />
          <h2 class="caption">Its characters</h2>
          <PlainSample label="The imported characters" font={font} text={specimenOf(imported.characters)} />
        </div>
      </div>
    </>
  );
}

function close(): void {
  currentImport.value = undefined;
}

function SheetImage({ file, bytes }: { file: string; bytes: Uint8Array }) {
  const image = useMemo(() => {
    try {
      return decodeImage(bytes, file);
    } catch {
      // The import says what is wrong with it.
      return undefined;
    }
  }, [file, bytes]);
  function takeAsPicture() {
    close();
    changeView({ tab: 'preview' });
    placeFiles([new File([bytes as BlobPart], file)]);
  }
  if (!image) return null;
  return (
    <div class="panel exported-files">
      <figure>
        <figcaption>
          {file} <span class="note">{`${image.width} × ${image.height}`}</span>
          {isPng(bytes) && <Button onClick={takeAsPicture}>Use it as one glyph's picture instead</Button>}
        </figcaption>
        <ImageView label={file} image={image} />
      </figure>
    </div>
  );
}

const NoImport = () => (
  <div class="panel no-font">
    <h2>Bring a font from another tool</h2>
    <p>Drop a BMFont's descriptor with its pages, or a sprite sheet in PNG or TGA.</p>
    <FileButton icon="upload" onFiles={takeFiles}>
      Choose files
    </FileButton>
  </div>
);

export function ImportTab() {
  if (!currentImport.value) return <NoImport />;
  const { file, files, choices, options } = currentImport.value;
  const { result, fault, isPending } = importOutcome.value;
  const bytes = files.get(file) as Uint8Array;
  const isSheet = isImage(bytes);
  const fonts = result && [result.font];
  const isDisabled = !fonts || isPending || !!progress.value;
  return (
    <>
      <section class="panel">
        <div class="tools">
          {choices.length > 1 ? (
            <Select
              label="File to import"
              options={choices.map((path) => [path, path.replace(/^[^/]*\//, '')])}
              value={file}
              onValue={(next) => changeImport({ file: next })}
            />
          ) : (
            <h2>{file}</h2>
          )}
          <span class="spacer" />
          <Button icon="download" disabled={isDisabled} onClick={() => downloadZip(fonts)}>
            Download its assets
          </Button>
          {HAS_SERVER && (
            <Button disabled={isDisabled} onClick={() => saveToProject(fonts)}>
              Add to {project.value.assetFolder}
            </Button>
          )}
          <IconButton icon="close" label="Close this import" onClick={close} />
        </div>
        <ImportOptionFields options={options} isSheet={isSheet} />
        <CommandLine words={['import', file]} flags={options} />
      </section>
      {fault && (
        <p class="callout fault" role="alert">
          {fault}
        </p>
      )}
      {result && importedFont.value && <ImportedView imported={result} font={importedFont.value} />}
      {isSheet && <SheetImage file={file} bytes={bytes} />}
    </>
  );
}
