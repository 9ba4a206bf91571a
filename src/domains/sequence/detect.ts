// Recognises the format of a sequence file, and whether it holds DNA or protein, from its start.

import { alignedRecords, type AlignmentFormat, isAlignment } from './alignments';
import {
  LETTERS_PER_NON_BASE,
  LETTERS_PER_PROTEIN_LETTER,
  MIN_BARE_LETTERS,
  MIN_BLOCK_LENGTH,
  MIN_DISTINCT_BASES,
  PREAMBLE,
} from './tuning';

export type SequenceFormat = 'fasta' | 'genbank' | 'embl' | 'fastq' | AlignmentFormat;

const STARTS: [SequenceFormat, RegExp][] = [
  ['genbank', /^\ufeff?LOCUS +\S*.* (?:bp|aa)\b/m],
  ['embl', /^\ufeff?ID {3}\S.* (?:BP|AA)\./m],
  ['fastq', /^\ufeff?@.*\s+[A-Za-z.*-]+(?:\s+[A-Za-z.*-]+)*?\s*(?:[\r\n]\+|(?<=[A-Za-z]{500})$(?![^]))/m],
  [
    'clustal',
    /^\ufeff?(?:CLUSTAL\b|(?:MUSCLE|PROBCONS|MSAPROBS|Kalign) .{0,40}multiple sequence alignment[ \t]*[\r\n])/,
  ],
  ['stockholm', /^\ufeff?# STOCKHOLM \d/m],
  ['maf', /^\ufeff?##maf\b|^a(?: score=.*)?\r?\ns +\S+ +\d+ +\d+ +[+-] /m],
  ['fasta', /^\ufeff?[ \t]*>/m],
];

/** The format whose first record starts first, and where. Without a record, the text is bare bases, as FASTA allows. */
export function formatOf(text: string): { format: SequenceFormat; start: number } {
  const sample = text.slice(0, PREAMBLE);
  const found = STARTS.map(([format, pattern]) => ({ format, start: sample.search(pattern) })).filter(
    ({ start }) => start >= 0,
  );
  const first = found.sort((a, b) => a.start - b.start)[0] ?? { format: 'fasta', start: 0 };
  // Bases above the first header are a record without a name.
  const above = linesOf(sample.slice(0, first.start));
  return first.format === 'fasta' &&
    !above.some((line) => /^#|[a-z]{2} +\S|[EFIJLOPQZ]\p{Ll}|[:,]/u.test(line) && !/^[\dacgtun\s]+$/i.test(line))
    ? { format: 'fasta', start: 0 }
    : first;
}

/** Undefined if the text is not a sequence file. A `>` quotation in an email or in Markdown is not taken for FASTA. */
export function sequenceKindOf(sample: string): 'dna' | 'protein' | undefined {
  const { format, start } = formatOf(sample);
  if (format === 'fastq' || format === 'maf') return 'dna';
  if (isAlignment(format)) {
    const letters = alignedRecords(sample, format).flatMap(({ lines }) =>
      lines.map(({ start, end }) => sample.slice(start, end)),
    );
    // The annotation of a Stockholm file may fill the sample. That of RNA names a secondary structure.
    if (letters.length === 0) return /^#=GF +(?:AC +RF|SS )/m.test(sample) ? 'dna' : 'protein';
    return looksLikeProtein(letters.join('')) ? 'protein' : 'dna';
  }
  if (format !== 'fasta') return /^.* (?:aa|AA\.)(?:\s|$)/.test(sample.slice(start, start + 100)) ? 'protein' : 'dna';
  const lines = linesOf(sample.slice(start)).filter((line) => !/^[;#]/.test(line));
  const sequence = lines.filter((line) => !line.startsWith('>'));
  if (sequence.length === 0 || !sequence.every(isSequenceLine)) return undefined;
  const letters = sequence.join('').replace(/[^A-Z]/gi, '');
  if (lines[0].startsWith('>')) return looksLikeProtein(letters) ? 'protein' : 'dna';
  if (letters.length < MIN_BARE_LETTERS) return undefined;
  const nonBases = letters.replace(/[ACGTUN]/gi, '').length;
  if (nonBases <= letters.length / LETTERS_PER_NON_BASE && new Set(letters.toUpperCase()).size >= MIN_DISTINCT_BASES)
    return 'dna';
  return /^[ACDEFGHIKLMNPQRSTVWXY]+$/.test(letters) && sequence[0].length >= MIN_BARE_LETTERS ? 'protein' : undefined;
}

/** Whether the sequences at the start of a FASTA file are of amino acids and not of bases. */
export function looksLikeProtein(sample: string): boolean {
  const sequence = linesOf(sample.slice(formatOf(sample).start))
    .filter((line) => !/^[>;#]/.test(line))
    .join('');
  // These letters are not IUPAC codes for bases.
  const onlyInProtein = sequence.replace(/[^EFILPQ]/gi, '').length;
  return onlyInProtein > sequence.replace(/[^A-Z]/gi, '').length / LETTERS_PER_PROTEIN_LETTER;
}

/** A line of a sequence is unbroken or in numbered blocks of ten, unlike a line of prose. */
function isSequenceLine(line: string): boolean {
  if (/[^A-Za-z0-9*.\s-]/.test(line)) return false;
  const blocks = line.split(/[\s\d]+/).filter(Boolean);
  return blocks.slice(0, -1).every((block) => block.length >= MIN_BLOCK_LENGTH);
}

function linesOf(sample: string): string[] {
  return sample.match(/\S[^\r\n]*/g) ?? [];
}
