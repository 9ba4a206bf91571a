import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

const MIN_THUMB = 24;

interface Props {
  /** In rows. */
  top: number;
  maxTop: number;
  pageRows: number;
  /** In pixels. */
  height: number;
  onScroll: (top: number) => void;
}

/** A custom scroll bar, since no browser can make an element millions of rows tall. The grid handles the keyboard. */
export function ScrollBar({ top, maxTop, pageRows, height, onScroll }: Props): JSX.Element | null {
  const grip = useRef<number>();
  if (maxTop <= 0) return null;
  const thumb = Math.max(MIN_THUMB, (height * pageRows) / (maxTop + pageRows));
  const thumbTop = ((height - thumb) * top) / maxTop;

  const yOf = (event: PointerEvent): number =>
    event.clientY - (event.currentTarget as Element).getBoundingClientRect().top;
  const drag = (event: PointerEvent): void => {
    if (grip.current !== undefined) onScroll((maxTop * (yOf(event) - grip.current)) / (height - thumb));
  };
  const press = (event: PointerEvent): void => {
    const withinThumb = yOf(event) - thumbTop;
    const onThumb = withinThumb >= 0 && withinThumb <= thumb;
    grip.current = onThumb ? withinThumb : thumb / 2;
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (!onThumb) drag(event);
  };

  return (
    <div
      class="scroll-bar"
      aria-hidden
      onPointerDown={press}
      onPointerMove={drag}
      onLostPointerCapture={() => (grip.current = undefined)}
    >
      <div class="thumb" style={{ top: thumbTop, height: thumb }} />
    </div>
  );
}
