import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LEFT } from './geometry';

export interface Point {
  x: number;
  y: number;
}

/** A shorter movement is a click. */
const MIN_DRAG = 5;

interface Actions {
  /** `link` is the number of the link under the pointer, or NaN. */
  hover(at: Point, link: number): void;
  click(at: Point, link: number): void;
  drag(from: Point, to: Point): void;
}

/** Tells hovering, clicking and dragging apart in a picture, whose origin is `top` pixels down. */
export function useDrag(
  top: number,
  actions: Actions,
): { box?: [Point, Point]; handlers: JSX.DOMAttributes<SVGSVGElement> } {
  const [press, setPress] = useState<{ from: Point; to: Point; link: number }>();
  const pointOf = (event: PointerEvent): Point => {
    const bounds = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - bounds.left - LEFT, y: event.clientY - bounds.top - top };
  };
  const linkOf = (event: PointerEvent): number => Number((event.target as SVGElement).dataset.link);
  const isDrag = (from: Point, to: Point): boolean => Math.hypot(to.x - from.x, to.y - from.y) >= MIN_DRAG;

  return {
    box: press && isDrag(press.from, press.to) ? [press.from, press.to] : undefined,
    handlers: {
      onPointerDown(event): void {
        if (event.button !== 0) return;
        setPress({ from: pointOf(event), to: pointOf(event), link: linkOf(event) });
        event.currentTarget.setPointerCapture(event.pointerId);
      },
      onPointerMove: (event) =>
        press ? setPress({ ...press, to: pointOf(event) }) : actions.hover(pointOf(event), linkOf(event)),
      onPointerUp(event): void {
        setPress(undefined);
        if (press && isDrag(press.from, pointOf(event))) actions.drag(press.from, pointOf(event));
        else if (press) actions.click(press.from, press.link);
      },
      onPointerCancel: () => setPress(undefined),
    },
  };
}
