/** A root hook. `take` returns what the extension has told the user since its last call. */
export function failOnErrors(take) {
  afterEach('check that the extension logged no error', async function () {
    const errors = (await take()).filter(({ level }) => level === 'error').map(({ text }) => text);
    // This fails the test. Throwing would end the whole run.
    if (errors.length > 0) this.test.error(new Error(`The extension logged: ${errors.join('\n')}`));
  });
}
