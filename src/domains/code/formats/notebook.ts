// The code cells of a Jupyter notebook, which is JSON with each cell's source in strings.

// The package's main file loads its parts in a way that no bundler can follow.
import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser/lib/esm/main.js';

export interface Cell {
  text: string;
  /** Where each character of the text starts in the file, and where it ends. */
  starts: number[];
  ends: number[];
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
const KERNEL_LANGUAGES: Record<string, string> = { 'c#': 'csharp', 'c++': 'cpp', 'f#': 'fsharp', bash: 'shellscript' };

/** The parser calls itself for each level of brackets. No real notebook has nearly so many. */
const MAX_DEPTH = 500;

export function isTooDeep(json: string): boolean {
  for (let offset = 0, depth = 0, inString = false; offset < json.length; offset++) {
    const character = json[offset];
    if (character === '"') inString = !inString;
    else if (inString) offset += Number(character === '\\');
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
    else if ((character === '[' || character === '{') && ++depth > MAX_DEPTH) return true;
  }
  return false;
}

export function readNotebook(text: string): { languageId: string; cells: Cell[] } {
  const root = isTooDeep(text) ? undefined : parseTree(text);
  const at = (node: Node | undefined, ...path: string[]): Node | undefined => node && findNodeAtLocation(node, path);
  const language = String(
    at(root, 'metadata', 'language_info', 'name')?.value ??
      at(root, 'metadata', 'kernelspec', 'language')?.value ??
      'python',
  ).toLowerCase();
  const cells = (at(root, 'cells')?.children ?? [])
    .filter((cell) => at(cell, 'cell_type')?.value === 'code')
    .map((cell) => {
      const source = at(cell, 'source');
      return decoded(
        text,
        (source?.children ?? (source ? [source] : [])).filter(({ type }) => type === 'string'),
      );
    });
  return { languageId: KERNEL_LANGUAGES[language] ?? language, cells };
}

function decoded(file: string, strings: Node[]): Cell {
  const cell: Cell = { text: '', starts: [], ends: [] };
  for (const { offset, length } of strings) {
    for (let start = offset + 1, end; start < offset + length - 1; start = end) {
      const escape = file[start] === '\\' ? file[start + 1] : '';
      end = start + (escape === 'u' ? 6 : escape ? 2 : 1);
      cell.text +=
        escape === 'u'
          ? String.fromCharCode(parseInt(file.slice(start + 2, end), 16))
          : (ESCAPES[escape] ?? file[end - 1]);
      cell.starts.push(start);
      cell.ends.push(end);
    }
  }
  return cell;
}
