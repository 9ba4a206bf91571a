import * as vscode from 'vscode';

/** The page holds no text of the user's. That arrives in messages, and is only ever set as text. */
export function html(webview: vscode.Webview, root: vscode.Uri, pageName: string, title: string): string {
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
