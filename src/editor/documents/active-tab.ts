import * as vscode from 'vscode';

/** The active editor, if it is a tab's own and not a peek's or the Output panel's, with the column of that tab. */
let inTab: { editor: vscode.TextEditor; column: vscode.ViewColumn } | undefined;

export function registerActiveTab(): vscode.Disposable[] {
  const note = (editor: vscode.TextEditor | undefined): void => {
    const column = vscode.window.tabGroups.activeTabGroup.viewColumn;
    inTab = editor && activeTabShows(editor.document) ? { editor, column } : undefined;
  };
  note(vscode.window.activeTextEditor);
  return [vscode.window.onDidChangeActiveTextEditor(note)];
}

export function activeTextTab(): vscode.Uri | undefined {
  const input = activeInput();
  return input instanceof vscode.TabInputText ? input.uri : undefined;
}

/** The file of the active tab, whether that shows it as text or, like an image, in an editor of its own. */
export function activeFileTab(): vscode.Uri | undefined {
  const input = activeInput();
  return input instanceof vscode.TabInputCustom ? input.uri : activeTextTab();
}

/**
 * Whether `editor` belongs to the tab that was just left. VS Code reports a change of tabs first, and for a moment
 * still calls the old tab's editor active and visible.
 */
export function isLeftBehind(editor: vscode.TextEditor): boolean {
  return (
    editor === inTab?.editor &&
    inTab.column === vscode.window.tabGroups.activeTabGroup.viewColumn &&
    !activeTabShows(editor.document)
  );
}

function activeTabShows({ uri }: vscode.TextDocument): boolean {
  const input = activeInput();
  if (input instanceof vscode.TabInputNotebook) return uri.path === input.uri.path;
  const shown = input instanceof vscode.TabInputTextDiff ? [input.original, input.modified] : [activeTextTab()];
  return shown.some((it) => it?.toString() === uri.toString());
}

function activeInput(): unknown {
  return vscode.window.tabGroups.activeTabGroup.activeTab?.input;
}
