import { useLayoutEffect, useState } from 'preact/hooks';
import type { Step } from '../../algorithms/steps/step';
import { useSavedState } from '../host';

export const SPEEDS = [0.5, 1, 2, 4, 8, 16];

/** The duration of a step at speed 1: time to read a sentence whose pattern is familiar. */
const STEP_MILLISECONDS = 2400;

export interface Playback {
  index: number;
  count: number;
  playing: boolean;
  speed: number;
  /** Moves to a step, and pauses playback. */
  goTo: (index: number) => void;
  restart: () => void;
  toggle: () => void;
  nextPhase: () => void;
  previousPhase: () => void;
  setSpeed: (speed: number) => void;
}

/** The index of the first step of each phase. */
export function phaseStarts(steps: Step[]): number[] {
  const differ = (a: Step, b: Step): boolean => a.phase !== b.phase || a.levels.length !== b.levels.length;
  return [...steps.keys()].filter((index) => index === 0 || differ(steps[index - 1], steps[index]));
}

export function usePlayback(steps: Step[]): Playback {
  const [savedIndex, setIndex] = useSavedState<number>('step', 0);
  const [speed, setSpeed] = useSavedState<number>('speed', 1);
  const [started, setStarted] = useState(false);
  const last = steps.length - 1;
  const clamp = (index: number): number => Math.max(0, Math.min(index, last));
  const index = clamp(savedIndex);
  const playing = started && index < last;

  // A layout effect, so that a pause stops the timer at once and not after the next paint.
  useLayoutEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(() => {
      setIndex(index + 1);
      if (index + 1 === last) setStarted(false);
    }, STEP_MILLISECONDS / speed);
    return () => clearTimeout(timer);
  }, [playing, index, last, speed]);

  const goTo = (target: number): void => {
    setStarted(false);
    setIndex(clamp(target));
  };
  return {
    index,
    count: steps.length,
    playing,
    speed,
    goTo,
    restart: () => goTo(0),
    toggle: () => {
      if (index === last) setIndex(0);
      setStarted(!playing);
    },
    nextPhase: () => goTo(phaseStarts(steps).find((start) => start > index) ?? last),
    previousPhase: () => goTo(phaseStarts(steps).findLast((start) => start < index) ?? 0),
    setSpeed,
  };
}
