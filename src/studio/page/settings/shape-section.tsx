import { Section } from './section.js';
import { SliderField, TextField } from './set-fields.js';

export const ShapeSection = () => (
  <Section title="Shape" keys={['embolden', 'slant', 'scaleX', 'scaleY', 'sizeOf']}>
    <SliderField name="embolden" label="Embolden" range={[0, 4, 0.25]} />
    <SliderField name="slant" label="Slant" range={[-30, 30, 1]} />
    <SliderField name="scaleX" label="Width" usual={1} range={[0.5, 2, 0.05]} />
    <SliderField name="scaleY" label="Height" usual={1} range={[0.5, 2, 0.05]} />
    <TextField name="sizeOf" label="Size of" placeholder="the em; or line, or X" />
  </Section>
);
