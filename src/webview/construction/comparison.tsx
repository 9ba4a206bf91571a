import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Algorithm, ALGORITHM_IDS, ALGORITHMS, type MethodId } from '../../algorithms/registry';
import { createJob, type Tally } from '../../algorithms/steps/job';
import { finish } from '../../algorithms/steps/step';
import { formatNumber } from '../../display/quantity';
import { useSavedState } from '../host';

/** Enough copies for complexity to outweigh constant factors, and few enough to count between two keystrokes. */
const COPIES = 50;

interface Props {
  text: string;
  textbook: boolean;
  current: MethodId;
}

export function Comparison(props: Props): JSX.Element {
  const [open, setOpen] = useSavedState<boolean>('comparing', false);
  return (
    <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Compare the algorithms on this text</summary>
      {open && <Counts {...props} />}
    </details>
  );
}

function Counts({ text, textbook, current }: Props): JSX.Element {
  const counts = useMemo(() => {
    const count = (id: Algorithm, input: string): Tally => {
      const job = createJob(input, { textbook });
      finish(ALGORITHMS[id].run(job));
      return job.tally;
    };
    return ALGORITHM_IDS.map((id) => ({ id, once: count(id, text), repeated: count(id, text.repeat(COPIES)) }));
  }, [text, textbook]);
  const total = ({ comparisons, writes }: Tally): number => comparisons + writes;
  return (
    <>
      <div class="scrolls" role="region" aria-label="Counted operations" tabIndex={0}>
        <table class="comparison">
          <thead>
            <tr>
              {['Algorithm', 'Complexity', 'Comparisons', 'Writes', 'Total', `Total, text × ${COPIES}`].map((name) => (
                <th scope="col">{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {counts.map(({ id, once, repeated }) => (
              <tr aria-current={id === current}>
                <th scope="row">{ALGORITHMS[id].title}</th>
                <td>{ALGORITHMS[id].cost}</td>
                {[once.comparisons, once.writes, total(once), total(repeated)].map((value) => (
                  <td>{formatNumber(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="muted">
        A comparison is of two symbols, hashes or keys, and a write is of one value to an array. On a short text the
        simple methods win. The last column repeats the text {COPIES} times, and long repeats are where they lose.
      </p>
    </>
  );
}
