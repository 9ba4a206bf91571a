/** What VS Code has stored for the workspace. In a browser that is a table of strings in IndexedDB. */

/** Runs in a page of the workbench's origin while no workbench is open there. Returns the table after `changes`. */
export async function workspaceStorage(changes) {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const { name } = (await indexedDB.databases()).find((it) => /^vscode-web-state-db-(?!global)/.test(it.name));
  const database = await done(indexedDB.open(name));
  const table = database.transaction('ItemTable', 'readwrite').objectStore('ItemTable');
  for (const [key, value] of Object.entries(changes)) table.put(value, key);
  const [keys, values] = await Promise.all([done(table.getAllKeys()), done(table.getAll())]);
  await new Promise((resolve) => (table.transaction.oncomplete = resolve));
  database.close();
  return Object.fromEntries(keys.map((key, i) => [key, values[i]]));
}

export const EDITORS_KEY = 'memento/workbench.parts.editor';

/** Replaces each saved panel in the value of `EDITORS_KEY` with what `change` makes of it. */
export function withPanels(editors, change) {
  const revive = (key, value) =>
    key === 'value' && value.includes?.('"viewType"') ? JSON.stringify(change(JSON.parse(value))) : value;
  return JSON.stringify(JSON.parse(editors, revive));
}
