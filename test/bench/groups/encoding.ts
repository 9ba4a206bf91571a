import { encodeTexts } from '../../../src/domains/reading';
import { bible, eColiFasta, typescript } from '../inputs';
import { timed } from '../measure';

export const encoding = {
  name: 'encoding',
  title: 'From text to symbols',
  rows: [
    [bible, { lens: 'exact' }],
    [bible, { lens: 'text' }],
    [bible, { lens: 'words' }],
    [bible, { lens: 'lines' }],
    [bible, { lens: 'lines', mask: true }],
    [typescript, { lens: 'code', languageId: 'javascript' }],
    [typescript, { lens: 'code', languageId: 'javascript', renamed: true }],
    [eColiFasta, { lens: 'dna' }],
    [eColiFasta, { lens: 'dna', bothStrands: true }],
    // A, C, G and T are also the letters of amino acids.
    [eColiFasta, { lens: 'protein' }],
  ].map(([input, options]) => ({
    name: `${input.name}, ${labelOf(options)}`,
    prepare() {
      const text = input.read().toString();
      return {
        bytes: text.length,
        ours: () => timed(() => encodeTexts([text], options).symbols.length),
        remark: (symbols) => `${symbols.toLocaleString('en-US')} symbols`,
      };
    },
  })),
};

function labelOf(options) {
  const flags = Object.keys(options).filter((key) => options[key] === true);
  return [options.lens, ...flags].map((word) => `\`${word}\``).join(' with ');
}
