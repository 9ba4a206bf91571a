// The tool that lets a chat agent ask whether some code exists already.

import * as v from 'valibot';
import * as vscode from 'vscode';
import { likeness } from '../../display/quantity';
import { SAMPLE_LENGTH } from '../../domains/registry';
import type { OwnCopy } from '../../reports/by-document';
import type { DescribedCopy } from '../../reports/described';
import { Refusal } from '../../workspace/workspace';
import { subjectOf } from '../documents/language';
import { openAsText } from '../documents/uris';
import { ENSURE_SEARCH } from '../files/find-in-workspace';
import type { Services } from '../services';
import { copiesInSearch } from './own-copies';

const TOOL = 'repeatLens_findSimilarCode';
const SNIPPET = 'snippet';
/** An answer takes up an agent's context, so it is brief. */
const [MAX_FINDINGS, MAX_PLACES] = [10, 4];

const INPUT = v.union(
  [v.object({ snippet: v.pipe(v.string(), v.nonEmpty()), languageId: v.string() }), v.object({ file: v.string() })],
  'Give a snippet with its languageId, or a file.',
);

export function registerAgentTool(services: Services): vscode.Disposable[] {
  const { engine, list } = services;

  async function copiesOf(input: v.InferOutput<typeof INPUT>): Promise<OwnCopy[]> {
    await list.search!.current();
    const document = 'file' in input ? await openAsText(uriOfPath(input.file), 'read') : undefined;
    if (document && list.search!.has(document.uri)) return copiesInSearch(services, document);
    const text = 'snippet' in input ? input.snippet : document!.getText();
    const languageId = 'snippet' in input ? input.languageId : document!.languageId;
    const subject = document
      ? subjectOf(document)
      : {
          configuration: vscode.workspace.getConfiguration(undefined, { languageId }),
          languageId,
          sample: text.slice(0, SAMPLE_LENGTH),
        };
    const request = { ...list.search!.outcome.search!.readingOf(subject), uri: `${SNIPPET}:`, name: SNIPPET };
    return engine.service.copiesOfSnippet(request, text, MAX_FINDINGS + 1);
  }

  async function answer(input: unknown): Promise<string> {
    const parsed = v.parse(INPUT, input);
    if (!(await vscode.commands.executeCommand(ENSURE_SEARCH)))
      return 'The workspace cannot be searched now, since another search is open.';
    const copies = await copiesOf(parsed);
    if (copies.length === 0) return 'No similar code was found. Code of only a few lines is too short to be compared.';
    const lines = copies.slice(0, MAX_FINDINGS).map(({ finding, copy, others }) => {
      const more = finding.count - 1 - Math.min(others.length, MAX_PLACES);
      const places = others.slice(0, MAX_PLACES).map((other) => `${other.name}:${linesOf(other)}`);
      const alike = finding.similarity < 1 ? `at least ${likeness(finding.similarity)}` : 'equal';
      return `Lines ${linesOf(copy)} (${finding.title}; ${alike}): ${places.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
    });
    return [...lines, ...(copies.length > MAX_FINDINGS ? ['There are more.'] : [])].join('\n');
  }

  return [
    vscode.lm.registerTool(TOOL, {
      invoke: async ({ input }) =>
        new vscode.LanguageModelToolResult([new vscode.LanguageModelTextPart(await answer(input))]),
      prepareInvocation: () => ({ invocationMessage: 'Looking for similar code' }),
    }),
  ];
}

function linesOf({ line, endLine }: DescribedCopy): string {
  return `${line + 1}-${endLine + 1}`;
}

/** The tool runs without asking the user, so it reads nothing outside the workspace. */
function uriOfPath(path: string): vscode.Uri {
  const root = vscode.workspace.workspaceFolders?.[0].uri;
  const isAbsolute = /^(?:[a-z]:)?[\\/]/i.test(path);
  const uri =
    root &&
    (isAbsolute
      ? root.with({ path: vscode.Uri.file(path).path })
      : vscode.Uri.joinPath(root, path.replaceAll('\\', '/')));
  if (!uri || !vscode.workspace.getWorkspaceFolder(vscode.Uri.joinPath(uri, '.')))
    throw new Refusal(`${path} is not in the workspace.`);
  return uri;
}
