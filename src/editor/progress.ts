import * as vscode from 'vscode';
import { inert } from './messages';

/** Work that ends sooner than this needs no notification. */
const PATIENCE_MS = 600;

/** How often the worker is asked how far it has got. */
export const POLL_MS = 250;

/** Awaits `work`. If it takes long, a notification says so and offers to cancel it. */
export async function withProgress<T>(
  title: string,
  work: Promise<T>,
  cancel: () => void,
  onProgress?: vscode.Event<string>,
): Promise<T> {
  const timer = setTimeout(() => {
    const options = { location: vscode.ProgressLocation.Notification, title: inert(title), cancellable: true };
    void vscode.window.withProgress(options, (progress, token) => {
      onProgress?.((message) => progress.report({ message }));
      token.onCancellationRequested(cancel);
      return Promise.allSettled([work]);
    });
  }, PATIENCE_MS);
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}
