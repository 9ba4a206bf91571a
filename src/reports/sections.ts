import type { Heading, Part } from '../domains/label';
import { BASE_DOMAIN, domainOf } from '../domains/registry';

/** A section beside the main list. */
export interface Section extends Heading {
  name: string;
}

/** The sections of a report's domains, in display order. A domain may override a heading of the base domain. */
export function sectionsOf(parts: Part[]): Section[] {
  const domains = [BASE_DOMAIN, ...parts.map(({ lens }) => domainOf(lens)).filter((domain) => domain !== BASE_DOMAIN)];
  const headings = new Map(domains.flatMap((domain) => Object.entries(domain.sections)));
  const isMixed = new Set(domains).size > 2;
  return Array.from(headings, ([name, heading]) => ({
    ...heading,
    name,
    leads: heading.leads && !(isMixed && heading.yieldsToOthers),
  })).sort((a, b) => a.order - b.order);
}
