import type { Span } from '../../engine/results';
import type { DocumentMap, DotPlot, MapRequest } from '../../worker/panels/map-protocol';
import type { NoIndex } from '../protocol';

/** The widest picture, in pixels. */
export const MAX_COLUMNS = 8000;

export interface Pictures {
  map: DocumentMap;
  /** Present only during a comparison of two files. */
  plot?: DotPlot;
  lens: string;
}

export type MapState = Pictures | NoIndex;

export interface MapHost {
  start(): void;
  /** Says what the page wants to show. The first call says that it is ready. */
  look(request: MapRequest): void;
  /** With a fingerprint, that repeat is highlighted too. */
  goTo(span: Span, fingerprint: number | null): Promise<void>;
  goToPair(first: Span, second: Span): Promise<void>;
  setMinLength(length: number): void;
  save(svg: string): Promise<void>;
}

export interface MapPage {
  show(state: MapState): void;
}
