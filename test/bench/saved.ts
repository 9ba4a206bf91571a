import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../scripts/lib/exit.mjs';

/** UTF-16 keeps lone surrogates. */
export const savedText = (text) => saved('input', Buffer.from(text, 'utf16le'));

/** The path of a temporary file, alone in its folder, for another process to read. */
export function saved(name, content) {
  const file = path.join(temporaryFolder(), name);
  writeFileSync(file, content);
  return file;
}
