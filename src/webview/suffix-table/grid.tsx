import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatNumber } from '../../display/quantity';
import type { ShownRow } from './form';
import { Cells, HeaderRow } from './row';
import { ScrollBar } from './scroll-bar';
import { ROW_HEIGHT, type Scrolling } from './use-scrolling';

/** The rows between `anchor` and `active`, both included. */
export interface Selection {
  anchor: number;
  active: number;
}

interface Props {
  scrolling: Scrolling;
  rowCount: number;
  longest: number;
  /** Whether a symbol is a word, a token or a line. */
  wideSymbols: boolean;
  rowAt: (place: number) => ShownRow | undefined;
  selection: Selection | undefined;
  isMatch: (place: number) => boolean;
  onSelect: (selection: Selection) => void;
  onOpen: (place: number, takeFocus: boolean) => void;
  onCopy: () => void;
}

export function Grid({
  scrolling,
  rowCount,
  longest,
  wideSymbols,
  rowAt,
  selection,
  isMatch,
  onSelect,
  onOpen,
  onCopy,
}: Props): JSX.Element {
  const { top, pageRows, height } = scrolling;
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => scrolling.setHeight(entry.contentRect.height));
    observer.observe(body.current!);
    return () => observer.disconnect();
  }, []);

  const moveTo = (place: number, extend: boolean): void => {
    const active = Math.max(0, Math.min(rowCount - 1, place));
    onSelect({ anchor: extend && selection ? selection.anchor : active, active });
    scrolling.reveal(active);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const active = selection?.active ?? Math.ceil(top) - 1;
    const page = Math.max(1, Math.floor(pageRows) - 1);
    const targets: Record<string, number | undefined> = {
      ArrowDown: active + 1,
      ArrowUp: active - 1,
      PageDown: active + page,
      PageUp: active - page,
      Home: 0,
      End: rowCount - 1,
    };
    const target = targets[event.key];
    const command = event.ctrlKey || event.metaKey;
    if (target !== undefined) moveTo(target, event.shiftKey);
    else if (selection && (event.key === 'Enter' || event.key === ' ')) onOpen(active, event.key === 'Enter');
    else if (command && event.key === 'c') onCopy();
    else if (command && event.key === 'a') onSelect({ anchor: rowCount - 1, active: 0 });
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const onWheel = (event: WheelEvent): void => {
    if (Math.abs(event.deltaY) < Math.abs(event.deltaX) || event.shiftKey) return;
    scrolling.scrollBy(event.deltaY * [1 / ROW_HEIGHT, 1, pageRows][event.deltaMode]);
    event.preventDefault();
  };

  const first = Math.floor(top);
  const places = Array.from({ length: Math.min(rowCount - first, Math.ceil(pageRows) + 1) }, (_, i) => first + i);
  const isSelected = (place: number): boolean =>
    !!selection && (place - selection.anchor) * (place - selection.active) <= 0;
  const columns = {
    '--number-width': `${formatNumber(rowCount).length}ch`,
    '--lcp-width': `${formatNumber(longest).length}ch`,
    '--before-width': wideSymbols ? '10ch' : '3ch',
    '--row-height': `${ROW_HEIGHT}px`,
  };

  return (
    <div class="grid-frame" onWheel={onWheel} style={columns}>
      <div
        class="grid"
        role="grid"
        tabIndex={0}
        aria-label="Sorted suffixes"
        aria-rowcount={rowCount + 1}
        aria-multiselectable
        aria-readonly
        aria-activedescendant={selection && places.includes(selection.active) ? `row-${selection.active}` : undefined}
        onKeyDown={onKeyDown}
      >
        <HeaderRow />
        <div class="rows" role="rowgroup" ref={body}>
          {places.map((place) => (
            <div
              key={place}
              id={`row-${place}`}
              role="row"
              class={`row${isMatch(place) ? ' match' : ''}${place === selection?.active ? ' active' : ''}`}
              style={{ top: Math.round((place - top) * ROW_HEIGHT) }}
              aria-rowindex={place + 2}
              aria-selected={isSelected(place)}
              onClick={(event) => {
                moveTo(place, event.shiftKey);
                if (!event.shiftKey) onOpen(place, event.detail > 1);
              }}
            >
              <Cells row={rowAt(place)} longest={longest} />
            </div>
          ))}
        </div>
      </div>
      <ScrollBar
        top={top}
        maxTop={scrolling.maxTop}
        pageRows={pageRows}
        height={height}
        onScroll={scrolling.scrollTo}
      />
    </div>
  );
}
