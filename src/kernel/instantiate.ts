import binary from '../../out/kernel.wasm';

/** The exports of `assembly/index.ts`. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  firstFree(): number;
  reserve(end: number): void;
  suffixArray(text: number, width: number, n: number, alphabetSize: number, result: number, free: number): void;
  lcpArray(text: number, width: number, n: number, barriers: number, sa: number, result: number, free: number): void;
}

/** Caches the module and not its promise, so that a failed compile is tried again. */
let compiled: object | undefined;

/** Settles when the last caller of `withKernel` is done. */
let lastTurn: Promise<unknown> = Promise.resolve();

/**
 * Runs `work` on a new kernel. WebAssembly memory never shrinks, so a kernel serves one build and is then freed.
 *
 * Callers take turns. Each kernel reserves gigabytes of address space, so thousands at once use it all up, and V8
 * then collects garbage over and over to find room. Turns cost nothing, since the work blocks the thread anyway.
 */
export function withKernel<T>(work: (kernel: Kernel) => T): Promise<T> {
  const result = lastTurn.then(instantiate).then(work);
  const forget = (): void => undefined;
  lastTurn = result.then(forget, forget);
  return result;
}

async function instantiate(): Promise<Kernel> {
  compiled ??= await compile();
  const instance: { exports: unknown } = await WebAssembly.instantiate(compiled);
  return instance.exports as Kernel;
}

async function compile(): Promise<object> {
  try {
    return await WebAssembly.compile(binary);
  } catch (cause) {
    if (!(cause instanceof Error && cause.name === 'CompileError')) throw cause;
    throw new Error(`Indexing needs WebAssembly with SIMD, which is missing or switched off here: ${cause.message}`, {
      cause,
    });
  }
}
