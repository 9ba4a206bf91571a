/** A URI from the first root that holds it, if one does. */
export function relativeUri(uri: string, roots: readonly string[]): string | undefined {
  const root = roots.map((it) => it.replace(/\/?$/, '/')).find((it) => uri.startsWith(it));
  return root && uri.slice(root.length);
}
