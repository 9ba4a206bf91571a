/** Enough for every highlight that can be drawn at once: eight pins, the current one and the selection. */
const KEPT = 12;

type Answers<T> = { key: string; value: T }[];

/** Remembers the last few answers about each owner in each state. They are freed with the owner or with the state. */
export class Recent<T> {
  private readonly byState = new WeakMap<object, WeakMap<object, Answers<T>>>();

  /** The answer to `key`, computed afresh unless it was last computed in the same `state`. */
  get(owner: object, key: string, state: object, compute: () => T): T {
    const byOwner = this.byState.get(state) ?? new WeakMap<object, Answers<T>>();
    this.byState.set(state, byOwner);
    const known = byOwner.get(owner) ?? [];
    const answer = known.find((it) => it.key === key) ?? { key, value: compute() };
    byOwner.set(owner, [answer, ...known.filter((it) => it !== answer)].slice(0, KEPT));
    return answer.value;
  }
}
