/** The options of `bitmaptext import`, as fields. */
import { type Control, OptionField } from '../controls/option-field.js';
import type { ImportSettings } from '../engine/import-files.js';
import { changeImportOptions } from '../state/imports.js';

type Controls = Partial<Record<keyof ImportSettings, Control>>;

const SHEET_CONTROLS: Controls = {
  cell: { label: 'Cell size', sides: 'for a grid, such as 8x12' },
  characters: { label: 'Characters', text: 'in order; or cp437, U+41-5A' },
  margin: { label: 'Margin', number: '0' },
  spacing: { label: 'Spacing', number: '0' },
  separator: { label: 'Separator', color: 'the top left pixel' },
  baseline: { label: 'Baseline', number: 'found' },
  proportional: { label: 'Advances', flag: 'Proportional' },
};

const OWN = "the file's own";
const CONTROLS: Controls = {
  ink: {
    label: 'Glyphs',
    choices: [
      [undefined, 'Auto'],
      ['coverage', 'Tinted'],
      ['color', 'Coloured'],
    ],
  },
  colorKey: { label: 'Colour key', color: 'the colour that is clear' },
  encoding: { label: 'Encoding', text: 'such as shift_jis' },
  family: { label: 'Family', text: OWN },
  style: {
    label: 'Style',
    menu: [
      [undefined, OWN],
      ['normal', 'normal'],
      ['italic', 'italic'],
      ['oblique', 'oblique'],
    ],
  },
  weight: { label: 'Weight', text: OWN },
  size: { label: 'Size', number: 'own' },
  density: { label: 'Density', number: '1' },
};

export const ImportOptionFields = ({ options, isSheet }: { options: ImportSettings; isSheet: boolean }) => (
  <div class="columns">
    {Object.entries({ ...(isSheet && SHEET_CONTROLS), ...CONTROLS }).map(([name, control]) => (
      <OptionField
        key={name}
        control={control}
        value={options[name as keyof ImportSettings]}
        onValue={(value) => changeImportOptions({ [name]: value })}
      />
    ))}
  </div>
);
