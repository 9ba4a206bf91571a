import type * as vscode from 'vscode';

/** Disposes of what it owns, last first. */
export abstract class Owner implements vscode.Disposable {
  private readonly owned: vscode.Disposable[] = [];

  protected own<T extends vscode.Disposable>(first: T, ...more: vscode.Disposable[]): T {
    this.owned.push(first, ...more);
    return first;
  }

  dispose(): void {
    for (const disposable of this.owned.splice(0).reverse()) disposable.dispose();
  }
}
