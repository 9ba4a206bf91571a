/** A key handler that runs the action of that key, if it has one. */
export function onKeys(actions: Record<string, (event: KeyboardEvent) => void>): (event: KeyboardEvent) => void {
  return (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key](event);
  };
}

/** The item after or before the current one of `count`, round the ends. NaN is none. */
export function cycle(current: number, step: 1 | -1, count: number): number {
  return ((Number.isNaN(current) ? Math.min(0, -step) : current) + step + count) % count;
}
