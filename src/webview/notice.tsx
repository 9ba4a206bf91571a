import type { JSX } from 'preact';
import type { NoIndex } from './protocol';
import { visibleName } from './visible-text';

/** What a panel shows in place of its content. */
export function Notice({ message, canStart, onStart }: NoIndex & { onStart: () => void }): JSX.Element {
  return (
    <main class="notice">
      <p role="status">{visibleName(message)}</p>
      {canStart && (
        <button class="primary" onClick={onStart}>
          Index Now
        </button>
      )}
    </main>
  );
}
