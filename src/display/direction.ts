const DIRECTION_CONTROLS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Spells out the controls that would reorder the words around a text. */
export function withoutReordering(text: string): string {
  const hex = (control: string): string => control.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return text.replace(DIRECTION_CONTROLS, (control) => `‹U+${hex(control)}›`);
}
