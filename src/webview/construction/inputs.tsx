import type { JSX } from 'preact';
import { ALGORITHMS, type Method, type MethodId, USES } from '../../algorithms/registry';
import { MAX_STEPPED, MAX_UNITS } from './protocol';

export const PRESETS = [
  'mississippi',
  'banana',
  'aaddaaaddadadaaa',
  'abracadabra',
  'abaababaabaababaababa',
  'aaaaaaaa',
];

export interface Choices {
  method: MethodId;
  text: string;
  pattern: string;
  /** The other string of a longest common substring. */
  second: string;
  textbook: boolean;
}

interface Props {
  choices: Choices;
  onChange: (changes: Partial<Choices>) => void;
}

export function Inputs({ choices: { method, text, pattern, second, textbook }, onChange }: Props): JSX.Element {
  return (
    <div class="toolbar">
      <label>
        Algorithm
        <select
          name="algorithm"
          value={method}
          onChange={(event) => onChange({ method: event.currentTarget.value as MethodId })}
        >
          <Options label="Build the array" methods={ALGORITHMS} />
          <Options label="Use the finished array" methods={USES} />
        </select>
      </label>
      <label title="Count from 1 and end the text with a marker smaller than every symbol. Otherwise count from 0.">
        <input
          type="checkbox"
          checked={textbook}
          onChange={(event) => onChange({ textbook: event.currentTarget.checked })}
        />
        Textbook form (from 1, with $)
      </label>
      <label class="text">
        {method === 'lcs' ? 'Text A' : 'Text'}
        {/* An input would drop the line breaks of a selection. */}
        <textarea
          name="text"
          rows={1}
          spellcheck={false}
          maxLength={MAX_UNITS}
          placeholder={`Up to ${MAX_STEPPED} symbols`}
          value={text}
          onInput={(event) => onChange({ text: event.currentTarget.value })}
        />
      </label>
      <label>
        Preset
        <select
          value={PRESETS.includes(text) ? text : ''}
          onChange={(event) => onChange({ text: event.currentTarget.value })}
        >
          <option value="" disabled>
            Your own
          </option>
          {PRESETS.map((preset) => (
            <option value={preset}>{preset}</option>
          ))}
        </select>
      </label>
      {method === 'search' && <Field label="Pattern" value={pattern} onInput={(it) => onChange({ pattern: it })} />}
      {method === 'lcs' && <Field label="Text B" value={second} onInput={(it) => onChange({ second: it })} />}
    </div>
  );
}

function Field({
  label,
  value,
  onInput,
}: {
  label: string;
  value: string;
  onInput: (value: string) => void;
}): JSX.Element {
  return (
    <label>
      {label}
      <input
        type="text"
        size={12}
        spellcheck={false}
        maxLength={MAX_UNITS}
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
  );
}

function Options({ label, methods }: { label: string; methods: Record<string, Method> }): JSX.Element {
  return (
    <optgroup label={label}>
      {Object.entries(methods).map(([id, { title, cost }]) => (
        <option value={id}>
          {title} · {cost}
        </option>
      ))}
    </optgroup>
  );
}
