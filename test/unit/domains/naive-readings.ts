// Each lens by its definition, with no thought for speed.

/** The entries of Unicode's CaseFolding.txt that the tests use and that are not plain lower case. */
const FOLDINGS = { ß: 'ss', ẞ: 'ss', ς: 'σ', ﬁ: 'fi', ſ: 's', '\u0345': 'ι' };

function fold(text) {
  return Array.from(text.normalize('NFD'), (character) => FOLDINGS[character] ?? character.toLowerCase())
    .join('')
    .normalize('NFC');
}

const symbolAt = (match, key) => ({ key, start: match.index, end: match.index + match[0].length });

export function text(source) {
  return [...source.matchAll(/^\ufeff|(\s+)|([^](?:\p{M}|[\u1160-\u11ff])*)/gu)].flatMap((match) =>
    Array.from(match[1] ? ' ' : fold(match[2] ?? ''), (key) => symbolAt(match, key)),
  );
}

/** For scripts with spaces only. */
export function words(source) {
  const part = String.raw`(?![\u1160-\u11ff])[\p{L}\p{N}][\p{L}\p{N}\p{M}]*`;
  return Array.from(source.matchAll(new RegExp(`${part}(?:['’]${part})*`, 'gu')), (match) =>
    symbolAt(match, fold(match[0]).replaceAll('’', "'")),
  );
}

export function lines(source) {
  let offset = 0;
  return source.split(/[\r\n]/).flatMap((line) => {
    const key = line.trim().split('\u00a0').join(' ');
    const start = offset + line.indexOf(line.trim());
    offset += line.length + 1;
    return key ? [{ key, start, end: start + key.length }] : [];
  });
}

function fasta(source, keyOf) {
  return [...source.matchAll(/[>;].*|[^\s\d]/gu)].flatMap((match) => {
    if (match[0][0] === ';') return [];
    if (match[0][0] !== '>') return [symbolAt(match, keyOf(match[0]))];
    return [{ record: match[0].slice(1).trim().split(/\s/)[0], start: match.index, end: match.index }];
  });
}

export function dna(source) {
  return fasta(source, (letter) => (/[acgtu]/i.test(letter) ? letter.toUpperCase().replace('U', 'T') : null));
}

export function protein(source) {
  return fasta(source, (letter) => (/[a-wyz]/i.test(letter) ? letter.toUpperCase() : null));
}
