import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Pseudocode } from '../../algorithms/steps/step';

/** The pseudocode, with the current line marked. In a narrow panel it shows a few lines, and keeps that one in view. */
export function Listing({ pseudocode, line }: { pseudocode: Pseudocode; line: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = box.current!;
    const current = view.querySelector<HTMLElement>('[aria-current=step]');
    if (current) view.scrollTop = current.offsetTop - (view.clientHeight - current.offsetHeight) / 2;
  }, [pseudocode, line]);
  return (
    <div ref={box} class="listing" role="region" aria-label="Pseudocode" tabIndex={0}>
      <ol>
        {Object.entries(pseudocode).map(([key, text]) => (
          <li aria-current={key === line ? 'step' : undefined}>
            <span style={{ marginLeft: `${text.search(/\S/)}ch` }}>{text.trimStart()}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
