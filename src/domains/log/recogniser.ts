import type { PassageVisitor, PieceReader } from '../../text/digest';
import type { Source } from '../finding';
import { kindAt } from './digest';
import { RecordReader, textOf } from './records/reader';
import { templateOfKind } from './templates/lookup';
import { symbolOf, templatesOf } from './templates/templates';
import { DIGEST_BOUNDS, LONGEST_LINE } from './tuning';
import { rulesOf } from './words/split';

/** Reads a large log again, and tells the records that have the pattern of some entries of its digest. */
export function recogniserOf({ text, digest, lens }: Source, offsets: number[], visit: PassageVisitor): PieceReader {
  const wanted = new Set(offsets.map((offset) => kindAt(text, offset)));
  const kinds = [...new Set(digest!.entries.map(({ at }) => kindAt(text, at)))];
  const known = new Map(kinds.map((kind) => [kind, wanted.has(kind)]));
  // A digest that ran out of room has merged its kinds into templates, and then knows the others only by those.
  const templates = templatesOf(kinds, lens).map(symbolOf);
  const wantedTemplates = [...new Set(templates.filter((_, i) => wanted.has(kinds[i])))];
  const isWanted = (kind: string): boolean =>
    templateOfKind(kind, wantedTemplates) !== undefined && wantedTemplates.includes(templateOfKind(kind, distinct)!);
  const distinct = [...new Set(templates)];
  return new RecordReader((record) => {
    const isOne = known.get(record.kind) ?? isWanted(record.kind);
    if (known.size < 2 * DIGEST_BOUNDS.kinds) known.set(record.kind, isOne);
    visit(record, isOne, () => ' '.repeat(Math.min(record.column, LONGEST_LINE)) + textOf(record));
  }, rulesOf(lens));
}
