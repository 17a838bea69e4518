/** The fields of the options that the chosen format takes. */
import type { ExportFormat } from '../../../formats/export-font.js';
import { type Options, Segmented } from '../controls/choices.js';
import { Field } from '../controls/field.js';
import { type Control, OptionField } from '../controls/option-field.js';
import {
  changeExportOptions,
  type ExportOptionName,
  exportChoice,
  exportFaultOf,
  exportOptionNames,
} from '../state/export-choice.js';

type Controls = Record<Exclude<ExportOptionName, 'sdf' | 'msdf'>, Control>;

const CONTROLS: Controls = {
  radius: { label: 'Radius', number: '8' },
  cutoff: { label: 'Cutoff', number: '0.5' },
  pageSize: { label: 'Page size', sides: 'up to 2048x2048' },
  padding: { label: 'Padding', number: '0' },
  spacing: { label: 'Spacing', number: '1' },
  image: {
    label: 'Image',
    choices: [
      [undefined, 'PNG'],
      ['tga', 'TGA'],
    ],
  },
  powerOfTwo: { label: 'Page sides', flag: 'Powers of two' },
  square: { label: 'Page shape', flag: 'Square' },
  bits: {
    label: 'Bits a pixel',
    choices: [
      [undefined, 'Auto'],
      [1, '1'],
      [2, '2'],
      [4, '4'],
      [8, '8'],
    ],
  },
  codepage: {
    label: 'Code page',
    choices: [
      ['ascii', 'ASCII'],
      [undefined, '1252'],
      ['utf32', 'UTF-32'],
    ],
  },
};

/** Where a format has another default. */
const FORMAT_CONTROLS: Partial<Record<ExportFormat, Partial<Controls>>> = {
  sheet: {
    pageSize: { ...CONTROLS.pageSize, sides: 'no limit' },
    spacing: { ...CONTROLS.spacing, number: '0' },
  },
  pbf: { cutoff: { ...CONTROLS.cutoff, number: '0.25' } },
};

const GLYPH_KINDS: Options<string> = [
  ['pixels', 'Pixels'],
  ['sdf', 'SDF'],
  ['msdf', 'MSDF'],
];

export function ExportOptionFields() {
  const { format, options } = exportChoice.value;
  const names = exportOptionNames.value;
  return (
    <div class="columns">
      {names.some((name) => name === 'sdf' || name === 'msdf') && (
        <Field label="Glyphs">
          <Segmented
            options={GLYPH_KINDS}
            value={options.msdf ? 'msdf' : options.sdf ? 'sdf' : 'pixels'}
            onValue={(kind) => changeExportOptions({ sdf: kind === 'sdf', msdf: kind === 'msdf' })}
          />
        </Field>
      )}
      {names
        .filter((name) => name !== 'sdf' && name !== 'msdf')
        .map((name) => (
          <OptionField
            key={name}
            control={FORMAT_CONTROLS[format]?.[name] ?? CONTROLS[name]}
            value={options[name]}
            fault={exportFaultOf(name)}
            onValue={(value) => changeExportOptions({ [name]: value })}
          />
        ))}
    </div>
  );
}
