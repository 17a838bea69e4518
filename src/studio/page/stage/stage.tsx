import { asOptions, Select } from '../controls/choices.js';
import { target } from '../state/nudges.js';
import { shownFont } from '../state/previews.js';
import { choices, shownVariant } from '../state/variants.js';
import { changeView, showVariant, type Tab, type Variant, view } from '../state/view.js';
import { AtlasTab } from './atlas-tab.js';
import { ExportPanel } from './export-panel.js';
import { PreviewTab } from './preview-tab.js';
import { SnippetPanel } from './snippet-panel.js';
import { SpecTab } from './spec-tab.js';

const ExportTab = () => (
  <>
    {shownFont.value && <SnippetPanel font={shownFont.value} />}
    <ExportPanel />
  </>
);

const TABS = {
  preview: { title: 'Preview', Content: PreviewTab },
  atlas: { title: 'Atlas', Content: AtlasTab },
  spec: { title: 'Spec', Content: SpecTab },
  export: { title: 'Export', Content: ExportTab },
};
const TAB_NAMES = Object.keys(TABS) as Tab[];

const VARIANT_PICKERS: [key: keyof Variant, label: string, unit?: string][] = [
  ['fontFamily', 'Shown family'],
  ['fontStyle', 'Shown style'],
  ['fontWeight', 'Shown weight'],
  ['fontSize', 'Shown size', ' px'],
  ['pixelDensity', 'Shown density', '× screen'],
];

/** Which of the set's fonts is shown. A list of one leaves nothing to choose. */
const VariantPickers = () => (
  <div class="variants">
    {VARIANT_PICKERS.filter(([key]) => choices.value[key].length > 1).map(([key, label, unit]) => (
      <Select<string | number>
        key={key}
        label={label}
        options={asOptions<string | number>(choices.value[key], unit)}
        value={choices.value[key].find((each) => `${each}` === `${shownVariant.value[key]}`) ?? ''}
        onValue={(value) => showVariant({ [key]: value })}
      />
    ))}
  </div>
);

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
        <VariantPickers />
      </div>
      <div class="stage-content" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        <Content />
      </div>
    </main>
  );
}
