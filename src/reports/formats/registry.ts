import { bed } from './bed';
import { csv } from './csv';
import { json } from './json';
import { markdown } from './markdown';
import { sarif } from './sarif';

export const FORMATS = {
  json: { title: 'JSON', extension: 'json', write: json },
  csv: { title: 'CSV', extension: 'csv', write: csv },
  markdown: { title: 'Markdown', extension: 'md', write: markdown },
  sarif: { title: 'SARIF', extension: 'sarif', write: sarif },
  bed: { title: 'BED', extension: 'bed', write: bed },
};

export type Format = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];
