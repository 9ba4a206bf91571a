import assert from 'node:assert/strict';
import { createIndex } from '../../../../src/library';

/** Each text shows "a ripe plum" once, and hides "kiwi". */
const TEXTS = {
  markdown: [
    '---\ntitle: kiwi\n---\n\nA *ripe* plum, `kiwi` and [a link](https://example.com/kiwi) $kiwi$.\n\n```\nkiwi\n```\n',
    '+++\n# kiwi\ntitle = "kiwi"\n+++\nA ripe plum.',
    '---\n\nA ripe plum.\n\n---\n',
    '---\nA ripe plum\n---\n',
    '1) ```js\n   kiwi\n   ```\n\nA ripe plum.\n\n```\nkiwi\n```\n',
    '    ```\n    kiwi\n\nA ripe plum.\n\n    ```\n',
    '> ```\n> kiwi\n\nA ripe plum.\n\n```\n\nkiwi\n',
    'Put \\<script> early.\n\nA ripe plum.\n\nClose with `</script>`.\n\n<script>\n\nkiwi\n</script>\n',
    'Write `<!--`.\n\nA ripe <!-- kiwi --> plum.\n\n-->',
    'It costs $$.\n\nA ripe plum.\n\nType `$$`.',
    `\`\`\`\n${'kiwi\n\n'.repeat(20_000)}\`\`\`\n\nA ripe plum.`,
    `${'- '.repeat(5000)}x\n\nA ripe plum.`,
  ],
  mdx: ['import kiwi from "./kiwi"\n\n<Tabs kiwi={1}>\n\n    A ripe plum.\n\n</Tabs>\n'],
  latex: ['% kiwi\nA \\emph{ripe} plum \\label{kiwi} $kiwi$.\n\\begin{equation}kiwi\\end{equation}\n'],
  restructuredtext: [
    'A *ripe* plum, ``kiwi``.\n\n.. code-block:: python\n\n   kiwi\n',
    '.. kiwi\n\n.. [kiwi] A ripe\n   plum.\n',
  ],
  asciidoc: [':fruit: kiwi\n\nA _ripe_ plum.\n\n----\nkiwi\n----\n'],
  html: ['<p class="kiwi">A <b>ripe</b> plum.</p><script>kiwi</script><!-- kiwi -->'],
  srt: [
    '1\n00:00:01,000 --> 00:00:02,000\nA ripe\n\n2\n00:00:03,000 --> 00:00:04,000\n<font face="kiwi">plum</font>.\n',
  ],
  vtt: ['WEBVTT\n\nThe kiwi, part 1\n00:01.000 --> 00:02.000\nA ripe\n00:03.000 --> 00:04.000\nplum.\n'],
  javascript: [
    '// A ripe\n// plum.\nconst kiwi = "// kiwi";\n',
    '/**\n * A ripe\n * plum, `kiwi`.\n * @param kiwi\n */\n// kiwi = 1;\n',
  ],
  python: [
    'def kiwi():\n    """A ripe\n    plum.\n\n    >>> kiwi\n    """\n    x = """kiwi"""\n',
    'kiwi()  # A ripe\n# plum\n',
  ],
  rust: ['/// A ripe\n/// plum.\nfn kiwi() {}\n'],
  sql: ['-- A ripe\n-- plum.\nSELECT kiwi;\n'],
};

describe('the prose lens', () => {
  for (const [languageId, texts] of Object.entries(TEXTS)) {
    it(`reads only what the reader sees in ${languageId}`, async () => {
      for (const text of texts.flatMap((it) => [it, `\ufeff${it.replaceAll('\n', '\r\n')}`])) {
        const index = await createIndex(text, { lens: 'prose', languageId });
        assert.deepEqual([index.count('a ripe plum'), index.count('kiwi')], [1, 0], JSON.stringify(text.slice(0, 200)));
      }
    });
  }

  it('loses no later paragraph to broken markup', async () => {
    for (const [languageId, broken] of [
      ['markdown', 'It costs $5'],
      ['markdown', 'An open `span'],
      ['latex', 'An odd $ sign'],
      ['html', '<p>a < b</p>'],
    ]) {
      const index = await createIndex(`${broken}\n\nA ripe plum.\n\n${broken}`, { lens: 'prose', languageId });
      assert.equal(index.count('a ripe plum'), 1, broken);
    }
  });
});
