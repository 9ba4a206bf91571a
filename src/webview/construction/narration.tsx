import type { JSX } from 'preact';
import type { Step } from '../../algorithms/steps/step';
import { phaseStarts } from './use-playback';

/** Where the algorithm is, and what it has just done. */
export function Narration({ steps, index }: { steps: Step[]; index: number }): JSX.Element {
  const { phase, sentence, levels } = steps[index];
  const starts = phaseStarts(steps);
  return (
    <div>
      <h2 class="phase">
        {phase}{' '}
        <span class="muted">
          · phase {starts.findLastIndex((start) => start <= index) + 1} of {starts.length}
        </span>{' '}
        {levels.length > 1 && <span class="level">Recursion level {levels.length - 1}</span>}
      </h2>
      <p class="sentence" aria-live="polite" aria-atomic="true">
        {sentence}
      </p>
    </div>
  );
}
