export const CharacterClass = { space: 1, lineBreak: 2, letter: 3, digit: 4, punctuation: 5 } as const;

/** The class of each code unit, or 0 until it is first met. */
const classes = new Uint8Array(0x10000);

export function classOf(unit: number): number {
  return classes[unit] || (classes[unit] = classify(String.fromCharCode(unit)));
}

function classify(character: string): number {
  if (/[\r\n]/.test(character)) return CharacterClass.lineBreak;
  if (/\s/.test(character)) return CharacterClass.space;
  if (/\d/.test(character)) return CharacterClass.digit;
  // Both halves of a surrogate pair are letters, so no token ends between them.
  return /[\p{ID_Continue}\p{Cs}$\u200c\u200d]/u.test(character) ? CharacterClass.letter : CharacterClass.punctuation;
}

/** An offset outside the text counts as a line break. */
export function classAt(text: string, offset: number): number {
  return offset >= 0 && offset < text.length ? classOf(text.charCodeAt(offset)) : CharacterClass.lineBreak;
}

export function isWordAt(text: string, offset: number): boolean {
  const found = classAt(text, offset);
  return found === CharacterClass.letter || found === CharacterClass.digit;
}

export function isBlankAt(text: string, offset: number): boolean {
  return classAt(text, offset) <= CharacterClass.lineBreak;
}

export function isFirstOnLine(text: string, offset: number): boolean {
  while (classAt(text, offset - 1) === CharacterClass.space) offset--;
  return classAt(text, offset - 1) === CharacterClass.lineBreak;
}

export function lineEnd(text: string, offset: number): number {
  while (classAt(text, offset) !== CharacterClass.lineBreak) offset++;
  return offset;
}
