import { useState } from 'preact/hooks';
import { connect, type Remote } from '../threads/channel';

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  getState(): Record<string, unknown> | undefined;
  setState(state: Record<string, unknown>): void;
};

const vscode = acquireVsCodeApi();

/** Serves the page's functions to the extension, and returns the extension's. */
export function connectToHost<Host extends object>(functions: object): Remote<Host> {
  return connect<Host>(
    {
      post: (message) => vscode.postMessage(message),
      listen: (receive) => window.addEventListener('message', (event) => receive(event.data)),
    },
    functions,
  );
}

/** The handler for a failed call: the extension has already told the user why, or a newer state is about to arrive. */
export function ignore(): void {}

/** State that outlives the page, which VS Code destroys when it is hidden and when the window reloads. */
export function useSavedState<T extends string | number | boolean>(key: string, initial: T): [T, (value: T) => void] {
  const [value, setValue] = useState(() => {
    const saved = vscode.getState()?.[key];
    return typeof saved === typeof initial ? (saved as T) : initial;
  });
  const save = (next: T): void => {
    setValue(next);
    vscode.setState({ ...vscode.getState(), [key]: next });
  };
  return [value, save];
}
