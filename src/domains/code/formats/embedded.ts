// Finds the scripts and styles inside an HTML page or a component.

/** A stretch of a file that is in a language of its own. */
export interface Region {
  start: number;
  end: number;
  languageId: string;
}

const COMPONENTS = ['vue', 'svelte', 'astro'];
const PAGES = ['html', 'handlebars', 'razor', ...COMPONENTS];

export function isPageLanguage(languageId: string): boolean {
  return PAGES.includes(languageId);
}

/** Regions that cover the whole text, in order, or `undefined` if the text is not a page. */
export function regionsOfPage(text: string, languageId: string): Region[] | undefined {
  // A text without a tag, such as a pattern, is read as a component's script would be.
  if (!isPageLanguage(languageId) || !/<[a-z]/i.test(text)) return undefined;
  const regions: Region[] = [];
  let start = 0;
  const embed = (from: number, to: number, inner: string): void => {
    regions.push({ start, end: from, languageId: 'html' }, { start: from, end: to, languageId: inner });
    start = to;
  };
  const frontMatter = languageId === 'astro' ? /^\s*---\r?\n([^]*?)^---/m.exec(text) : null;
  if (frontMatter?.index === 0)
    embed(frontMatter[0].length - 3 - frontMatter[1].length, frontMatter[0].length - 3, 'typescript');

  const opening = /<!--|<(script|style)\b((?:"[^"]{0,500}"|[^<>"]){0,500})>/gi;
  const unclosed = new Set<string>();
  opening.lastIndex = start;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [, tag, attributes] = match as (string | undefined)[];
    const closing = new RegExp(tag ? `</${tag.toLowerCase()}` : '-->', 'gi');
    closing.lastIndex = opening.lastIndex;
    const end = unclosed.has(closing.source) || attributes?.endsWith('/') ? undefined : closing.exec(text)?.index;
    if (end === undefined) {
      if (!attributes?.endsWith('/')) unclosed.add(closing.source);
      continue;
    }
    if (tag) embed(opening.lastIndex, end, languageIn(tag.toLowerCase(), attributes ?? ''));
    opening.lastIndex = end;
  }
  return [...regions, { start, end: text.length, languageId: 'html' }];
}

function languageIn(tag: string, attributes: string): string {
  const named = /\b(?:lang|type)\s*=\s*["']?([\w/+.-]+)/i.exec(attributes)?.[1].toLowerCase() ?? '';
  if (tag === 'style') return /scss|sass|less|styl/.test(named) ? 'scss' : 'css';
  if (/json|importmap/.test(named)) return 'json';
  if (/template|html|handlebars/.test(named)) return 'html';
  return named === 'tsx' ? 'typescriptreact' : /^ts$|typescript/.test(named) ? 'typescript' : 'javascript';
}
