import assert from 'node:assert/strict';
import { runInThisContext } from 'node:vm';
import { buildSync } from 'esbuild';

/** A copy of the module that has compiled nothing yet, and that compiles with `compile`. */
function freshModule(compile) {
  const { outputFiles } = buildSync({
    entryPoints: ['src/kernel/instantiate.ts'],
    bundle: true,
    write: false,
    target: 'node20',
    globalName: 'exported',
    loader: { '.wasm': 'binary' },
  });
  const load = runInThisContext(`(WebAssembly) => { ${outputFiles[0].text}; return exported; }`);
  return load({ compile, instantiate: WebAssembly.instantiate });
}

describe('the kernel’s module', () => {
  const firstFree = (kernel) => kernel.firstFree();

  it('is compiled once for many calls at once', async () => {
    let compiles = 0;
    const { withKernel } = freshModule((binary) => {
      compiles++;
      return WebAssembly.compile(binary);
    });
    await Promise.all([withKernel(firstFree), withKernel(firstFree), withKernel(firstFree)]);
    assert.equal(compiles, 1);
  });

  it('says that SIMD is needed when it does not compile, and is tried again', async () => {
    let tries = 0;
    const { withKernel } = freshModule((binary) => WebAssembly.compile(tries++ === 0 ? binary.subarray(1) : binary));
    await assert.rejects(withKernel(firstFree), /needs WebAssembly with SIMD/);
    assert.ok((await withKernel(firstFree)) > 0);
  });
});
