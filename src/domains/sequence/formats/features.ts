// The feature table of a GenBank or EMBL record.

export interface Feature {
  name: string;
  /** The first and the last base, counted from 1. */
  from: number;
  to: number;
  /** A mobile element or a named repeat, which says more about a repeat than the genes in it do. */
  isElement: boolean;
}

const FEATURE = /^(?: {5}|FT {3})([\w'-]+) +(\S.*(?:\s+(?:FT)? {15,}[^\s/].*)*)((?:\s+(?:FT)? {15,}\S.*)*)/gm;
const NAMING = [
  'mobile_element_type',
  'mobile_element',
  'insertion_seq',
  'transposon',
  'rpt_family',
  'gene',
  'product',
  'standard_name',
  'label',
];
const ELEMENTS = /^(?:mobile_element|repeat_region|LTR)$/;

/** A `Feature` for each range of each named feature. `header` is the record's text before its sequence. */
export function featuresIn(header: string): Feature[] {
  return Array.from(header.matchAll(FEATURE)).flatMap(([, key, location, qualifiers]) => {
    const isElement = ELEMENTS.test(key);
    const valueOf = (name: string): string | undefined =>
      new RegExp(`/${name}=(?:"([^"]*)"|(.*\\S))`).exec(qualifiers)?.slice(1).find(Boolean);
    const name = [...NAMING, ...(isElement ? ['note'] : [])].map(valueOf).find(Boolean);
    if (!name || key === 'source' || key === 'primer_bind') return [];
    const tidy = name.replace(/\s+(?:FT)?\s*/g, ' ').replace(/^(?:insertion sequence|transposon|other):/, '');
    return Array.from(location.matchAll(/(?<!:)\b(\d+)\.\.>?(\d+)/g), ([, from, to]) => ({
      name: tidy,
      from: Number(from),
      to: Number(to),
      isElement,
    }));
  });
}
