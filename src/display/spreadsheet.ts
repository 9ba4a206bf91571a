/** A text as one cell of a CSV or tab-separated table. An apostrophe keeps a spreadsheet from running it as a formula. */
export function cell(text: string, separator: ',' | '\t'): string {
  const inert = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text;
  const needsQuotes = separator === ',' ? /[",;\t\r\n]/ : /^"|[\t\r\n]/;
  return needsQuotes.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
