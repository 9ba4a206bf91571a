import type { ListedCopy, Listing } from '../listing';
import { sizeOf } from '../wording';

const RULES = [
  { id: 'repeat', shortDescription: { text: 'A passage occurs more than once.' } },
  { id: 'tandem-repeat', shortDescription: { text: 'A unit occurs several times in a row.' } },
];

/** SARIF 2.1.0. Messages hold none of the document's text, because viewers read links in them. */
export function sarif({ repeats, tandems }: Listing): string {
  const results = [...repeats, ...tandems].map((entry) => ({
    ruleId: RULES[entry.period ? 1 : 0].id,
    level: 'note',
    message: { text: `${entry.period ? 'Tandem repeat' : 'Repeat'}: ${sizeOf(entry)}.` },
    locations: [{ physicalLocation: physicalLocation(entry.copies[0]) }],
    relatedLocations: entry.copies.slice(1).map((copy, i) => ({
      id: i + 1,
      physicalLocation: physicalLocation(copy),
      message: { text: `Copy ${i + 2}` },
    })),
    partialFingerprints: { 'repeatLens/v1': entry.fingerprint.toString(16) },
  }));
  const run = { tool: { driver: { name: 'Repeat Lens', rules: RULES } }, columnKind: 'utf16CodeUnits', results };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}

function physicalLocation({ uri, line, column, endLine, endColumn }: ListedCopy): object {
  return {
    artifactLocation: { uri },
    region: { startLine: line + 1, startColumn: column + 1, endLine: endLine + 1, endColumn: endColumn + 1 },
  };
}
