import type { JSX } from 'preact';
import { type Playback, SPEEDS } from './use-playback';
import { type Shortcut, SHORTCUTS } from './use-shortcuts';

export function Controls({ playback }: { playback: Playback }): JSX.Element {
  const { index, count, playing, speed } = playback;
  const [atStart, atEnd] = [index === 0, index === count - 1];
  // A button that is disabled outright would drop the keyboard focus.
  const button = (text: string, { does, label, run }: Shortcut, idle: boolean, kind?: string): JSX.Element => (
    <button class={kind} title={`${does} (${label})`} aria-disabled={idle} onClick={() => run(playback)}>
      {text}
    </button>
  );
  return (
    <div class="toolbar controls" role="group" aria-label="Playback">
      {button('Restart', SHORTCUTS.restart, atStart)}
      {button('Back', SHORTCUTS.back, atStart)}
      {button(playing ? 'Pause' : 'Play', SHORTCUTS.toggle, false, 'primary')}
      {button('Forward', SHORTCUTS.forward, atEnd)}
      {button('Next phase', SHORTCUTS.nextPhase, atEnd)}
      <select
        aria-label="Speed"
        title="Speed (+ and −)"
        value={speed}
        onChange={(event) => playback.setSpeed(Number(event.currentTarget.value))}
      >
        {SPEEDS.map((choice) => (
          <option value={choice}>{choice}×</option>
        ))}
      </select>
      <div class="progress">
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={count}
          value={index + 1}
          onInput={(event) => playback.goTo(event.currentTarget.valueAsNumber - 1)}
        />
        <span class="counter">
          Step {index + 1} of {count}
        </span>
      </div>
    </div>
  );
}
