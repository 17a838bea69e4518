import { target } from '../state/nudges.js';
import { changeView, type Tab, view } from '../state/view.js';
import { AtlasTab } from './atlas-tab.js';
import { ExportTab } from './export-tab.js';
import { ImportTab } from './import-tab.js';
import { PreviewTab } from './preview-tab.js';
import { SpecTab } from './spec-tab.js';
import { VariantPickers } from './variant-pickers.js';

const TABS = {
  preview: { title: 'Preview', Content: PreviewTab },
  atlas: { title: 'Atlas', Content: AtlasTab },
  spec: { title: 'Spec', Content: SpecTab },
  export: { title: 'Export', Content: ExportTab },
  import: { title: 'Import', Content: ImportTab },
};
const TAB_NAMES = Object.keys(TABS) as Tab[];

function showTab(tab: Tab): void {
  target.value = undefined;
  changeView({ tab });
}

function onTabKey({ key }: KeyboardEvent): void {
  const step = { ArrowLeft: TAB_NAMES.length - 1, ArrowRight: 1 }[key];
  if (!step) return;
  const tab = TAB_NAMES[(TAB_NAMES.indexOf(view.value.tab) + step) % TAB_NAMES.length];
  showTab(tab);
  document.getElementById(`tab-${tab}`)?.focus();
}

export function Stage() {
  const { tab } = view.value;
  const { Content } = TABS[tab];
  return (
    <main class="stage">
      <div class="stage-bar">
        <div role="tablist" onKeyDown={onTabKey}>
          {TAB_NAMES.map((each) => (
            <button
              key={each}
              type="button"
              role="tab"
              id={`tab-${each}`}
              aria-selected={each === tab}
              tabIndex={each === tab ? 0 : -1}
              onClick={() => showTab(each)}
            >
              {TABS[each].title}
            </button>
          ))}
        </div>
        {tab !== 'import' && <VariantPickers />}
      </div>
      <div class="stage-content" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        <Content />
      </div>
    </main>
  );
}
