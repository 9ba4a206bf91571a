// SARIF 2.1.0, within what GitHub code scanning accepts.

import { formatNumber, quantity } from '../../display/quantity';
import { type DescribedCopy, type DescribedReport, tandemsOf } from '../described';
import { lineHashesOf } from './line-hash';
import { relativeUri } from './relative-uri';

const MAX_RESULTS = 25_000;
const MAX_LOCATIONS = 1000;

const RULES = [
  rule(
    'repeat',
    'Repeat',
    'A passage occurs more than once.',
    'The same passage stands in several places, so a change to one copy can miss the others.',
    'Follow the links to the other copies. Keep one and refer to it, or leave them if they are meant to differ.',
  ),
  rule(
    'tandem-repeat',
    'TandemRepeat',
    'A unit occurs several times in a row.',
    'A word, a line or a block is followed at once by itself, as after a slip in typing or pasting.',
    'Remove the extra units, unless they are meant.',
  ),
];

function rule(id: string, name: string, summary: string, description: string, help: string): Record<string, unknown> {
  const texts = { shortDescription: { text: summary }, fullDescription: { text: description }, help: { text: help } };
  return { id, name, ...texts, defaultConfiguration: { level: 'note' } };
}

/** Messages hold none of the document's text, because viewers would render any links in it. */
export function sarif(report: DescribedReport, roots: readonly string[]): string {
  const hashers = new Map<number, (line: number) => string>();
  const lineHashOf = ({ document, line }: DescribedCopy): string | undefined => {
    const text = report.texts[document];
    if (text !== undefined && !hashers.has(document)) hashers.set(document, lineHashesOf(text));
    return hashers.get(document)?.(line);
  };
  const results = [...report.repeats, ...tandemsOf(report)].slice(0, MAX_RESULTS).map((repeat) => {
    const [first, ...others] = repeat.copies.slice(0, MAX_LOCATIONS);
    // GitHub shows a related location only if the message links to it.
    const links = others.map((_, i) => `[copy ${i + 2}](${i + 1})`);
    const left = repeat.copies.length - MAX_LOCATIONS;
    if (left > 0) links.push(`and ${formatNumber(left)} more that are not listed`);
    const see = links.length > 0 ? ` See ${links.join(', ')}.` : '';
    return {
      ruleId: RULES[repeat.period ? 1 : 0].id,
      level: 'note',
      message: { text: `${repeat.period ? 'Tandem repeat' : 'Repeat'}: ${repeat.size}.${see}` },
      locations: [{ physicalLocation: physicalLocation(first, roots) }],
      relatedLocations: others.map((copy, i) => ({
        id: i + 1,
        physicalLocation: physicalLocation(copy, roots),
        message: { text: `Copy ${i + 2}` },
      })),
      partialFingerprints: {
        'repeatLens/v1': repeat.fingerprint.toString(16),
        primaryLocationLineHash: lineHashOf(first),
      },
    };
  });
  const text = sarifOmissions(report);
  const run = {
    tool: { driver: { name: 'Repeat Lens', rules: RULES } },
    invocations: text && [
      { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning', message: { text } }] },
    ],
    columnKind: 'utf16CodeUnits',
    results,
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

export function sarifOmissions(report: DescribedReport): string | undefined {
  const all = [...report.repeats, ...tandemsOf(report)];
  const crowded = all.slice(0, MAX_RESULTS).filter(({ copies }) => copies.length > MAX_LOCATIONS).length;
  const cuts = [
    all.length > MAX_RESULTS && `the first ${formatNumber(MAX_RESULTS)} of ${quantity(all.length, 'repeat')}`,
    crowded > 0 && `the first ${formatNumber(MAX_LOCATIONS)} copies of ${quantity(crowded, 'repeat')}`,
  ].filter(Boolean);
  return cuts.length > 0 ? `The SARIF holds only ${cuts.join(', and ')}, as GitHub takes no more.` : undefined;
}

function physicalLocation({ uri, line, column, endLine, endColumn }: DescribedCopy, roots: readonly string[]): object {
  return {
    artifactLocation: artifactLocation(uri, roots),
    region: { startLine: line + 1, startColumn: column + 1, endLine: endLine + 1, endColumn: endColumn + 1 },
  };
}

function artifactLocation(uri: string, roots: readonly string[]): object {
  const relative = relativeUri(uri, roots);
  return relative === undefined ? { uri } : { uri: relative, uriBaseId: '%SRCROOT%' };
}
