/** `Superseded`: the document changed, so ask again. `Cancelled`: the user stopped the work, or closed the document. */
export type Interruption = 'Superseded' | 'Cancelled';

/** Errors are told apart by name, because that is what survives the way between threads. */
export function interruption(name: Interruption): Error {
  return Object.assign(new Error(`The request was ${name.toLowerCase()}.`), { name });
}

export function isInterruption(error: unknown, ...names: Interruption[]): boolean {
  const among: string[] = names.length > 0 ? names : ['Superseded', 'Cancelled'];
  return error instanceof Error && among.includes(error.name);
}
