/** The build compiles `assembly/` and embeds the binary in each bundle. */
declare module '*.wasm' {
  const binary: Uint8Array;
  export default binary;
}

/** The part of the WebAssembly interface that we use. Its own types come only with those of the DOM. */
declare namespace WebAssembly {
  function compile(binary: Uint8Array): Promise<object>;
  function instantiate(module: object): Promise<{ exports: unknown }>;
}
