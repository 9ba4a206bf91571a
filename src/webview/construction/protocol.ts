import type { MethodId } from '../../algorithms/registry';

/** The longest text that is stepped through. Beyond it the picture no longer fits a screen. */
export const MAX_STEPPED = 32;

/** The most UTF-16 units that reach the page: enough for it to see that a text is too long. */
export const MAX_UNITS = 8 * MAX_STEPPED;

/** What the command asked for. The page keeps what it has for whatever is missing. */
export interface Request {
  algorithm?: MethodId;
  text?: string;
}

export interface ConstructionHost {
  /** Returns the pending request only once, so that a page that is reloaded resumes where it was. */
  takeRequest(): Request | undefined;
}

export interface ConstructionPage {
  requestWaiting(): void;
}
