/** What a lens gives its sink. A symbol that matches nothing has the key `null`, and a boundary has none. */
export function readingOf(lens, text, options = {}) {
  const symbols = [];
  const token = (key, start, end) => void symbols.push({ key, start, end });
  const character = (codePoint, start, end) => token(String.fromCodePoint(codePoint), start, end);
  const sink = {
    token,
    character,
    characters(source, start, end, table) {
      for (let i = start; i < end; i++) character(table?.[source.charCodeAt(i)] ?? source.charCodeAt(i), i, i + 1);
    },
    unknown: (start, end) => token(null, start, end),
    boundary: (offset, record) => void symbols.push({ record, start: offset, end: offset }),
  };
  lens.read(text, sink, options);
  return symbols;
}

export function keysOf(lens, text, options) {
  return readingOf(lens, text, options).map(({ key }) => key);
}

export function textsOf(text, spans) {
  return spans.map(({ start, end }) => text.slice(start, end));
}
