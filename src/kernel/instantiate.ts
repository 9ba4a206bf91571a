import binary from '../../out/kernel.wasm';

/** The exports of `assembly/index.ts`. */
export interface Kernel {
  memory: { buffer: ArrayBuffer };
  firstFree(): number;
  reserve(end: number): void;
  suffixArray(text: number, width: number, n: number, alphabetSize: number, result: number, free: number): void;
  lcpArray(text: number, width: number, n: number, barriers: number, result: number, free: number): void;
}

let compiled: Promise<object> | undefined;

/** A kernel with memory of its own. WebAssembly memory never shrinks, so use one for each build and let it go. */
export async function instantiate(): Promise<Kernel> {
  compiled ??= WebAssembly.compile(binary);
  const instance: { exports: unknown } = await WebAssembly.instantiate(await compiled);
  return instance.exports as Kernel;
}
