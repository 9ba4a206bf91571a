import { profileOfLens } from '../../domains/registry';
import type { LensOptions } from '../../engine/encoding/options';
import type { DescribedReport } from '../described';
import { bed } from './bed';
import { codeClimate } from './code-climate';
import { csv, csvForExcel } from './csv';
import { gff3 } from './gff3';
import { html } from './html';
import { json } from './json';
import { markdown } from './markdown';
import { sarif, sarifOmissions } from './sarif';

export interface ExportFormat {
  title: string;
  extension: string;
  /** `roots` are the URIs of the folders that paths may be relative to. */
  write(report: DescribedReport, roots: readonly string[]): string;
  /** What the format's limits leave out, as a sentence for the user. */
  omissions?(report: DescribedReport): string | undefined;
  /** Whether it gives places as records and bases, which only a sequence has. */
  needsRecords?: boolean;
}

const TABLE = {
  json: { title: 'JSON', extension: 'json', write: json },
  csv: { title: 'CSV', extension: 'csv', write: csv },
  excel: { title: 'CSV for Excel', extension: 'csv', write: csvForExcel },
  markdown: { title: 'Markdown', extension: 'md', write: markdown },
  sarif: { title: 'SARIF', extension: 'sarif', write: sarif, omissions: sarifOmissions },
  html: { title: 'HTML', extension: 'html', write: html },
  codeclimate: { title: 'GitLab Code Quality', extension: 'json', write: codeClimate },
  bed: { title: 'BED', extension: 'bed', write: bed, needsRecords: true },
  gff3: { title: 'GFF3', extension: 'gff3', write: gff3, needsRecords: true },
} satisfies Record<string, ExportFormat>;

export type Format = keyof typeof TABLE;

export const FORMATS: Record<Format, ExportFormat> = TABLE;

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

/** The first format with this name's file extension. */
export function formatOfName(name: string): Format | undefined {
  return FORMAT_NAMES.find((format) =>
    name
      .toLowerCase()
      .replace(/\.gff$/, '.gff3')
      .endsWith(`.${FORMATS[format].extension}`),
  );
}

/** Whether a format can hold what was found under these lenses. */
export function suits(format: Format, lenses: LensOptions[]): boolean {
  return !FORMATS[format].needsRecords || lenses.some((lens) => profileOfLens(lens).hasRecords);
}
