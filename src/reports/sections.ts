import type { Section } from '../domains/finding';
import type { Part } from './report';

interface Heading {
  title: string;
  /** Its name in the JSON export. */
  field: string;
  /** A codicon. */
  icon: string;
  /** Whether it says more than the main list, and so comes first and open. */
  leads?: boolean;
}

/** The sections beside the main list, in the order in which they are shown. */
const TABLE = {
  new: { title: 'New messages', field: 'newMessages', icon: 'diff-added', leads: true },
  gone: { title: 'Messages that are gone', field: 'goneMessages', icon: 'diff-removed', leads: true },
  changed: { title: 'Changed in number', field: 'changedMessages', icon: 'diff-modified', leads: true },
  rare: { title: 'Rare messages', field: 'rareMessages', icon: 'search-stop' },
  sequences: { title: 'Recurring sequences', field: 'sequences', icon: 'list-ordered' },
  tandems: { title: 'Tandem repeats', field: 'tandemRepeats', icon: 'ellipsis' },
  echoes: { title: 'Echoes', field: 'echoes', icon: 'unmute' },
  overused: { title: 'Overused words', field: 'overusedWords', icon: 'graph' },
  openings: { title: 'Sentences that open alike', field: 'openings', icon: 'list-flat' },
  leftOut: { title: 'Left out', field: 'leftOut', icon: 'filter' },
} satisfies Partial<Record<Section, Heading>>;

export type SideSection = keyof typeof TABLE;

export const HEADINGS: Record<SideSection, Heading> = TABLE;

export const SIDE_SECTIONS = Object.keys(HEADINGS) as SideSection[];

export function titleOf(section: SideSection, parts: Part[]): string {
  const isProse = parts.some(({ lens }) => lens.lens === 'prose');
  return section === 'tandems' && isProse ? 'Doubled words' : HEADINGS[section].title;
}
