import * as vscode from 'vscode';
import { formatNumber, likeness, quantity } from '../../display/quantity';
import { codeSpan } from '../../reports/formats/markdown';
import { placeOf } from '../../reports/wording';
import type { HighlightSource } from '../../worker/protocol';
import { rangeOf } from '../documents/offsets';
import { goTo } from '../documents/showing';
import { inert, reportFailure } from '../messages';
import type { Services } from '../services';

export const GO_TO = '_repeatLens.goTo';
const SIDE_BY_SIDE = '_repeatLens.sideBySide';
const MAX_LINKS = 12;

interface Link {
  label: string;
  note?: string;
  uri: string;
  start: number;
  end: number;
}

/** Over a highlighted copy, links to the others. */
export function registerHover({ engine, highlights }: Services): vscode.Disposable[] {
  async function linksOf(
    document: vscode.TextDocument,
    source: HighlightSource,
    offset: number,
  ): Promise<{ links: Link[]; count: number; likeness?: string }> {
    if (source.kind === 'repeat') {
      const { report, fingerprint } = source;
      const around = await engine.service.reportCopiesAround(
        report,
        fingerprint,
        document.uri.toString(),
        offset,
        MAX_LINKS + 1,
      );
      if (!around) return { links: [], count: 0 };
      const { copies, count, here, reference } = around;
      const several = copies.some(({ uri }) => uri !== document.uri.toString());
      const links = copies.map((copy) => ({
        ...copy,
        label: `${several ? `${copy.name}: ` : ''}${placeOf(copy)}`,
        note: copy.similarity < 1 ? ` ${likeness(copy.similarity)}` : '',
      }));
      if (here.similarity === 1) return { links, count };
      const compare = commandLink(SIDE_BY_SIDE, [report, fingerprint, [reference, here.ordinal]]);
      return {
        links,
        count,
        likeness: here.isToConsensus
          ? `This copy and the consensus are ${likeness(here.similarity)}. [Compare with the best copy](${compare})`
          : `This copy and the reference are ${likeness(here.similarity)}. [Compare](${compare})`,
      };
    }
    const { spans, count } = await engine.ask(document, (service, id) =>
      service.spans(id, source, MAX_LINKS + 1, offset),
    );
    const links = spans.map((span) => {
      const { line, character } = document.positionAt(span.start);
      return { ...span, uri: document.uri.toString(), label: `Line ${line + 1}, column ${character + 1}` };
    });
    return { links, count };
  }

  async function provideHover(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.Hover | undefined> {
    const source = highlights.currentIn(document)?.();
    if (!source) return undefined;
    const offset = document.offsetAt(position);
    const here = await engine.ask(document, (service, id) => service.spanAt(id, source, offset));
    if (!here) return undefined;
    const { links, count, likeness: alike } = await linksOf(document, source, offset);
    const others = links
      .filter(({ uri, start }) => start !== here.start || uri !== document.uri.toString())
      .slice(0, MAX_LINKS);
    if (others.length === 0) return undefined;

    const lines = others.map(({ label, uri, start, end, note = '' }) => {
      return `- [${/^[\w ,–]*$/.test(label) ? label : codeSpan(inert(label))}](${commandLink(GO_TO, [uri, start, end])})${note}`;
    });
    if (count - 1 > others.length) lines.push(`- and ${formatNumber(count - 1 - others.length)} more`);
    const markdown = new vscode.MarkdownString(
      `${alike ? `${alike}\n\n` : ''}**${quantity(count - 1, 'other copy')}**\n\n${lines.join('\n')}`,
    );
    markdown.isTrusted = { enabledCommands: [GO_TO, SIDE_BY_SIDE] };
    return new vscode.Hover(markdown, rangeOf(document, here));
  }

  return [
    vscode.languages.registerHoverProvider('*', {
      provideHover: (document, position) =>
        provideHover(document, position).catch((error) => void reportFailure(error)),
    }),
    vscode.commands.registerCommand(GO_TO, (uri: string, start: number, end: number) =>
      goTo(uri, { start, end }, false),
    ),
  ];
}

/** VS Code decodes a link's arguments twice, so a `%` in them is written as a JSON escape, which survives that. */
export function commandLink(id: string, args: unknown[]): string {
  const query = encodeURIComponent(JSON.stringify(args).replaceAll('%', '\\u0025'));
  return `command:${id}?${query.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}
