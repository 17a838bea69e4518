import { Button, FileButton, IconButton } from './controls/buttons.js';
import { asDropped } from './drops/dropped-files.js';
import { openSpec } from './drops/take-files.js';
import { download, downloadZip, progress, refuse, saveToProject } from './state/builds.js';
import { complain } from './state/messages.js';
import { project } from './state/project.js';
import { checkTyped, draft, history, redo, undo } from './state/spec.js';
import { writeSpec } from './state/spec-text.js';
import { changeView, theme } from './state/view.js';
import { HAS_SERVER } from './surroundings.js';

export function saveSpec(): void {
  try {
    checkTyped();
    download('font-spec.json', new Blob([writeSpec(draft.value)], { type: 'application/json' }));
  } catch (error) {
    refuse(error);
  }
}

export function Header() {
  const otherTheme = theme.value === 'dark' ? 'light' : 'dark';
  const isBusy = !!progress.value;
  return (
    <header class="header">
      <h1>
        <svg class="logo" viewBox="0 0 9 9" aria-hidden="true">
          <path d="M2 1h1v2h3v1H3v3h3v1H2zM6 4h1v3H6z" />
        </svg>
        bitmaptext <span>studio</span>
      </h1>
      <div class="row">
        <IconButton icon="undo" label="Undo" disabled={!history.value.past.length} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!history.value.future.length} onClick={redo} />
        <IconButton
          icon="theme"
          label={`Use the ${otherTheme} theme`}
          onClick={() => changeView({ theme: otherTheme })}
        />
      </div>
      <div class="actions">
        <FileButton
          kind="quiet"
          accept=".json,.jsonc"
          onFiles={([file]) => openSpec(asDropped(file)).catch(complain)}
        >
          Open spec
        </FileButton>
        <Button kind="quiet" onClick={saveSpec}>
          Save spec
        </Button>
        <Button
          kind={HAS_SERVER ? undefined : 'primary'}
          icon="download"
          disabled={isBusy}
          onClick={downloadZip}
        >
          Download zip
        </Button>
        {HAS_SERVER && (
          <Button kind="primary" disabled={isBusy} onClick={saveToProject}>
            <span class="clipped">Save to {project.value.assetFolder}</span>
          </Button>
        )}
      </div>
    </header>
  );
}
