import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CODE_LANGUAGE_IDS } from '../../../../src/domains/code/languages/grammars';
import { code } from '../../../../src/domains/code/lens';
import { forAll, textOf } from '../../property';

function read(text, languageId, renamed = false) {
  const tokens = [];
  const sink = {
    token: (key, start, end) => tokens.push({ key, start, end }),
    boundary: (start) => tokens.push({ key: '¦', start, end: start }),
  };
  code.read(text, sink, { languageId, renamed });
  return tokens;
}

const keys = (...args) => read(...args).map(({ key }) => key);

/** What is read, the language, the text, and its tokens with `·` between them. */
const EXAMPLES = [
  ['operators and numbers', 'javascript', 'a>>>=1.5e-3+0xe-1', 'a·>>>=·1.5e-3·+·0xe·-·1'],
  ['comment marks in a string', 'typescript', 'f("a://b") // c', 'f·(·"a://b"·)'],
  ['a regular expression', 'javascript', 'x = /["/]\\//g; y', 'x·=·/["/]\\//g·;·y'],
  ['a regular expression after a condition', 'javascript', 'if (a) /"/.b', 'if·(·a·)·/"/·.·b'],
  ['divisions', 'javascript', 'f(a) / b++ / c / 2', 'f·(·a·)·/·b·++·/·c·/·2'],
  ['nested templates', 'javascript', '`a${ {b: `c${d}`} }e`', '`a${·{·b·:·`c${·d·}`·}·}e`'],
  ['JSX text', 'typescriptreact', "<p>It's {a}, isn't</p>", "<·p·>·It·'·s·{·a·}·,·isn·'·t·<·/·p·>"],
  [
    'comment marks in JSX text',
    'javascriptreact',
    '<p a="/*">b/* {c /* d */} //<i/>e</p> // f',
    '<·p·a·=·"/*"·>·b·/·*·{·c·}·/·/·<·i·/·>·e·<·/·p·>',
  ],
  [
    'elements in code in elements',
    'javascript',
    '<>{a.map((b) => <i>//{b}</i>)}//</>',
    '<·>·{·a·.·map·(·(·b·)·=>·<·i·>·/·/·{·b·}·<·/·i·>·)·}·/·/·<·/·>',
  ],
  [
    'a generic function and an unclosed element as code',
    'typescriptreact',
    'f = <T,>(a) => <b> // c',
    'f·=·<·T·,·>·(·a·)·=>·<·b·>',
  ],
  [
    'scripts and styles',
    'html',
    '<script>a-b // c\n</script><style>a-b{/* d */}</style>// e',
    '<·script·>·a·-·b·<·/·script·>·<·style·>·a-b·{·}·<·/·style·>·/·/·e',
  ],
  [
    'a template as markup',
    'vue',
    '<p>a://b</p><script lang="ts">// c\n</script>',
    '<·p·>·a·:·/·/·b·<·/·p·>·<·script·lang·=·"ts"·>·<·/·script·>',
  ],
  ['interpolated strings', 'csharp', '$"{{a}} {f("/*"):#,0} b" c', '$"{{a}} {·f·(·"/*"·)·:#,0·} b"·c'],
  ['f-strings', 'python', 'f"a{b[1:2]}{c:#x}{f"{d}"}" f"{" e', 'f"a{·b·[·1·:·2·]·}{·c·:#x·}{·f"{·d·}"·}"·f"{"·e'],
  ['interpolated strings', 'swift', '"a\\(f("//"))b" c', '"a\\(·f·(·"//"·)·)b"·c'],
  ['commands in strings', 'shellscript', '"$(a "#b")" \\" c', '"$(·a·"#b"·)"·\\"·c'],
  ['quotes with brackets', 'ruby', "%w(a (') #) $' b", "%w(a (') #)·$·'·b"],
  ['names in any case', 'vb', 'Dim GRID', 'dim·grid'],
  ['HTML text', 'html', "<a b='c'>It's<!-- d -->Al's", "<·a·b·=·'c'·>·It·'·s·Al·'·s"],
  ['triple quotes', 'python', 'a = """b\n"#" c""" # d\ne // 2', 'a·=·"""b\n"#" c"""·e·/·/·2'],
  ['lifetimes', 'rust', "f<'a,'b>('x', '\\'')", "f·<·'·a·,·'·b·>·(·'x'·,·'\\''·)"],
  ['raw strings', 'rust', 'r#"a"b"# r"\\" c', 'r#"a"b"#·r"\\"·c'],
  ['nested comments', 'rust', 'a /* b /* c */ d */ e', 'a·e'],
  ['comments that do not nest', 'c', 'a /* b /* c */ d', 'a·d'],
  ['raw strings', 'cpp', 'R"x(a)" b)x" c', 'R"x(a)" b)x"·c'],
  ['verbatim and raw strings', 'csharp', '@"a""\\" """"b"""c"""" d', '@"a""\\"·""""b"""c""""·d'],
  ['raw strings', 'go', '`a\n\\` b', '`a\n\\`·b'],
  ['long brackets', 'lua', '--[=[ a ]]\n]=] b [[c]] -- d', 'b·[[c]]'],
  ['here documents', 'shellscript', "cat <<EOF\nit's EOF\nEOF\n$# # a", "cat·<<EOF\nit's EOF\nEOF·$·#"],
  ['doubled quotes, and keywords in any case', 'sql', "SELECT 'a''b', '' -- c", "select·'a''b'·,·''"],
  ['addresses', 'scss', 'a-b: url(x://y) // c', 'a-b·:·url·(·x·:·/·/·y·)'],
  ['an unclosed quote', 'javascript', 'a "b\nc "d"', 'a·"·b·c·"d"'],
  ['an unclosed quote that may span lines', 'rust', 'a "b\nc "d"', 'a·"·b·c·"d"'],
  ['an unclosed template', 'javascript', '`a\nb', '`·a·b'],
  ['an unclosed comment', 'rust', 'a /* b /* c */ d', 'a·/·*·b·d'],
  ['the usual comments', 'no-such-language', "a /* b */ #c don't # d\n// e", "a·#·c·don·'·t"],
  ['a byte order mark as white space', 'python', '\ufeffa', 'a'],
  ['any line ending in a string as LF', 'javascript', '`a\r\nb\rc`', '`a\nb\nc`'],
];

