/** Whether the start of a text is a header and then a sequence. A quotation in an email or in Markdown is not. */
export function looksLikeFasta(sample: string): boolean {
  const lines = linesOf(sample).filter((line) => !line.startsWith(';'));
  if (!lines[0]?.startsWith('>')) return false;
  const sequence = lines.filter((line) => !line.startsWith('>'));
  return sequence.length > 0 && sequence.every(isSequenceLine);
}

/** Whether the sequences at the start of a FASTA file are of amino acids and not of bases. */
export function looksLikeProtein(sample: string): boolean {
  const sequence = linesOf(sample)
    .filter((line) => !/^[>;]/.test(line))
    .join('');
  // These letters are no code for a base, and make up a third of a typical protein.
  const onlyInProtein = sequence.replace(/[^EFILPQ]/gi, '').length;
  return onlyInProtein > sequence.replace(/[^A-Z]/gi, '').length / 20;
}

/** Sequences come in one piece or in numbered blocks of ten, and prose does not. */
function isSequenceLine(line: string): boolean {
  if (/[^A-Za-z0-9*.\s-]/.test(line)) return false;
  const blocks = line.split(/[\s\d]+/).filter(Boolean);
  return blocks.slice(0, -1).every((block) => block.length >= 10);
}

function linesOf(sample: string): string[] {
  return sample.match(/\S[^\r\n]*/g) ?? [];
}
