// A template and the words that fit it.

import { VALUE } from '../values';

/** Collapses each run of values into one, with the punctuation between them and brackets that hold only values. */
export function collapsed(words: readonly string[]): string[] {
  const result: string[] = [];
  for (const word of words) {
    if (')]}>'.includes(word) && result.at(-1) === VALUE && '([{<'.includes(result.at(-2) ?? ' ')) {
      result.length -= 2;
      pushValue(result);
    } else if (word === ')' && result.at(-1) === '(' && result.at(-2) === VALUE) result.pop();
    else if (word === VALUE) pushValue(result);
    else result.push(word);
  }
  return result;
}

function pushValue(words: string[]): void {
  let before = words.length - 1;
  while (before >= 0 && ',;:|-<*'.includes(words[before])) before--;
  if (words[before] === VALUE) words.length = before + 1;
  else words.push(VALUE);
}

/**
 * Where each placeholder of a template lies among a record's words, as a range of indices with an exclusive end.
 * Undefined if the record does not match the template.
 */
export function placeholdersIn(template: readonly string[], words: readonly string[]): [number, number][] | undefined {
  const found: [number, number][] = [];
  let last = -1;
  for (let t = 0, w = 0; t < template.length || w < words.length;) {
    if (template[t] === VALUE && w < words.length) {
      last = t++;
      found.push([w, ++w]);
    } else if (t < template.length && template[t] === words[w]) {
      t++;
      w++;
    } else if (last >= 0 && found[found.length - 1][1] < words.length) {
      // The last placeholder takes one more word, and what follows it is tried again.
      w = ++found[found.length - 1][1];
      t = last + 1;
    } else return undefined;
  }
  return found;
}
