import { useRef, useState } from 'preact/hooks';
import { useSavedState } from '../host';

export const ROW_HEIGHT = 22;
/** After a jump, this share of the page lies above the row, so that its neighbours on both sides are in view. */
const SHARE_ABOVE_JUMP = 0.25;

/** The table's own scroll position. All but `height` are in rows, and may be fractions. */
export interface Scrolling {
  top: number;
  maxTop: number;
  pageRows: number;
  height: number;
  setHeight: (pixels: number) => void;
  scrollTo: (top: number) => void;
  scrollBy: (rows: number) => void;
  /** Scrolls just far enough to show the row. */
  reveal: (place: number) => void;
  /** Shows the row with some rows above it, unless it is in sight already. */
  jumpTo: (place: number) => void;
}

export function useScrolling(rowCount: number): Scrolling {
  const [savedTop, saveTop] = useSavedState<number>('top', 0);
  const [height, setHeight] = useState(0);
  const pageRows = height / ROW_HEIGHT;
  const maxTop = Math.max(0, rowCount - pageRows);
  const clamp = (top: number): number => Math.max(0, Math.min(maxTop, top));
  const top = clamp(savedTop);
  // Several wheel events can arrive between two renderings.
  const latest = useRef(top);
  latest.current = top;
  const scrollTo = (to: number): void => saveTop((latest.current = clamp(to)));

  return {
    top,
    maxTop,
    pageRows,
    height,
    setHeight,
    scrollTo,
    scrollBy: (rows) => scrollTo(latest.current + rows),
    reveal: (place) => scrollTo(Math.min(place, Math.max(latest.current, place + 1 - pageRows))),
    jumpTo(place): void {
      if (place < top || place + 2 > top + pageRows) scrollTo(place - Math.floor(pageRows * SHARE_ABOVE_JUMP));
    },
  };
}
