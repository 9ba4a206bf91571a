import * as vscode from 'vscode';
import { compatibleReadingsToCompare, returnsLegacyList } from '../../compat/legacy-reading';
import type { Repeat } from '../../engine/results';
import { FILES_REPORT } from '../../worker/protocol';
import type { Choice } from '../../workspace/settings';
import { Refusal } from '../../workspace/workspace';
import { LIST_ARGUMENTS, uri } from '../arguments';
import { command } from '../commands';
import { requireEditor } from '../documents/current-editor';
import { subjectOf } from '../documents/language';
import { isLargeFile } from '../documents/large-file';
import { rangeOf } from '../documents/offsets';
import { select } from '../documents/showing';
import { nameOf, openAsText } from '../documents/uris';
import { inert, inform } from '../messages';
import { withProgress } from '../progress';
import { revealRepeatsView } from '../repeats/view';
import type { Services } from '../services';
import { activeLargeFile, listFromDisk } from './large-files';

const MAX_OFFERED_FILES = 20_000;

interface Comparison {
  longest: Repeat | undefined;
  repeats: Repeat[];
}

export function registerCompare(services: Services): vscode.Disposable[] {
  const { engine, indexer, highlights, lenses, list, virtualTexts } = services;

  async function compare(uris: vscode.Uri[], options: Choice, limit: number): Promise<Comparison> {
    if (uris[0].toString() === uris[1].toString())
      throw new Refusal('That is the same document. Find Repeats lists what repeats within it.');
    if (uris.every(({ scheme }) => scheme === 'file') && (await Promise.all(uris.map(isLargeFile))).includes(true))
      return { longest: undefined, repeats: await listFromDisk(services, uris, 'compare', options, limit) };
    const documents = await Promise.all(uris.map((it) => openAsText(it, 'compare with')));
    const editors: vscode.TextEditor[] = [];
    for (const [i, document] of documents.entries()) {
      editors.push(
        await vscode.window.showTextDocument(document, { viewColumn: i + 1, preview: false, preserveFocus: i > 0 }),
      );
    }

    const readings = compatibleReadingsToCompare(documents.map(subjectOf), lenses.choiceFor(documents[0], options));
    const sameName = nameOf(uris[0]) === nameOf(uris[1]);
    const files = documents.map((document, i) => {
      const name = sameName ? vscode.workspace.asRelativePath(document.uri) : nameOf(document.uri);
      return {
        uri: document.uri.toString(),
        name,
        ...list.adjusted(readings[i], options),
        content: engine.share(document),
      };
    });
    const { service } = engine;
    const ticket = await service.beginSearch();
    const versions = documents.map(({ version }) => version);
    await service.addToSearch(ticket, files);
    const search = service
      .runSearch(ticket, 'compare')
      .then(() => list.migrateIgnoredIn([uris.map(String), options]))
      .then(() => service.legacySearch(list.bySaving, limit));
    const { longest, repeats: equal } = await withProgress('Comparing', search, () => indexer.cancel());

    const again = (changes: Choice): Promise<Comparison> => compare(uris, { ...options, ...changes }, 0);
    list.showFiles({ kind: 'compare', uris, skipped: [], again });
    // What two logs share is of no interest, so they open on the first new message.
    const { sections = [] } = (await service.reportSummary(FILES_REPORT, list.bySaving)) ?? {};
    const news = sections.find(({ opensComparison }) => opensComparison);
    const [first] = news ? await service.reportFindings(FILES_REPORT, news.name, list.bySaving, 1) : [];
    if (first && editors[1].document.version === versions[1]) {
      select(editors[1], first.first);
      highlights.set(documents[1], () => ({
        kind: 'repeat',
        lens: first.lens,
        report: FILES_REPORT,
        fingerprint: first.id,
      }));
    } else if (!longest) inform('These documents have nothing in common.');
    editors.forEach((editor, i) => {
      const span = longest?.spans.find(({ document }) => document === i);
      if (first || !span || editor.document.version !== versions[i]) return;
      select(editor, span);
      const pattern = editor.document.getText(rangeOf(editor.document, span));
      highlights.set(editor.document, () => ({ kind: 'pattern', lens: files[i].legacyLens ?? files[i].lens, pattern }));
    });
    const repeats = returnsLegacyList(options.similarity, limit)
      ? equal
      : await service.reportRepeats(FILES_REPORT, list.bySaving, limit);
    await revealRepeatsView();
    return { longest, repeats };
  }

  async function askForOther(own: vscode.Uri): Promise<vscode.Uri | undefined> {
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const open = new Map(
      tabs.flatMap(({ input }) => (input instanceof vscode.TabInputText ? [[input.uri.toString(), input.uri]] : [])),
    );
    open.delete(own.toString());
    const browse = async (): Promise<vscode.Uri | undefined> =>
      (await vscode.window.showOpenDialog({ openLabel: 'Compare' }))?.[0];
    const clipboard = async (): Promise<vscode.Uri> => {
      const text = await vscode.env.clipboard.readText();
      if (text === '') throw new Refusal('The clipboard holds no text.');
      return virtualTexts.add('Clipboard', text);
    };
    const itemOf = (other: vscode.Uri): vscode.QuickPickItem & { get: () => vscode.Uri } => ({
      label: inert(nameOf(other)),
      description: inert(vscode.workspace.asRelativePath(other)),
      iconPath: new vscode.ThemeIcon('file'),
      get: () => other,
    });
    const found = await vscode.workspace.findFiles('**/*', '**/{node_modules,.git}/**', MAX_OFFERED_FILES);
    const closed = found.filter((it) => !open.has(it.toString()) && it.toString() !== own.toString());
    const items = [
      ...[...open.values()].map(itemOf),
      { label: 'A file…', iconPath: new vscode.ThemeIcon('folder-opened'), get: browse },
      { label: 'The clipboard', iconPath: new vscode.ThemeIcon('clippy'), get: clipboard },
      ...closed.sort((a, b) => a.path.localeCompare(b.path)).map(itemOf),
    ];
    return (
      await vscode.window.showQuickPick(items, {
        title: inert(`Compare ${nameOf(own)} With`),
        matchOnDescription: true,
      })
    )?.get();
  }

  const entries = { uri, ...LIST_ARGUMENTS };
  return [
    command('compareWith', entries, async ({ uri: given, limit, ...options }, resources) => {
      if (resources.length > 2)
        throw new Refusal('Select two files to compare. For more, use Find Repeats in Workspace.');
      if (resources.length === 2) return compare(resources, options, limit);
      const own = (await activeLargeFile()) ?? (await requireEditor()).document.uri;
      const other = given ?? resources.find((it) => it.toString() !== own.toString()) ?? (await askForOther(own));
      return other && compare([own, other], options, limit);
    }),
  ];
}
