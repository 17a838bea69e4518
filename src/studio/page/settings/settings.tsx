import { paperStyle } from '../stage/view-tools.js';
import { SampleLine } from '../stage/waterfall.js';
import { shownFont } from '../state/previews.js';
import { setIndex } from '../state/spec.js';
import { CharactersSection } from './characters-section.js';
import { CorrectionsSection } from './corrections-section.js';
import { FontsSection } from './fonts-section.js';
import { NotesSection, PixelsSection, ShapeSection, TypographySection } from './look-sections.js';
import { SetPicker } from './set-picker.js';

export const Settings = () => (
  <aside class="settings" aria-label="Settings">
    <div class="paper glance" style={paperStyle()}>
      {shownFont.value && <SampleLine font={shownFont.value.properties} />}
    </div>
    <SetPicker />
    <div key={setIndex.value}>
      <FontsSection />
      <PixelsSection />
      <CharactersSection />
      <ShapeSection />
      <TypographySection />
      <CorrectionsSection />
      <NotesSection />
    </div>
  </aside>
);
