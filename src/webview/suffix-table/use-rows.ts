import { useEffect, useRef, useState } from 'preact/hooks';
import { ignore } from '../host';
import type { PlacedRow } from './protocol';

const PAGE_SIZE = 64;

/**
 * Loads the pages around the rows from `from` to `to`, one request at a time, so that dragging the scroll
 * bar never builds up a queue. When `generation` changes, the old rows stay until the new ones arrive.
 */
export function useRows(
  fetchRows: (from: number, count: number) => Promise<PlacedRow[]>,
  generation: string,
  from: number,
  to: number,
): (row: number) => PlacedRow | undefined {
  const [loaded, setLoaded] = useState({ generation: '', from: 0, to: 0, rows: [] as PlacedRow[] });
  const wanted = {
    generation,
    from: Math.max(0, Math.floor(from / PAGE_SIZE) - 1) * PAGE_SIZE,
    to: (Math.ceil(to / PAGE_SIZE) + 1) * PAGE_SIZE,
  };
  const latest = useRef(wanted);
  const busy = useRef(false);
  latest.current = wanted;

  useEffect(() => {
    const load = async (): Promise<void> => {
      busy.current = true;
      for (let asked = ''; asked !== JSON.stringify(latest.current);) {
        const request = latest.current;
        asked = JSON.stringify(request);
        await fetchRows(request.from, request.to - request.from).then(
          (rows) => setLoaded({ ...request, rows }),
          ignore,
        );
      }
      busy.current = false;
    };
    if (!busy.current) void load();
  }, [generation, wanted.from, wanted.to]);

  return (row) => loaded.rows[row - loaded.from];
}
