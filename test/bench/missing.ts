/** An input or a peer is not installed. The rows that need it are skipped. */
export class Missing extends Error {
  constructor(what, installCommand) {
    super(`It needs ${what}: ${installCommand}`);
  }
}
