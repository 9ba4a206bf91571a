import * as v from 'valibot';
import * as vscode from 'vscode';
import { connect, type Remote } from '../../threads/channel';
import { reportFailure } from '../messages';
import { Owner } from '../owner';

/** For each function that a page may call, the shape of its arguments. */
export type ArgumentSchemas<Host> = {
  [Name in keyof Host]: Host[Name] extends (...args: infer Args) => unknown ? v.GenericSchema<Args> : never;
};

/** A webview panel that shows one of the pages in `src/webview`, and lives until the user closes it. */
export abstract class Panel<Host extends object, Page extends object> extends Owner {
  protected readonly page: Remote<Page>;

  constructor(
    protected readonly panel: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    pageName: string,
    schemas: ArgumentSchemas<Host>,
  ) {
    super();
    const { webview } = panel;
    const root = vscode.Uri.joinPath(extensionUri, 'dist', 'webview');
    const functions = Object.entries<v.GenericSchema<unknown[]>>(schemas).map(([name, schema]) => [
      name,
      (...args: unknown[]) => this.serve(name, v.parse(schema, args)),
    ]);
    this.page = connect<Page>(
      {
        post: (message) => void (this.page.$closed || webview.postMessage(message)),
        listen: (receive) =>
          this.own(webview.onDidReceiveMessage((message: unknown) => isCall(message, schemas) && receive(message))),
      },
      Object.fromEntries(functions) as object,
    );
    this.own(
      panel.onDidDispose(() => this.dispose()),
      new vscode.Disposable(() => this.page.$close()),
    );
    webview.options = { enableScripts: true, localResourceRoots: [root] };
    webview.html = html(webview, root, pageName, panel.title);
  }

  /** Whether the page can receive messages. VS Code destroys a hidden page, which reports when it is ready again. */
  protected get showing(): boolean {
    return !this.page.$closed && this.panel.visible;
  }

  protected abstract readonly host: Host;

  private async serve(name: string, args: unknown[]): Promise<unknown> {
    try {
      return await (this.host as Record<string, (...args: unknown[]) => unknown>)[name](...args);
    } catch (error) {
      reportFailure(error);
      throw error;
    }
  }
}

function isCall(message: unknown, schemas: object): boolean {
  const call = v.object({
    t: v.literal('q'),
    m: v.picklist(Object.keys(schemas)),
    a: v.array(v.unknown()),
    i: v.optional(v.string()),
  });
  return v.is(call, message);
}

/** The HTML contains no user text. User text arrives in messages, and is never rendered as markup. */
function html(webview: vscode.Webview, root: vscode.Uri, pageName: string, title: string): string {
  const asset = (extension: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(root, `${pageName}.${extension}`)).toString();
  const nonce = crypto.randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replace(/[^\w ]/g, '')}</title>
<link rel="stylesheet" href="${asset('css')}">
</head>
<body><script nonce="${nonce}" src="${asset('js')}"></script></body>
</html>`;
}
