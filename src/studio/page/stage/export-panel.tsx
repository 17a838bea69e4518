/** Other tools' formats, each with the options that it takes. */
import { messageOf } from '../../../builder/message-of.js';
import {
  EXPORT_FORMATS,
  type ExportFormat,
  type ExportOptions,
  type OptionName,
  optionsOf,
} from '../../../formats/export-font.js';
import { checkExportOptions } from '../../../formats/writing/export-options.js';
import { parseColor } from '../../../paint/color.js';
import { Button } from '../controls/buttons.js';
import { Check, type Options, Segmented, Select } from '../controls/choices.js';
import { Field } from '../controls/field.js';
import { NumberInput, TextInput } from '../controls/inputs.js';
import { downloadZip, progress } from '../state/builds.js';
import { stored } from '../state/stored.js';

const FORMAT_NAMES: Record<ExportFormat, string> = {
  'bmfont-text': 'BMFont, text',
  'bmfont-xml': 'BMFont, XML',
  'bmfont-binary': 'BMFont, binary',
  'bmfont-json': 'BMFont, JSON',
  sheet: 'Grid sheet with an index',
  tigr: 'TIGR sheet',
  c: 'C header',
  pbf: 'MapLibre glyph ranges',
};

type Control = { label: string } & (
  | { number: string }
  | { color: string }
  | { flag: string }
  | { choices: Options<unknown> }
  | { shadow: true }
);

/** In the order that they are shown. `number` and `color` give the default. */
const CONTROLS: Partial<Record<OptionName, Control>> = {
  sdf: { label: 'Pixels', flag: 'Distance field' },
  pageSize: { label: 'Page size', number: '2048' },
  padding: { label: 'Padding', number: '0' },
  spacing: { label: 'Spacing', number: 'usual' },
  powerOfTwo: { label: 'Page sides', flag: 'Powers of two' },
  square: { label: 'Page shape', flag: 'Square' },
  image: {
    label: 'Image',
    choices: [
      [undefined, 'PNG'],
      ['tga', 'TGA'],
    ],
  },
  radius: { label: 'Radius', number: '8' },
  cutoff: { label: 'Cutoff', number: 'usual' },
  fillColor: { label: 'Fill colour', color: 'white' },
  outlineColor: { label: 'Outline colour', color: 'none' },
  shadow: { label: 'Shadow', shadow: true },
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

const chosen = stored('export', { format: 'bmfont-text' as ExportFormat, options: {} as ExportOptions });

function faultOf(name: OptionName): string | undefined {
  const value = chosen.value.options[name];
  const color = name === 'shadow' ? chosen.value.options.shadow?.color : name.endsWith('Color') && value;
  try {
    checkExportOptions({ [name]: value });
    if (color) parseColor(`${color}`, 'colour');
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

function ShadowInput({ value, onValue }: { value: ExportOptions['shadow']; onValue(value: unknown): void }) {
  function onText(text: string) {
    const [, x, y, blur = 0, color] =
      /^\s*(\S+)?\s*(\S+)?\s*(\d+\b)?\s*(.*)/.exec(text.replaceAll('px', '')) ?? [];
    onValue(x && { x: +x, y: +y, blur: +blur, color: color || 'black' });
  }
  const text = value ? [value.x, value.y, value.blur, value.color].join(' ') : '';
  return <TextInput placeholder="x y blur colour" value={text} onValue={onText} />;
}

function OptionField({ name, control }: { name: OptionName; control: Control }) {
  const { options } = chosen.value;
  const value: unknown = options[name];
  const onValue = (next: unknown) => {
    chosen.value = { ...chosen.value, options: { ...options, [name]: next } };
  };
  return (
    <Field label={control.label} fault={faultOf(name)}>
      {'number' in control && (
        <NumberInput placeholder={control.number} value={value as number} onValue={onValue} />
      )}
      {'color' in control && (
        <TextInput
          placeholder={control.color}
          value={`${value ?? ''}`}
          onValue={(text) => onValue(text || undefined)}
        />
      )}
      {'flag' in control && <Check label={control.flag} value={!!value} onValue={onValue} />}
      {'choices' in control && <Segmented options={control.choices} value={value} onValue={onValue} />}
      {'shadow' in control && <ShadowInput value={options.shadow} onValue={onValue} />}
    </Field>
  );
}

export function ExportPanel() {
  const { format, options } = chosen.value;
  const taken = optionsOf(format, options.sdf);
  const shown = (Object.entries(CONTROLS) as [OptionName, Control][]).filter(
    // A map's ranges are always distances.
    ([name]) => taken.includes(name) && !(name === 'sdf' && format === 'pbf'),
  );
  const given = Object.fromEntries(shown.map(([name]) => [name, options[name]]));
  return (
    <section class="panel">
      <div class="tools">
        <h2>For other engines</h2>
        <span class="spacer" />
        <Select
          label="Export format"
          options={EXPORT_FORMATS.map((each) => [each, FORMAT_NAMES[each]])}
          value={format}
          onValue={(next) => (chosen.value = { options, format: next })}
        />
        <Button
          icon="download"
          disabled={!!progress.value || shown.some(([name]) => faultOf(name))}
          onClick={() => downloadZip({ format, options: given })}
        >
          Download export
        </Button>
      </div>
      <div class="columns">
        {shown.map(([name, control]) => (
          <OptionField key={name} name={name} control={control} />
        ))}
      </div>
    </section>
  );
}
