import binary from '../../out/kernel.wasm';

/** The exports of `assembly/index.ts`. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  firstFree(): number;
  reserve(end: number): void;
  suffixArray(text: number, width: number, n: number, alphabetSize: number, result: number, free: number): void;
  lcpArray(text: number, width: number, n: number, barriers: number, result: number, free: number): void;
}

/** Not the promise of it, or one failure would be the answer for ever. */
let compiled: object | undefined;

/** A kernel with memory of its own. WebAssembly memory never shrinks, so use one for each build and let it go. */
export async function instantiate(): Promise<Kernel> {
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
