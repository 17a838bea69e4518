import { paperStyle } from '../stage/view-tools.js';
import { SampleLine } from '../stage/waterfall.js';
import { shownFont } from '../state/previews.js';
import { setIndex } from '../state/spec.js';
import { CharactersSection } from './characters-section.js';
import { CorrectionsSection } from './corrections-section.js';
import { FontsSection } from './fonts-section.js';
import { LookSection } from './look-section.js';
import { PixelsSection } from './pixels-section.js';
import { Section } from './section.js';
import { TextField } from './set-fields.js';
import { SetPicker } from './set-picker.js';
import { ShapeSection } from './shape-section.js';
import { TypographySection } from './typography-section.js';

const NotesSection = () => (
  <Section title="Notes" keys={['name', 'description']}>
    <TextField name="name" label="Set name" />
    <TextField name="description" label="Description" />
  </Section>
);

export const Settings = () => (
  <aside class="settings" aria-label="Settings">
    <div class="paper pinned-sample" style={paperStyle()}>
      {shownFont.value && <SampleLine font={shownFont.value} />}
    </div>
    <SetPicker />
    <div key={setIndex.value}>
      <FontsSection />
      <LookSection />
      <PixelsSection />
      <CharactersSection />
      <ShapeSection />
      <TypographySection />
      <CorrectionsSection />
      <NotesSection />
    </div>
  </aside>
);
