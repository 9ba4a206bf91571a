/** `take` returns what the extension has told the user since its last call. */
export function failOnErrors(take) {
  afterEach('check that the extension logged no error', async function () {
    const messages = await take();
    // A command that refuses returns nothing, so only its message says why the test failed.
    if (this.currentTest.isFailed()) for (const { text } of messages) console.log(`      The user was told: ${text}`);
    const errors = messages.filter(({ level }) => level === 'error').map(({ text }) => text);
    // This fails the test. Throwing would end the whole run.
    if (errors.length > 0) this.test.error(new Error(`The extension logged: ${errors.join('\n')}`));
  });
}
