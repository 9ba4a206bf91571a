// Renders a step of any algorithm, from the step model alone.

import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Cell, Row, Step } from '../../algorithms/steps/step';

/** A table stays still until the step's cell is a third of its width off centre, so that it seldom moves. */
const OFF_CENTRE_DIVISOR = 3;

export function Picture({ step }: { step: Step }): JSX.Element {
  return (
    <div class="picture">
      {step.levels.length > 1 && (
        <ol class="levels" aria-label="Levels of recursion">
          {step.levels.map((text, level) => (
            <li aria-current={level === step.levels.length - 1}>
              Level {level}: <bdo dir="ltr">{text}</bdo>
            </li>
          ))}
        </ol>
      )}
      <ByPosition step={step} />
      <p class="legend muted">
        <span class="cell read">read</span>
        <span class="cell changed">changed</span>
        <span>
          <b>bold</b>: the part being sorted or matched
        </span>
        {step.cyclic && (
          <span>
            <i>italic</i>: wrapped round
          </span>
        )}
        {step.origin === 1 && step.levels.length === 1 && (
          <span>{step.byPosition[0].cells.at(-1)?.text}: the end marker, smaller than any symbol</span>
        )}
      </p>
      {step.status && <p class="status">{step.status}</p>}
      {step.rows.length > 0 && <ByRow step={step} />}
    </div>
  );
}

function ByPosition({ step: { byPosition, origin } }: { step: Step }): JSX.Element {
  return (
    <Scrolling label="The text, by position">
      <table class="by-position">
        <tr>
          <th scope="row">Position</th>
          {byPosition[0].cells.map((_, position) => (
            <th scope="col">{position + origin}</th>
          ))}
        </tr>
        {byPosition.map(({ name, cells }) => (
          <tr>
            <th scope="row">{name}</th>
            {cells.map((cell) => (
              <Value cell={cell} />
            ))}
          </tr>
        ))}
      </table>
    </Scrolling>
  );
}

function ByRow({ step: { heading, cyclic, rows, byRow, origin, levels } }: { step: Step }): JSX.Element {
  return (
    <Scrolling label={`${heading}, by row`}>
      <table class="by-row">
        <thead>
          <tr>
            <th scope="col">Row</th>
            <th scope="col">{heading}</th>
            <th scope="col" class="suffix">
              {cyclic ? 'Cyclic shift' : 'Suffix'}
            </th>
            {byRow.map(({ name }) => (
              <th scope="col">{name}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr class={row.startsGroup ? 'starts-group' : undefined}>
              <th scope="row">{index + origin}</th>
              <Value cell={row.start} />
              <Suffix row={row} joiner={levels.length > 1 ? ' ' : ''} />
              {byRow.map(({ cells }) => (
                <Value cell={cells[index]} />
              ))}
              <td class="pointer">{row.pointer}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scrolling>
  );
}

function Value({ cell: { text, read, changed } }: { cell: Cell }): JSX.Element {
  const marks = [read && 'read', changed && 'changed'].filter(Boolean);
  return (
    <td>
      <span class={['cell', ...marks].join(' ')}>{text}</span>
      {marks.length > 0 && <span class="spoken">({marks.join(', ')})</span>}
    </td>
  );
}

function Suffix({ row: { suffix, wrapped, sortedBy, readLength }, joiner }: { row: Row; joiner: string }): JSX.Element {
  const symbols = suffix.map((symbol, i) => {
    const text = (i > 0 ? joiner : '') + symbol;
    return i < sortedBy && sortedBy < Infinity ? <b>{text}</b> : text;
  });
  return (
    <td class="suffix">
      <bdo dir="ltr">
        {readLength > 0 && <span class="read">{symbols.slice(0, readLength)}</span>}
        {symbols.slice(readLength)}
        {wrapped.length > 0 && <span class="wrapped">{wrapped.join(joiner)}</span>}
      </bdo>
    </td>
  );
}

/** Scrolls sideways in a narrow panel, and keeps the cell that the step is about in view. */
function Scrolling({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = box.current!;
    const cell = view.querySelector('.cell.changed') ?? view.querySelector('.cell.read');
    if (!cell) return;
    const [inner, outer] = [cell.getBoundingClientRect(), view.getBoundingClientRect()];
    const offset = inner.left + inner.width / 2 - (outer.left + outer.width / 2);
    if (Math.abs(offset) > outer.width / OFF_CENTRE_DIVISOR) view.scrollLeft += offset;
  });
  return (
    <div ref={box} class="scrolls" role="region" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}
