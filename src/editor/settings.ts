import * as vscode from 'vscode';
import { settingIn, type Settings } from '../workspace/settings';

export function setting<Name extends keyof Settings>(name: Name, scope?: vscode.ConfigurationScope): Settings[Name] {
  return settingIn(vscode.workspace.getConfiguration(undefined, scope), name);
}

export function onDidChangeSettings(listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('repeatLens') && listener());
}
