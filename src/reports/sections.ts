import type { Section } from '../core/rows/row';

interface Heading {
  title: string;
  /** Its name in the JSON export. */
  field: string;
  /** A codicon. */
  icon: string;
}

/** The sections beside the main list, in the order in which they are shown. */
export const HEADINGS = {
  new: { title: 'New messages', field: 'newMessages', icon: 'diff-added' },
  gone: { title: 'Messages that are gone', field: 'goneMessages', icon: 'diff-removed' },
  changed: { title: 'Changed in number', field: 'changedMessages', icon: 'diff-modified' },
  rare: { title: 'Rare messages', field: 'rareMessages', icon: 'search-stop' },
  sequences: { title: 'Recurring sequences', field: 'sequences', icon: 'list-ordered' },
  tandems: { title: 'Tandem repeats', field: 'tandemRepeats', icon: 'ellipsis' },
  leftOut: { title: 'Left out', field: 'leftOut', icon: 'filter' },
} satisfies Partial<Record<Section, Heading>>;

export type SideSection = keyof typeof HEADINGS;

export const SIDE_SECTIONS = Object.keys(HEADINGS) as SideSection[];
