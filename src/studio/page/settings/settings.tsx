import { setIndex } from '../state/spec.js';
import { CharactersSection } from './characters-section.js';
import { CorrectionsSection } from './corrections-section.js';
import { FontsSection } from './fonts-section.js';
import { NotesSection, PixelsSection, ShapeSection, TypographySection } from './look-sections.js';
import { SetPicker } from './set-picker.js';

export const Settings = () => (
  <aside class="settings" aria-label="Settings">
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
