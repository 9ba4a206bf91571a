import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { METHOD_IDS, METHODS } from '../../algorithms/registry';
import { createJob } from '../../algorithms/steps/job';
import { useSavedState } from '../host';
import { visible } from '../visible-text';
import { Comparison } from './comparison';
import { Controls } from './controls';
import { type Choices, Inputs, PRESETS } from './inputs';
import { Listing } from './listing';
import { Narration } from './narration';
import { Picture } from './picture';
import { MAX_STEPPED, type Request } from './protocol';
import { usePlayback } from './use-playback';
import { SHORTCUTS, useShortcuts } from './use-shortcuts';

export function Stepper({ request }: { request: Request | undefined }): JSX.Element {
  const [savedMethod, setMethod] = useSavedState<string>('method', 'naive');
  const [text, setText] = useSavedState<string>('text', PRESETS[0]);
  const [pattern, setPattern] = useSavedState<string>('pattern', 'ssi');
  const [second, setSecond] = useSavedState<string>('second', 'missouri');
  const [textbook, setTextbook] = useSavedState<boolean>('textbook', true);
  const method = METHOD_IDS.find((id) => id === savedMethod) ?? 'naive';

  const symbols = [...text.replace(/\r\n?/g, '\n')];
  const secondSymbols = method === 'lcs' ? [...second] : [];
  const tooLong = Math.max(symbols.length, secondSymbols.length) > MAX_STEPPED;
  const fits = symbols.length > 0 && !tooLong;
  const other = method === 'lcs' ? second : pattern;
  const steps = useMemo(
    () => (fits ? [...METHODS[method].run(createJob(text, { textbook, pattern: other, display: visible }))] : []),
    [method, text, textbook, other],
  );
  const playback = usePlayback(steps);
  useShortcuts(playback);

  const choose = (changes: Partial<Choices>): void => {
    setMethod(changes.method ?? method);
    setText(changes.text ?? text);
    setPattern(changes.pattern ?? pattern);
    setSecond(changes.second ?? second);
    setTextbook(changes.textbook ?? textbook);
    // Switching the textbook form barely changes the steps, so playback keeps its position.
    if (changes.textbook === undefined) playback.restart();
  };
  const shorten = (): void => {
    const cut = (all: string[]): string | undefined =>
      all.length > MAX_STEPPED ? all.slice(0, MAX_STEPPED).join('') : undefined;
    choose({ text: cut(symbols), second: cut(secondSymbols) });
  };
  useLayoutEffect(() => {
    if (request?.algorithm !== undefined || request?.text !== undefined) {
      choose({ method: request.algorithm, text: request.text });
    }
  }, [request]);

  return (
    <main>
      <h1>Step Through Construction</h1>
      <Inputs choices={{ method, text, pattern, second, textbook }} onChange={choose} />
      {symbols.length === 0 && <p role="status">Type some text, or choose a preset.</p>}
      {tooLong && (
        <div class="toolbar too-long">
          <p role="alert">
            {symbols.length > MAX_STEPPED ? 'This text' : 'Text B'} is longer than {MAX_STEPPED} symbols, the most that
            can be stepped through.
          </p>
          <button class="primary" onClick={shorten}>
            Use the first {MAX_STEPPED}
          </button>
        </div>
      )}
      {fits && (
        <>
          <div class="console">
            <Controls playback={playback} />
            <Narration steps={steps} index={playback.index} />
          </div>
          <div class="work">
            <Listing pseudocode={METHODS[method].pseudocode} line={steps[playback.index].line} />
            <Picture step={steps[playback.index]} />
          </div>
          <Comparison text={text} textbook={textbook} current={method} />
          <details>
            <summary>Keyboard shortcuts</summary>
            <dl>
              {Object.values(SHORTCUTS).map(({ label, does }) => (
                <div>
                  <dt>
                    <kbd>{label}</kbd>
                  </dt>
                  <dd>{does}</dd>
                </div>
              ))}
            </dl>
          </details>
        </>
      )}
    </main>
  );
}
