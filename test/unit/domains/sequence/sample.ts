import { jsonOf, tree } from '../../../command';
import { seeded } from '../../../generated-text';

export function bases(length, seed, letters = 'ACGT') {
  const next = seeded(seed);
  return Array.from({ length }, () => letters[next(letters.length)]).join('');
}
export const reversed = (text) => [...text].reduce((all, base) => 'TGCA'['ACGT'.indexOf(base)] + all, '');
const numbered = (text, line) =>
  text
    .toLowerCase()
    .match(/.{1,60}/g)
    .map((letters, i) => line(letters.match(/.{1,10}/g).join(' '), 60 * i))
    .join('\n');

export const FILES = {
  'a.fa': (text) => `>one a note\n${text.replace(/.{70}/g, '$&\n')}\n`,
  'a.fastq': (text) => `@one\n${text}\n+\n${'G'.repeat(text.length)}\n`,
  'a.gb': (text, shape = 'linear', features = '') =>
    `LOCUS       one   ${text.length} bp    DNA     ${shape}\nFEATURES             Location/Qualifiers\n${features}ORIGIN\n${numbered(text, (letters, at) => `${String(at + 1).padStart(9)} ${letters}`)}\n//\n`,
  'a.embl': (text) =>
    `ID   one; SV 1; linear; DNA; STD; UNC; ${text.length} BP.\nSQ   Sequence ${text.length} BP;\n${numbered(text, (letters, at) => `     ${letters} ${at + 60}`)}\n//\n`,
};
export const run = (name, text, args = []) => jsonOf(tree({ [name]: text }), [...args, name]);
export const placesOf = ({ spans }) => spans.map(({ record, from, to, strand }) => `${record} ${from}-${to} ${strand}`);
