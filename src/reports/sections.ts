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
  tandems: { title: 'Tandem repeats', field: 'tandemRepeats', icon: 'ellipsis' },
  leftOut: { title: 'Left out', field: 'leftOut', icon: 'filter' },
} satisfies Partial<Record<Section, Heading>>;

export type SideSection = keyof typeof HEADINGS;

export const SIDE_SECTIONS = Object.keys(HEADINGS) as SideSection[];
