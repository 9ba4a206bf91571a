export const PASSAGE = 'The café by the harbour\nopens early on Sundays\nand sells warm bread';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

/** One passage, as five people would have saved it. */
export const SAVED_FILES = {
  'plain.txt': `alpha\n${PASSAGE}\n`,
  'bom-crlf.txt': `\ufeffbravo\n\n${PASSAGE}\n`.replaceAll('\n', '\r\n'),
  'utf16le.txt': utf16(`charlie 😀 ${PASSAGE}`.replaceAll('\n', '\r\n')),
  'utf16be.txt': utf16(`delta\n${PASSAGE}`).swap16(),
  'mixed.txt': `echo\r\n\r\n\r${PASSAGE.replace('\n', '\r\n')}\n`,
};
