import { signal } from '@preact/signals';
import { render } from 'preact';
import { droppedFiles } from './drops/dropped-files.js';
import { takeDrop } from './drops/take-files.js';
import { Header, saveSpec } from './header.js';
import { Settings } from './settings/settings.js';
import { Stage } from './stage/stage.js';
import { restoreFiles } from './state/files.js';
import { complain } from './state/messages.js';
import { startNativeFont } from './state/native-font.js';
import { startPreviews } from './state/previews.js';
import { loadProject } from './state/project.js';
import { redo, undo } from './state/spec.js';
import { upgradeStoredWork } from './state/upgrade.js';
import { StatusBar, Toast } from './status-bar.js';

/** The element that files are being dragged over. */
const dragTarget = signal<EventTarget | null>(null);

function endDrag(): void {
  dragTarget.value = null;
}

function listenForDrops(): void {
  const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', handle?: (event: DragEvent) => void) =>
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      handle?.(event);
    });
  on('dragenter', ({ target }) => (dragTarget.value = target));
  on('dragleave', ({ target }) => target === dragTarget.value && endDrag());
  on('dragover');
  on('drop', ({ dataTransfer }) => {
    endDrag();
    droppedFiles(dataTransfer as DataTransfer)
      .then(takeDrop)
      .catch(complain);
  });
}

/**
 * It takes the drop itself, since one on an element that a finished preview has just replaced would be lost.
 * The pointer sends no moves during a drag, so a move means that the drag is over.
 */
const DropCurtain = () => (
  <p class="drop-curtain" onPointerMove={endDrag}>
    Drop fonts, a style sheet, a folder, a BMFont, a sprite sheet, a spec, pictures or text
  </p>
);

function onShortcut(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  // A text field undoes its own typing.
  const isTyping = (event.target as Element).matches('textarea, input:not([type])');
  const travel: Record<string, () => void> = isTyping ? {} : { z: event.shiftKey ? redo : undo, y: redo };
  const key = event.key.toLowerCase();
  const action = key === 's' ? saveSpec : travel[key];
  if (!action) return;
  event.preventDefault();
  action();
}

const App = () => (
  <>
    <Header />
    <Stage />
    <Settings />
    <StatusBar />
    <Toast />
    {dragTarget.value && <DropCurtain />}
  </>
);

export async function mount(): Promise<void> {
  loadProject().catch(complain);
  upgradeStoredWork();
  await restoreFiles();
  startPreviews();
  startNativeFont();
  listenForDrops();
  addEventListener('keydown', onShortcut);
  const root = document.getElementById('studio') as HTMLElement;
  root.replaceChildren();
  render(<App />, root);
}
