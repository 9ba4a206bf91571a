const KEPT = 3;

/** Remembers the last few answers about each owner, for as long as the owner lives. */
export class Recent<T> {
  private readonly answers = new WeakMap<object, { key: string; state: object; value: T }[]>();

  /** The answer to `key`, computed afresh unless it was last computed in the same `state`. */
  get(owner: object, key: string, state: object, compute: () => T): T {
    const known = (this.answers.get(owner) ?? []).filter((answer) => answer.state === state);
    const answer = known.find((it) => it.key === key) ?? { key, state, value: compute() };
    this.answers.set(owner, [answer, ...known.filter((it) => it !== answer)].slice(0, KEPT));
    return answer.value;
  }
}
