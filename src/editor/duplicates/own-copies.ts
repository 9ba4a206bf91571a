import type * as vscode from 'vscode';
import { domainOf } from '../../domains/registry';
import type { OwnCopy } from '../../reports/by-document';
import { FILES_REPORT } from '../../worker/protocol';
import type { Services } from '../services';

/** Bounds the marks in one document. */
const MAX_COPIES = 300;

/** A document's copies in the workspace search, the most worthwhile first. None if it is not in a search. */
export async function copiesInSearch({ engine, list }: Services, { uri }: vscode.TextDocument): Promise<OwnCopy[]> {
  if (!list.search?.has(uri)) return [];
  return engine.service.reportOwnCopies(FILES_REPORT, { ...list.bySaving, uri: uri.toString() }, MAX_COPIES);
}

export function isCode({ finding }: OwnCopy): boolean {
  return !!domainOf(finding.lens).marksCopies;
}
