import binary from '../../out/kernel.wasm';

/** The exports of `assembly/index.ts`. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  firstFree(): number;
  reserve(end: number): void;
  suffixArray(text: number, width: number, n: number, alphabetSize: number, result: number, free: number): void;
  lcpArray(text: number, width: number, n: number, barriers: number, result: number, free: number): void;
}

/** WebAssembly memory never shrinks, so a kernel that has grown past this is let go after its build. */
const KEPT_BYTES = 1 << 20;

/** Caches the module and not its promise, so that a failed compile is tried again. */
let compiled: object | undefined;
let spare: Kernel | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

/**
 * Runs `work` on a kernel whose free memory is all zeros. Calls take turns and share one small kernel, because each
 * instance reserves gigabytes of address space, and V8 collects garbage again and again once that runs short.
 */
export function withKernel<T>(work: (kernel: Kernel) => T): Promise<T> {
  const turn = lastTurn.then(async () => {
    const kernel = spare ?? (await instantiate());
    spare = undefined;
    const result = work(kernel);
    if (kernel.memory.buffer.byteLength <= KEPT_BYTES) {
      new Uint8Array(kernel.memory.buffer).fill(0, kernel.firstFree());
      spare = kernel;
    }
    return result;
  });
  // The queue must not keep a build's arrays alive.
  lastTurn = turn.then(
    () => {},
    () => {},
  );
  return turn;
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
