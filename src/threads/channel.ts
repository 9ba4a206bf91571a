import { type BirpcReturn, createBirpc } from 'birpc';

/** One end of a message channel: to a worker, to its parent, or between the editor and a panel's page. */
export interface Port {
  post(message: unknown, transfer: ArrayBuffer[]): void;
  listen(receive: (message: unknown) => void): void;
}

/** A worker, as the side that started it sees it. */
export interface Thread extends Port {
  /** Calls `report` if the worker exits unexpectedly. */
  onDeath(report: (cause: string) => void): void;
  terminate(): void;
}

/** The means to do work on other threads. */
export interface Threads {
  /** How many threads can run at once. */
  cores: number;
  start(): Thread;
}

export type Remote<Functions extends object> = BirpcReturn<Functions, object>;

const transfers = new WeakMap<object, ArrayBuffer[]>();

/** Marks a result so that the buffers of `arrays` are transferred to the caller instead of copied. */
export function moving<T extends object>(result: T, arrays: ArrayBufferView[]): T {
  transfers.set(result, [...new Set(arrays.map((array) => array.buffer as ArrayBuffer))]);
  return result;
}

/** A birpc message: `r` is a call's result, and `e` what it threw. */
interface Message {
  r?: unknown;
  e?: Partial<Error>;
}

/** Serves `functions` on a port, and returns those of the other end. A thrown error keeps its name and message. */
export function connect<Theirs extends object>(port: Port, functions: object = {}): Remote<Theirs> {
  return createBirpc<Theirs, object>(functions, {
    post: (message: Message) => port.post(message, transfers.get(message.r as object) ?? []),
    // Must return nothing: birpc would await a returned value, and `$close` does not reject a call that is waiting
    // there.
    on: (receive) => void port.listen(receive),
    serialize: ({ e, ...rest }: Message) =>
      e ? { ...rest, e: { name: e.name, message: e.message, stack: e.stack } } : rest,
    deserialize: ({ e, ...rest }: Message) => (e ? { ...rest, e: Object.assign(new Error(), e) } : rest),
    // Makes a result that cannot be sent reject its call. By default birpc throws, and the call never settles.
    onGeneralError: (_, answeredFunction) => answeredFunction !== undefined,
    // No timeout, because a build may take minutes. If the other end dies, the channel is closed, which rejects every
    // call.
    timeout: -1,
  });
}

/** As `connect`. If the thread dies, its calls reject with a message that starts with `name`, and `onDeath` is told. */
export function connectThread<Theirs extends object>(
  thread: Thread,
  name: string,
  functions: object = {},
  onDeath?: () => void,
): Remote<Theirs> {
  const remote = connect<Theirs>(thread, functions);
  thread.onDeath((cause) => {
    onDeath?.();
    remote.$close(new Error(`${name} stopped: ${cause}.`));
  });
  return remote;
}

/** `Superseded`: the document changed, so ask again. `Cancelled`: the user stopped the work, or closed the document. */
export type Interruption = 'Superseded' | 'Cancelled';

/** Errors are identified by name, because their class is lost between threads. */
export function interruption(name: Interruption): Error {
  return Object.assign(new Error(`The request was ${name.toLowerCase()}.`), { name });
}

export function isInterruption(error: unknown, ...names: Interruption[]): boolean {
  const among: string[] = names.length > 0 ? names : ['Superseded', 'Cancelled'];
  return error instanceof Error && among.includes(error.name);
}
