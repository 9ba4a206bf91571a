import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatNumber, quantity } from '../../display/quantity';
import type { Remote } from '../../threads/channel';
import { ignore, useSavedState } from '../host';
import { visibleName } from '../visible-text';
import { shownRow, tabSeparated } from './form';
import { Grid, type Selection } from './grid';
import { type Table, type TableHost, MAX_ROWS } from './protocol';
import { useRows } from './use-rows';
import { useScrolling } from './use-scrolling';

interface Props {
  host: Remote<TableHost>;
  table: Table;
  /** The row of the editor's cursor. A new object each time that it moves. */
  cursor: { row: number } | undefined;
}

export function TableView({ host, table, cursor }: Props): JSX.Element {
  const { summary } = table;
  const [textbook, setTextbook] = useSavedState<boolean>('textbook', false);
  const [query, setQuery] = useSavedState<string>('query', '');
  const [uri, setUri] = useSavedState<string>('uri', table.uri);
  const [matches, setMatches] = useState<{ from: number; count: number }>();
  const [selection, setSelection] = useState<Selection>();
  const base = Number(textbook);
  const scrolling = useScrolling(summary.rowCount + base);
  const rowOf = useRows(
    host.rows,
    `${summary.id} ${table.version}`,
    scrolling.top - base,
    scrolling.top + scrolling.pageRows,
  );

  const goTo = useRef<(row: number) => void>(ignore);
  goTo.current = (row) => {
    setSelection({ anchor: row + base, active: row + base });
    scrolling.jumpTo(row + base);
  };
  const search = (pattern: string, jump: boolean): void => {
    host.search(pattern).then((found) => {
      setMatches(found);
      if (jump && found?.count) goTo.current(found.from);
    }, ignore);
  };
  const copy = async ({ anchor, active }: Selection): Promise<void> => {
    const first = Math.min(anchor, active);
    const selected = Math.abs(anchor - active) + 1;
    const count = Math.min(selected, MAX_ROWS);
    const from = Math.max(0, first - base);
    const rows = await host.rows(from, count);
    const shown = Array.from({ length: count }, (_, i) =>
      shownRow(first + i, textbook, summary, (row) => rows[row - from]),
    );
    await host.copy(tabSeparated(shown.filter((row) => !!row)), count, selected);
  };

  // While the box holds a search, the table stays on its rows.
  useEffect(() => {
    if (cursor && query === '') goTo.current(cursor.row);
  }, [cursor]);
  useEffect(() => search(query, false), [summary.id]);
  useEffect(() => {
    if (uri === table.uri) return;
    setUri(table.uri);
    setSelection(undefined);
    scrolling.scrollTo(0);
  }, [table.uri]);

  return (
    <main class="suffix-table">
      <header>
        <h1>
          {visibleName(table.name)} <span class="muted">{table.lens} lens</span>{' '}
          <span class="muted" role="status">
            {table.updating && '· updating…'}
          </span>
        </h1>
        <dl>
          <Figure name="Length" value={quantity(summary.rowCount, summary.unit)} />
          <Figure name="Alphabet" value={formatNumber(summary.alphabetSize)} />
          <Figure name="Distinct substrings" value={formatNumber(BigInt(summary.distinctSubstrings))} />
          <Figure name="Longest repeat" value={formatNumber(summary.longestRepeat)} />
          <Figure name="Built in" value={`${formatNumber(Math.ceil(summary.milliseconds))} ms`} />
        </dl>
        <div class="toolbar">
          <input
            type="text"
            aria-label="Find the rows that start with"
            placeholder="Rows that start with…"
            value={query}
            onInput={({ currentTarget: { value } }) => {
              setQuery(value);
              search(value, true);
            }}
            onKeyDown={(event) => event.key === 'Enter' && search(query, true)}
          />
          <span class="matches" role="status">
            {query && matches && quantity(matches.count, 'row')}
          </span>
          <button disabled={summary.longestRepeat === 0} onClick={() => goTo.current(summary.largestLcpRow)}>
            Largest LCP
          </button>
          <button disabled={!selection} onClick={() => selection && void copy(selection).catch(ignore)}>
            Copy Rows
          </button>
          <label title="Count from 1, and end the text with $">
            <input
              type="checkbox"
              checked={textbook}
              onChange={() => {
                setTextbook(!textbook);
                setSelection(undefined);
              }}
            />
            Textbook form
          </label>
        </div>
      </header>
      {summary.rowCount + base === 0 ? (
        <p class="notice">The document is empty under this lens, so it has no suffixes.</p>
      ) : (
        <Grid
          scrolling={scrolling}
          rowCount={summary.rowCount + base}
          longest={summary.longestRepeat}
          wideSymbols={summary.wideSymbols}
          rowAt={(place) => shownRow(place, textbook, summary, rowOf)}
          selection={selection}
          isMatch={(place) => !!matches && place - base >= matches.from && place - base < matches.from + matches.count}
          onSelect={setSelection}
          onOpen={(place, takeFocus) => place >= base && void host.reveal(place - base, takeFocus).catch(ignore)}
          onCopy={() => selection && void copy(selection).catch(ignore)}
        />
      )}
    </main>
  );
}

function Figure({ name, value }: { name: string; value: string }): JSX.Element {
  return (
    <div>
      <dt class="muted">{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}
