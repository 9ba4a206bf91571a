import assert from 'node:assert/strict';
import { createIndex } from '../../../../src/library';
import { jsonOf, repeatLens, tree } from '../../../command';

const BODY = [
  'const lines = text.split(separator).filter(Boolean);',
  'if (lines.length > limit) throw new RangeError(describe(lines));',
  'for (const line of lines) totals.set(keyOf(line), weigh(line) * scale);',
  'return [...totals.entries()].sort(byWeight).slice(0, limit);',
];
const OTHER_BODY = [
  'let delay = options.firstDelay ?? 100;',
  'while (!socket.isOpen && delay < options.longest) delay = backOff(delay, random());',
  'socket.on(closing, () => queue.drain(logger.child({ delay })));',
  'return new Connection(socket, queue, delay);',
];
const functionOf = (name, body = BODY) => `function ${name}(text, limit) {\n  ${body.join('\n  ')}\n}\n`;
const listOf = (files, args = []) => jsonOf(tree(files), args);
const linesOf = ({ spans }) => spans.map(({ line, endLine }) => [line, endLine]);

describe('the list of code', () => {
  it('has an edited function whole, under the names of its copies', () => {
    const edited = BODY.toSpliced(2, 0, 'audit(lines);');
    const { repeats } = listOf({ 'a.js': functionOf('tally'), 'b.js': functionOf('rank', edited) });
    assert.deepEqual(repeats.map(linesOf), [
      [
        [1, 6],
        [1, 7],
      ],
    ]);
    assert.match(repeats[0].title, /tally.*rank|rank.*tally/);
    assert.ok(repeats[0].similarity < 1);
  });

  it('never runs from one function into the next', () => {
    const { repeats } = listOf({
      'a.js': functionOf('first', ['prepare(text);', 'return finish(text, limit);']) + functionOf('tally'),
      'b.js': functionOf('second', [...OTHER_BODY.slice(0, 3), 'return finish(text, limit);']) + functionOf('tally'),
    });
    assert.deepEqual(repeats.map(linesOf), [
      [
        [5, 10],
        [7, 12],
      ],
    ]);
  });

  it('has a block once with all its copies, though two of the functions around it are loosely alike', () => {
    const { repeats } = jsonOf('media/samples', 'orders.ts');
    assert.deepEqual(
      repeats.map(({ spans }) => spans.map(({ line }) => line)),
      [
        [32, 57, 82, 110],
        [43, 97],
      ],
    );
  });

  it('shows two classes that mirror each other as one finding, with the methods inside', () => {
    const methods = (functionOf('tally') + functionOf('connect', OTHER_BODY)).replaceAll('function ', '');
    const { repeats } = listOf({ 'a.js': `class Reader {\n${methods}}\n`, 'b.js': `class Writer {\n${methods}}\n` });
    assert.equal(repeats.length, 1);
    assert.match(repeats[0].title, /Reader.*Writer/);
    assert.deepEqual(repeats[0].inner.map(({ title }) => /\w+$/.exec(title)[0]).sort(), ['connect', 'tally']);
  });

  it('has no imports', () => {
    const imports = ['alpha', 'bravo', 'charlie', 'delta', 'echo', 'foxtrot', 'golf', 'hotel']
      .map((name) => `import { ${name}, ${name}Options } from '../../lists/${name}';\n`)
      .join('');
    const folder = tree({ 'a.js': imports + functionOf('tally'), 'b.js': imports + functionOf('go', OTHER_BODY) });
    assert.deepEqual(jsonOf(folder).repeats, []);
  });

  it('leaves out a table of data, and shows it when asked', () => {
    const table = `const WIDTHS = [${Array.from({ length: 40 }, (_, i) => i * i).join(', ')}];\n`;
    const folder = tree({ 'a.js': table + functionOf('tally'), 'b.js': table + functionOf('go', OTHER_BODY) });
    const { repeats, leftOut } = jsonOf(folder);
    assert.deepEqual([repeats, leftOut.map(({ reason }) => reason)], [[], ['a table of data']]);
    assert.doesNotMatch(repeatLens(folder).stdout, /a\.js:1/);
    assert.match(repeatLens(folder, '--show-left-out').stdout, /a\.js:1/);
  });

  it('leaves out runs of functions that only hand on their arguments', () => {
    const delegates = (...verbs) =>
      verbs
        .map(
          (verb) =>
            `function ${verb}(path, handlers) {\n  return this.group.handle(http.${verb}, path, handlers);\n}\n`,
        )
        .join('');
    const { repeats, leftOut } = jsonOf(
      tree({ 'a.js': delegates('get', 'put', 'head'), 'b.js': delegates('post', 'patch', 'link') }),
    );
    assert.deepEqual([repeats, leftOut.map(({ reason }) => reason)], [[], ['accessors']]);
  });

  it('lists runs of functions that are as short, but compute something', () => {
    const formulas = `function area(a, b, h) {\n  return ((a + b) * h) / 2 - this.hole.area;\n}
function isInside(x, box) {\n  return box.left <= x && x <= box.left + box.width;\n}
function wrap(i, size) {\n  return i < 0 ? (i % size) + size : i % size;\n}\n`;
    const { repeats, leftOut } = jsonOf(tree({ 'a.js': formulas, 'b.js': formulas }));
    assert.deepEqual([repeats.map(({ count }) => count), leftOut ?? []], [[2], []]);
  });

  it('ranks copies in tests below the others, though they save more', () => {
    const inTests = Object.fromEntries(['a', 'b', 'c'].map((name) => [`test/${name}.js`, functionOf('check')]));
    const connect = functionOf('connect', OTHER_BODY);
    const { repeats } = listOf({ ...inTests, 'src/a.js': connect, 'src/b.js': connect });
    assert.deepEqual(
      repeats.map(({ title }) => title),
      ['connect', 'check'],
    );
  });

  it('reads a notebook as its code cells', () => {
    const source = [
      'def load(path, limit):\n',
      '    rows = [parse(row) for row in open(path) if row.strip()]\n',
      '    rows.sort(key=weight, reverse=True)\n',
      '    return summarise(rows[:limit], path)\n',
    ];
    const output = { output_type: 'stream', text: OTHER_BODY };
    const cell = { cell_type: 'code', metadata: {}, outputs: [output], source };
    const notebook = JSON.stringify({ cells: [cell], metadata: {}, nbformat: 4 }, undefined, 1);
    const { repeats } = listOf({ 'a.ipynb': notebook, 'b.ipynb': notebook, 'c.py': source.join('') });
    assert.deepEqual(
      repeats.map(({ title, count }) => [title, count]),
      [['load', 3]],
    );
  });
});

describe('code inside other text', () => {
  const cases = [
    [
      'JSX text that looks like a comment',
      'javascriptreact',
      'const a = <p>see /* and // here</p>; mark(1); /* */',
      'mark(1)',
      1,
    ],
    ['a comment in a script of a page', 'html', '<script>/* mark(1) */ mark( 1 )</script>', 'mark', 1],
    ['a comment in a style of a component', 'vue', '<style>/* color */ a { color: red }</style>', 'color', 1],
    ['nested interpolation', 'javascript', 'const a = `x ${f(`y ${mark( 1 )}`)} z`; mark(1);', 'mark(1)', 2],
    ['an f-string', 'python', 'a = f"x {mark( 1 )} y"\nmark(1)', 'mark(1)', 2],
    ['names without case', 'sql', 'SELECT Total FROM t; select TOTAL from T;', 'select total', 2],
    ['names with case', 'java', 'Total total;', 'total', 1],
  ];
  for (const [name, languageId, text, pattern, count] of cases) {
    it(`is read rightly: ${name}`, async () => {
      assert.equal((await createIndex(text, { lens: 'code', languageId })).count(pattern), count);
    });
  }
});
