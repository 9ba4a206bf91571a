import { useLayoutEffect } from 'preact/hooks';
import { type Playback, SPEEDS } from './use-playback';

export interface Shortcut {
  /** Values of `KeyboardEvent.key`. */
  keys: string[];
  label: string;
  does: string;
  run: (playback: Playback) => void;
}

const changeSpeed =
  (by: number) =>
  ({ speed, setSpeed }: Playback) =>
    setSpeed(SPEEDS[SPEEDS.indexOf(speed) + by] ?? speed);

export const SHORTCUTS = {
  toggle: { keys: [' '], label: 'Space', does: 'Play or pause', run: (it) => it.toggle() },
  forward: { keys: ['ArrowRight'], label: '→', does: 'Step forward', run: (it) => it.goTo(it.index + 1) },
  back: { keys: ['ArrowLeft'], label: '←', does: 'Step back', run: (it) => it.goTo(it.index - 1) },
  nextPhase: { keys: ['n', 'N'], label: 'N', does: 'Next phase', run: (it) => it.nextPhase() },
  previousPhase: { keys: ['p', 'P'], label: 'P', does: 'Previous phase', run: (it) => it.previousPhase() },
  restart: { keys: ['Home'], label: 'Home', does: 'Restart', run: (it) => it.restart() },
  end: { keys: ['End'], label: 'End', does: 'Last step', run: (it) => it.goTo(Infinity) },
  faster: { keys: ['+', '='], label: '+', does: 'Faster', run: changeSpeed(1) },
  slower: { keys: ['-'], label: '−', does: 'Slower', run: changeSpeed(-1) },
} satisfies Record<string, Shortcut>;

/** Whether the focused element has its own use for the key. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches('textarea, select, [type=text]')) return true;
  if (key === ' ') return target.matches('button, summary, [type=checkbox]');
  return key.startsWith('Arrow') && target.matches('.scrolls') && target.scrollWidth > target.clientWidth;
}

export function useShortcuts(playback: Playback): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey || isTaken(event)) return;
      const shortcut = Object.values<Shortcut>(SHORTCUTS).find(({ keys }) => keys.includes(event.key));
      if (!shortcut) return;
      event.preventDefault();
      shortcut.run(playback);
    };
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  });
}