describe('the code lens', () => {
  for (const [what, languageId, text, tokens] of EXAMPLES) {
    it(`reads ${what} in ${languageId}`, () => assert.deepEqual(keys(text, languageId), tokens.split('·')));
  }

  it('makes names equal when renamed, but not keywords or literals', () => {
    const renamed = (text) => keys(text, 'javascript', true);
    assert.deepEqual(renamed('if (a) b.catch(é)'), renamed('if (x) y.then(z)'));
    assert.notDeepEqual(renamed('if (a)'), renamed('while (a)'));
    assert.notDeepEqual(renamed('a = 1'), renamed('a = 2'));
  });

  for (const [off, on] of [
    ['repeat-lens-ignore-start', 'repeat-lens-ignore-end'],
    ['jscpd:ignore-start', 'jscpd:ignore-end'],
    ['CPD-OFF', 'CPD-ON'],
  ]) {
    it(`puts a boundary in place of the code between ${off} and ${on}`, () => {
      assert.deepEqual(keys(`a // ${off}\nb /* ${on} */ c`, 'java'), ['a', '¦', 'c']);
      assert.deepEqual(keys(`"${off}" b`, 'java'), [`"${off}"`, 'b']);
    });
  }

  it("reads only a notebook's code cells, each token at its place in the file", () => {
    const cells = [
      { cell_type: 'markdown', source: ['Words'] },
      { cell_type: 'code', outputs: [{ text: ['out'] }], source: ['a = "é" # b\n', 'c'] },
      { cell_type: 'code', source: 'd\ne' },
    ];
    const text = JSON.stringify({ cells, metadata: { language_info: { name: 'python' } } }, undefined, 1);
    assert.deepEqual(keys(text, 'json'), ['¦', 'a', '=', '"é"', 'c', '¦', 'd', 'e']);
    assert.deepEqual(
      read(text, 'json').map(({ start, end }) => text.slice(start, end)),
      ['', 'a', '=', '\\"é\\"', 'c', '', 'd', 'e'],
    );
  });

  it('gets through long runs of openings that never close', () => {
    const fences = Array.from({ length: 50_000 }, (_, i) => `R"${i}(`).join('');
    const runs = [
      ['cpp', fences],
      ['rust', '/* '],
      ['javascript', '`${'],
      ['javascript', '=/['],
      ['python', '\\"'],
      ['lua', '[['],
    ];
    for (const [languageId, piece] of runs) {
      const text = piece.repeat(Math.ceil(300_000 / piece.length));
      assert.equal(read(text, languageId).at(-1).end, text.trimEnd().length);
    }
  });

  it('gives tokens in order, in bounds, and never half of a surrogate pair or CRLF', () => {
    const pieces = [
      ...'"\'`\\/*#{}()[]<-=@rR1e. \n\r😀',
      '\r\n',
      '${',
      '<a>',
      '</a>',
      '<script>',
      '</script>',
      'f"',
      '$"',
      ':',
      '"""',
      '<<A',
      'A',
      'import ',
      '\ud83d',
      '// CPD-OFF\n',
      '// CPD-ON\n',
    ];
    const law = (text, languageId) => {
      let last = 0;
      for (const { key, start, end } of read(text, languageId)) {
        assert.ok(last <= start && (start < end || key === '¦') && end <= text.length);
        for (const cut of [start, end]) assert.doesNotMatch(text.slice(Math.max(0, cut - 1), cut + 1), /^(\r\n|😀)$/);
        last = end;
      }
    };
    return forAll([textOf(pieces, 40), fc.constantFrom('unknown', ...CODE_LANGUAGE_IDS)], law, 5000);
  });
});
