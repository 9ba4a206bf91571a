import type { Functions } from '../../domains/functions';
import type { Reading } from '../../domains/reading';
import { domainOf } from '../../domains/registry';
import type { Span } from '../../engine/results';
import { placeIn } from '../../text/lines';
import type { Mirror } from '../../text/mirror';
import { interruption } from '../../threads/channel';
import type { JobRunner } from '../builds/job-runner';
import type { Twins } from '../protocol';

/** The default minimum similarity for a mark. It is stricter than the list's, since a mark interrupts the user. */
const SIMILARITY = 0.8;
/** The most functions looked up in one document, and the most candidate duplicates compared with each. */
const [MOST_FUNCTIONS, MOST_CANDIDATES] = [20, 8];
/** A candidate must share at least one in this many of the function's sketch hashes to be worth comparing in full. */
const HASHES_PER_SHARED = 5;
/** The characters in one job. It is below the job runner's `REUSE_SIZE`, so that the batches reuse one thread. */
const BATCH_SIZE = 1_500_000;

export interface CodeFile {
  uri: string;
  name: string;
  mirror: Mirror;
  reading: Reading;
}

/** A file, and its functions in the text that it had when they were listed. */
interface AnalysedFile extends CodeFile {
  text: string;
  functions: Functions;
}

/** Finds the copies of a function among files. Each file's functions are listed once for each state of its text. */
export class TwinFinder {
  private readonly known = new WeakMap<object, { lens: string; functions: Promise<Functions> }>();
  private controller = new AbortController();

  constructor(private readonly runner: JobRunner) {}

  async prepare(files: CodeFile[]): Promise<void> {
    for (const renamed of [false, true]) await this.listed(files.filter((file) => isCode(file, renamed)));
  }

  async find(own: CodeFile, spans: Span[], files: CodeFile[]): Promise<Twins[]> {
    const renamed = own.reading.lens.renamed ?? false;
    if (!isCode(own, renamed)) return [];
    const all = await this.listed([own, ...files.filter((file) => file.uri !== own.uri && isCode(file, renamed))]);
    if (all.some(({ text, mirror }) => text !== mirror.text)) throw interruption('Superseded');
    const { starts, ends, lengths } = all[0].functions;
    const found: Twins[] = [];
    for (let f = 0, tried = 0; f < starts.length && tried < MOST_FUNCTIONS; f++) {
      const isTouched = spans.some(({ start, end }) => start < ends[f] && starts[f] < end);
      const isInsideTwin = starts[f] < (found.at(-1)?.span.end ?? 0);
      if (!isTouched || isInsideTwin || lengths[f] < (own.reading.minLength ?? 0)) continue;
      tried++;
      const others = copiesOf(all, f);
      if (others.length > 0) found.push({ span: { start: starts[f], end: ends[f] }, others });
    }
    return found;
  }

  cancel(): void {
    this.controller.abort(interruption('Cancelled'));
    this.controller = new AbortController();
  }

  private async listed(files: CodeFile[]): Promise<AnalysedFile[]> {
    const lensOf = ({ reading }: CodeFile): string => `${reading.lens.languageId} ${reading.lens.renamed}`;
    const missing = files.filter((file) => this.known.get(file.mirror.cacheKey)?.lens !== lensOf(file));
    const { signal } = this.controller;
    let turn: Promise<unknown> = Promise.resolve();
    for (const batch of batchesOf(missing)) {
      const sources = batch.map(({ mirror, reading }) => ({ text: mirror.text, lens: reading.lens }));
      const size = sources.reduce((sum, { text }) => sum + text.length, 0);
      const result = turn.then(() => this.runner.run(size, signal, (jobs) => jobs.functionsJob(sources)));
      turn = result;
      batch.forEach((file, i) => {
        const { cacheKey } = file.mirror;
        const functions = result.then((all) => all[i]);
        functions.catch(() => this.known.delete(cacheKey));
        this.known.set(cacheKey, { lens: lensOf(file), functions });
      });
    }
    return Promise.all(
      files.map(async (file) => {
        const { text, cacheKey } = file.mirror;
        return { ...file, text, functions: await this.known.get(cacheKey)!.functions };
      }),
    );
  }
}

function isCode({ reading: { lens } }: CodeFile, renamed: boolean): boolean {
  return domainOf(lens).analyser.functions !== undefined && (lens.renamed ?? false) === renamed;
}

function batchesOf(files: CodeFile[]): CodeFile[][] {
  const batches: CodeFile[][] = [];
  let room = 0;
  for (const file of files) {
    if ((room -= file.mirror.text.length) < 0 || batches.length === 0) {
      batches.push([]);
      room = BATCH_SIZE - file.mirror.text.length;
    }
    batches[batches.length - 1].push(file);
  }
  return batches;
}

/** The duplicates of the function at index `own` in the first file, the most similar first. */
function copiesOf(files: AnalysedFile[], own: number): Twins['others'] {
  const sourceOf = (
    { text, functions, reading }: AnalysedFile,
    f: number,
  ): { text: string; lens: Reading['lens'] } => ({
    text: text.slice(functions.starts[f], functions.ends[f]),
    lens: reading.lens,
  });
  const least = files[0].reading.similarity ?? SIMILARITY;
  const finder = domainOf(files[0].reading.lens).analyser.functions!;
  return candidatesFor(files, own, least)
    .map(({ file, f }) => {
      const [start, end] = [file.functions.starts[f], file.functions.ends[f]];
      const similarity = finder.similarityBetween([sourceOf(files[0], own), sourceOf(file, f)], least);
      const { line } = placeIn(file.mirror, start, end);
      return { uri: file.uri, name: file.name, start, end, line, title: file.functions.names[f], similarity };
    })
    .filter(({ similarity }) => similarity > 0)
    .sort((a, b) => b.similarity - a.similarity);
}

/** The functions of about the same length as `own` whose sketches share the most hashes with its sketch. */
function candidatesFor(files: AnalysedFile[], own: number, least: number): { file: AnalysedFile; f: number }[] {
  const home = files[0].functions;
  const sketch = new Set(home.hashes.subarray(home.firstHash[own], home.firstHash[own + 1]));
  const length = home.lengths[own];
  const candidates: { file: AnalysedFile; f: number; shared: number }[] = [];
  for (const file of files) {
    const { starts, ends, lengths, firstHash, hashes } = file.functions;
    for (let f = 0; f < lengths.length; f++) {
      if (Math.min(length, lengths[f]) < least * Math.max(length, lengths[f])) continue;
      if (file === files[0] && starts[f] < ends[own] && starts[own] < ends[f]) continue;
      let shared = 0;
      for (let i = firstHash[f]; i < firstHash[f + 1]; i++) shared += Number(sketch.has(hashes[i]));
      if (HASHES_PER_SHARED * shared >= sketch.size) candidates.push({ file, f, shared });
    }
  }
  return candidates.sort((a, b) => b.shared - a.shared).slice(0, MOST_CANDIDATES);
}
