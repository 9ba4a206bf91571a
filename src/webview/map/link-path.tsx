import type { JSX } from 'preact';

/** How many pixels wider than its line the pointer's target is, so that a thin line is easy to hit. */
const TARGET_MARGIN = 6;

interface Props {
  d: string;
  index: number;
  width: number;
  reverse: boolean;
  active: boolean;
  dot?: boolean;
}

/** A line between two copies, with a wider, invisible line over it as the pointer's target. */
export function LinkPath({ d, index, width, reverse, active, dot }: Props): JSX.Element {
  const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');
  return (
    <>
      <path
        class={classes('link', dot && 'dot', reverse && 'reverse', active && 'active')}
        d={d}
        stroke-width={width}
      />
      <path class={classes('reach', dot && 'dot')} d={d} stroke-width={width + TARGET_MARGIN} data-link={index} />
    </>
  );
}
