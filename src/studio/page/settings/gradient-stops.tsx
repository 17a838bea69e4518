/** A gradient's stops, each as CSS spells it: a colour, and perhaps a position. */
import { parseStops } from '../../../builder/looks/gradient-syntax.js';
import { Button, IconButton } from '../controls/buttons.js';
import { ColorInput, TextInput } from '../controls/inputs.js';

interface Props {
  stops: readonly string[];
  onStops(stops: string[]): void;
}

/** A colour has spaces only inside its brackets. A stop that starts with a digit is a position alone. */
function split(stop: string): [color: string, position: string] {
  const [, color = '', position] = /^([^\s\d(.+-][^\s(]*(?:\([^)]*\)?)?)?\s*(.*)$/s.exec(stop) as string[];
  return [color, position];
}

function cssGradientOf(stops: readonly string[]): string {
  try {
    parseStops(stops);
    return `linear-gradient(to right, ${stops})`;
  } catch {
    return 'none';
  }
}

export function GradientStops({ stops, onStops }: Props) {
  const parts = stops.map(split);
  const setStop = (index: number, color: string, position: string) =>
    onStops(stops.with(index, `${color} ${position}`.trim()));
  function percentAt(index: number): number {
    const [, percent] = /^(-?[\d.]+)%/.exec(parts[index][1]) ?? [];
    return percent ? +percent : (100 * index) / Math.max(1, stops.length - 1);
  }
  function addStop() {
    const last = stops.length - 1;
    const between = Math.round((percentAt(Math.max(0, last - 1)) + percentAt(last)) / 2);
    onStops(stops.toSpliced(last, 0, `${parts[last][0]} ${between}%`));
  }
  return (
    <>
      <div class="gradient" style={{ backgroundImage: cssGradientOf(stops) }}>
        {parts.map(([color], index) => (
          <input
            key={index}
            type="range"
            aria-label={`Move stop ${index + 1}`}
            value={percentAt(index)}
            onInput={({ currentTarget }) => setStop(index, color, `${currentTarget.value}%`)}
          />
        ))}
      </div>
      {parts.map(([color, position], index) => (
        <div class="row" key={index}>
          <ColorInput
            label={`Stop ${index + 1} colour`}
            value={color}
            onValue={(next = '') => setStop(index, next, position)}
          />
          <TextInput
            class="number position"
            label={`Stop ${index + 1} position`}
            placeholder="auto"
            value={position}
            onValue={(text) => setStop(index, color, /^\s*[\d.]+\s*$/.test(text) ? `${text.trim()}%` : text)}
          />
          <IconButton
            icon="close"
            label={`Remove stop ${index + 1}`}
            disabled={stops.length <= 2}
            onClick={() => onStops(stops.toSpliced(index, 1))}
          />
        </div>
      ))}
      <Button kind="quiet" icon="add" onClick={addStop}>
        Add a stop
      </Button>
    </>
  );
}
