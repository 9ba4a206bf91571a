import * as v from 'valibot';
import type * as vscode from 'vscode';

const KEY = 'ignoredRepeats.v1';

const numbers = v.optional(v.array(v.number()));
const IGNORED = v.object({ fingerprint: v.number(), label: v.string(), copies: numbers, sketch: numbers });

export type IgnoredRepeat = v.InferOutput<typeof IGNORED>;

/** The repeats that the user does not want listed, remembered for the workspace. */
export class IgnoredRepeats {
  constructor(
    private readonly state: vscode.Memento,
    private readonly onChange: () => void,
  ) {}

  get all(): IgnoredRepeat[] {
    const stored = this.state.get(KEY);
    return Array.isArray(stored) ? stored.filter((item) => v.is(IGNORED, item)) : [];
  }

  add(repeats: IgnoredRepeat[]): Promise<void> {
    return this.store([...this.without(repeats), ...repeats]);
  }

  remove(repeats: IgnoredRepeat[]): Promise<void> {
    return this.store(this.without(repeats));
  }

  private without(repeats: IgnoredRepeat[]): IgnoredRepeat[] {
    return this.all.filter(({ fingerprint }) => !repeats.some((repeat) => repeat.fingerprint === fingerprint));
  }

  private async store(repeats: IgnoredRepeat[]): Promise<void> {
    await this.state.update(KEY, repeats);
    this.onChange();
  }
}
