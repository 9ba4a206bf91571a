/** The driver's end in the extension host: it answers each line of JSON from ./connection.ts with one of its own. */
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { runInThisContext } from 'node:vm';
import * as vscode from 'vscode';

export function activate(context) {
  const socket = connect(process.env.REPEAT_LENS_DRIVER_SOCKET);
  context.subscriptions.push({ dispose: () => socket.destroy() });

  createInterface({ input: socket }).on('line', async (line) => {
    socket.write(`${await answer(JSON.parse(line))}\n`);
  });
}

async function answer({ id, source, arg }) {
  try {
    const evaluated = runInThisContext(`(require) => (${source})`, { filename: 'evaluate' })(require);
    return JSON.stringify({ id, result: await evaluated(vscode, arg) });
  } catch (error) {
    return JSON.stringify({ id, error: { name: error?.name ?? 'Error', message: error?.message ?? String(error) } });
  }
}
