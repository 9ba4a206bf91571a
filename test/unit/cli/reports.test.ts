import assert from 'node:assert/strict';
import { lineHashesOf } from '../../../src/reports/formats/line-hash';
import { repeatLens, tree } from '../../command';
import { FUNCTION } from './samples';

describe('the HTML report', () => {
  const hostile = FUNCTION.replace('large order', '</pre><script>alert(1)</script><img src=x>');
  const page = () =>
    repeatLens(tree({ 'src/a&b.js': hostile, 'lib/c.js': hostile.replace('round', 'floor') }), '-f html').stdout;

  it('has the copies side by side with their differences marked, and the files by folder', () => {
    const html = page();
    assert.deepEqual(html.match(/(?<=<mark>)\w+/g).sort(), ['floor', 'round']);
    assert.deepEqual(html.match(/(?<=<\/meter>)\w+\//g).sort(), ['lib/', 'src/']);
  });

  it("keeps a user's text as text, and needs nothing from outside", () => {
    const html = page();
    assert.doesNotMatch(html, /<script|<img|<link|url\(|href="[^#]|a&b/);
    assert.match(html, /&#60;script&#62;alert/);
  });
});

describe('the Code Quality report', () => {
  const issuesIn = (files) => JSON.parse(repeatLens(tree(files), '-f codeclimate').stdout);

  it('has an issue for each copy, with a fingerprint of its own that survives a move', () => {
    const issues = issuesIn({ 'a b.js': FUNCTION, 'c.js': `${FUNCTION}go();\n${FUNCTION}` });
    assert.deepEqual(
      issues.map(({ location: { path, lines }, severity, check_name }) =>
        [path, lines.begin, lines.end, severity, check_name].join(),
      ),
      ['a b.js,1,6', 'c.js,1,6', 'c.js,8,13'].map((place) => `${place},minor,repeat-lens/repeat`),
    );
    const fingerprints = issues.map(({ fingerprint }) => fingerprint);
    assert.equal(new Set(fingerprints).size, 3);
    assert.deepEqual(
      issuesIn({ 'a b.js': `\n\n${FUNCTION}`, 'c.js': `${FUNCTION}go();\n${FUNCTION}` }).map((it) => it.fingerprint),
      fingerprints,
    );
  });
});

describe("SARIF's hash of a line", () => {
  it('has the values that GitHub publishes for its upload action', () => {
    assert.equal(lineHashesOf('')(0), 'c129715d7a2bc9a3:1');
    assert.deepEqual([0, 3].map(lineHashesOf('a\r\nb\r\n\tc\r\nd')), ['271789c17abda88f:1', 'a23a3dc5e078b07b:1']);
  });

  it('numbers the lines that read the same', () => {
    assert.match(lineHashesOf('same line\n'.repeat(40))(2), /:3$/);
  });
});

describe('the text report', () => {
  it('shows lines that say something, and what differs', () => {
    const text = (way) =>
      `@traced\ndef send(queue, limit):\n    """Sends all.\n\n    At most limit.\n    """\n    for item in queue.${way}[:limit]:\n        post(item.body, retries=3, log=queue.${way})\n    return len(queue) - limit\n`;
    const { stdout } = repeatLens(tree({ 'a.py': text('inbound'), 'b.py': text('outbound') }));
    assert.deepEqual(stdout.match(/(?<=│ )\w+/g), ['def', 'for', 'post']);
    assert.match(stdout, /alike: (inbound → outbound|outbound → inbound)\n/);
  });

  it('starts with what was found, the code first', () => {
    const passage =
      'The keeper of the northern light trimmed every wick before dusk and wrote the weather in a green book.\n';
    const { stdout } = repeatLens(tree({ 'a.md': passage, 'b.md': passage, 'c.js': FUNCTION, 'd.js': FUNCTION }));
    assert.match(stdout, /^Repeat Lens: 1 code duplicate and 1 repeated phrase: \d+% of 4 files is repeated\./);
  });
});
