/** Keeps large packages that few runs need out of the Node bundles, which are then quicker to start. */

/** For each package: the name of its own bundle, and the exports that the source uses, all inside functions. */
const PACKAGES = {
  '@lezer/markdown': { bundle: 'packages/markdown', names: ['GFM', 'parser'] },
  chardet: { bundle: 'packages/chardet', names: ['analyse'] },
};

export const lateEntryPoints = Object.fromEntries(Object.entries(PACKAGES).map(([name, { bundle }]) => [bundle, name]));

/**
 * Puts in each package's place a module that loads its bundle when an export is first read.
 * @type {import('esbuild').Plugin}
 */
export const loadedLate = {
  name: 'loaded-late',
  setup(build) {
    const namespace = 'loaded-late';
    build.onResolve({ filter: /.*/, namespace }, ({ path }) => ({ path, external: true }));
    build.onResolve({ filter: new RegExp(`^(${Object.keys(PACKAGES).join('|')})$`) }, ({ path }) => ({
      path,
      namespace,
    }));
    build.onLoad({ filter: /.*/, namespace }, ({ path }) => {
      const { bundle, names } = PACKAGES[/** @type {keyof PACKAGES} */ (path)];
      const getters = names.map((name) => `get ${name}() { return require('./${bundle}.js').${name}; }`);
      return { contents: `module.exports = { ${getters.join(', ')} };` };
    });
  },
};
