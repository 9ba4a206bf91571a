import assert from 'node:assert/strict';
import { jsonOf, tree } from '../../../command';

const BODY =
  'for (item in items) total += weigh(item, scale) * 2;\nif (total > limit) report(total, limit, items);\npublish(total / count(items), clock);';
const body = (indent = '  ') => BODY.replace(/^/gm, indent);
const listOf = (files, args) => jsonOf(tree(files), args);
const placesIn = ({ repeats, documents }) =>
  repeats.map(({ spans }) =>
    spans.map(({ document, line, endLine }) => `${documents[document].name}:${line}-${endLine}`),
  );

describe('a pasted function is listed whole, under its name', () => {
  const headers = {
    'throws.java': 'void tally(List<Item> items)\n    throws IOException,\n    ParseException {',
    'initializers.cc': 'Scale::tally(int limit)\n    : limit_(limit),\n      total_{0} {',
    'const.cc': 'int Scale::tally(int limit)\n    const {',
    'async.dart': 'Future<void> tally(List<Item> items)\n    async {',
    'bounds.rs': 'fn tally<T>(items: T)\nwhere\n    T: Iterator,\n{',
    'generic.cs': 'public void tally<TA, TB, TC>(TA items)\n    where TA : class\n{',
    'result.kt': 'fun tally(items: List<Item>):\n    Map<String, Int> {',
    'throws.swift': 'func tally(items: [Item])\n    async throws -> Int {',
    'implicit.scala': 'def tally(items: Seq[Item])\n    (implicit clock: Clock): Unit = {',
    'result.ts': 'function tally(items: Item[]): { total: number } {',
  };
  for (const [name, header] of Object.entries(headers)) {
    it(name, () => {
      const text = `${header}\n${body()}\n}\n`;
      const list = listOf({ [`a/${name}`]: text, [`b/${name}`]: text });
      const lines = text.split('\n').length - 1;
      assert.deepEqual(
        [placesIn(list), list.repeats[0].title],
        [[[`a/${name}:1-${lines}`, `b/${name}:1-${lines}`]], 'tally'],
      );
    });
  }

  it('without its decorators', () => {
    const bare =
      'def check(stream, colour, wanted):\n    if colour is not None:\n        wanted = colour\n    assert strips(stream=stream, colour=colour) == wanted\n';
    const cases = '@cases(("a", "b"), [(True, False), (False, None), (None, 1)])\n'.repeat(2);
    assert.deepEqual(placesIn(listOf({ 'a.py': cases + bare, 'b.py': bare }, '--similarity 1')), [
      ['a.py:3-6', 'b.py:1-4'],
    ]);
  });

  it('with decorated functions inside it', () => {
    const route = (name) =>
      `    @app.route("/${name}", methods=["GET", "POST"], strict=False)\n    def ${name}(page):\n        return store.${name}(page)\n`;
    const text = `def register(app, store):\n${route('users')}${route('teams')}    store.warm(app.config["SIZE"] * 2)\n`;
    assert.deepEqual(placesIn(listOf({ 'a.py': text, 'b.py': text })), [['a.py:1-8', 'b.py:1-8']]);
  });

  it("in a package object of Scala's", () => {
    const text = `  def tally(items: Seq[Item]): Unit = {\n${body('    ')}\n  }\n`;
    assert.equal(listOf({ 'a.scala': `package object forms {\n${text}}\n`, 'b.scala': text }).repeats.length, 1);
  });
});

describe('less than a function is listed', () => {
  it('a long condition, whatever stands around it', () => {
    const condition =
      'trusted || (rules[name] && allowed[level] > 0) || (order[level] <= rules[name].most && !closed(name, level))';
    const first = `if (${condition}) {\n${body()}\n}\n`;
    const second = `show(a, 1, [b, c], { d, e }, new Page(f).title, ${condition}, g.h.i(j), k ?? l, m[n][o], await p(q, r), s);\n`;
    assert.deepEqual(
      listOf({ 'a.js': first, 'b.js': second }).repeats.map(({ text }) => text),
      [condition],
    );
  });

  it('a short block that comes twice in one function, unless a minimum is set', () => {
    const block = '  if (parts.length) {\n    merged.push(join(unique(parts), place));\n    parts = [];\n  }\n';
    const files = { 'a.js': `function build(parts) {\n${block}  for (;;) parts = next(parts) ?? 1;\n${block}}\n` };
    assert.deepEqual(
      [placesIn(listOf(files)), placesIn(listOf(files, '--min-length 30'))],
      [[['a.js:2-5', 'a.js:7-10']], []],
    );
  });

  it('one statement that is pasted 60 times', () => {
    const { repeats, documents } = listOf({ 'a.js': 'total += weigh(item, scale);\n'.repeat(60) });
    assert.deepEqual([repeats.length, documents[0].repeated], [1, documents[0].symbols]);
  });

  it('an equal block among look-alike lines, also under --renamed', () => {
    const around = (name, before, after) => `function ${name}() {\n  ${before}\n${body()}\n  ${after}\n}\n`;
    const files = {
      'a.js': around(
        'ship',
        'total.open(total, total); total.check(total, total);',
        'items.send(items, items); items.tick(items, items);',
      ),
      'b.js': around(
        'plan',
        'log.note(user, zone); cache.drop(key, mode);',
        'view.show(title, theme); mail.post(owner, topic);',
      ),
    };
    for (const args of ['--similarity 1', '--similarity 1 --renamed'])
      assert.deepEqual(placesIn(listOf(files, args)), [['a.js:3-5', 'b.js:3-5']], args);
  });
});

describe('nothing is listed for', () => {
  const twice = (ending, text) => ({ [`a.${ending}`]: text, [`b.${ending}`]: text });
  const numbered = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('');
  const members = (suffix) => numbered(5, (i) => `  Result Step${i}(const Key& key, std::string* value)${suffix};\n`);
  const cases = {
    'global usings': twice(
      'cs',
      numbered(8, (i) => `global using Shop.Part${i}.Rules;\n`),
    ),
    'an interface and its overrides behind an export macro': {
      'a.h': `class KV_API Store {\n public:\n${members(' = 0')}};\n`,
      'b.h': `class KV_API Disk : public Store {\n public:\n${members(' override')}};\n`,
    },
    'type declarations that wrap': twice(
      'ts',
      `export type Hook<\n${numbered(6, (i) => `  T${i} extends Base${i} = Default${i},\n`)}> = Handler<T0>\n`,
    ),
    properties: twice('cs', `class Item\n{\n${numbered(6, (i) => `    public int Size${i} { get; set; }\n`)}}\n`),
    'records that share only their keys': {
      'a.json': JSON.stringify(
        Array.from({ length: 9 }, (_, i) => ({ id: i, name: `n${i}`, km: 3 * i + 50, day: `d${i}`, tags: [`t${i}`] })),
        undefined,
        2,
      ),
    },
    "code under pylint's comment": twice(
      'py',
      `def tally(items):\n    # pylint: disable=too-many-locals, duplicate-code\n${body('    ')}\n`,
    ),
  };
  for (const [name, files] of Object.entries(cases)) it(name, () => assert.deepEqual(listOf(files).repeats, []));

  it("but pylint's comment holds only to the end of its block", () => {
    const text = `def quiet():  # pylint: disable=R0801\n    pass\ndef tally(items):\n${body('    ')}\n`;
    assert.deepEqual(placesIn(listOf(twice('py', text))), [['a.py:3-6', 'b.py:3-6']]);
  });

  it('data files beside source, unless they are named', () => {
    const files = {
      ...twice('json', JSON.stringify([...Array(40).keys()].map((i) => ({ [`k${i}`]: i })))),
      'main.js': 'go();\n',
    };
    assert.deepEqual([listOf(files).repeats, listOf(files).leftOut[0].reason], [[], 'data files']);
    assert.equal(listOf(files, 'a.json b.json main.js').repeats.length, 1);
  });
});

describe('the list', () => {
  it('ranks source, then tests, then configuration, whatever their sizes', () => {
    const steps = Array.from({ length: 40 }, (_, i) => `- name: step ${i}\n  run: make part${i}\n`).join('');
    const [small, large] = [
      'function tally(items) {\n' + body() + '\n}\n',
      `function check() {\n${Array.from({ length: 30 }, (_, i) => `  expect(run${i}(a) + 1).is(${i});\n`).join('')}}\n`,
    ];
    const { repeats } = listOf({
      'a.yml': steps,
      'b.yml': steps,
      'jvmTest/a.js': large,
      'jvmTest/b.js': large,
      'a.js': small,
      'b.js': small,
    });
    assert.deepEqual(
      repeats.map(({ title }) => title),
      ['tally', 'check', 'in a.yml, b.yml'],
    );
  });

  it('ranks code with other calls throughout below code that differs as much in its values', () => {
    const lines = (line) => Array.from({ length: 6 }, (_, i) => line(i)).join('');
    const calls = (name) =>
      `function ${name}(a, b) {\n${lines((i) => `  if (a > ${i}) b = ${name}${i}(a, b + ${i}, a);\n`)}}\n`;
    const values = (name) =>
      `function ${name}(x) {\n${lines((i) => `  while (x.size${i}) x.pop${i}('${name}', [x]);\n`)}}\n`;
    const { repeats } = listOf({
      'a.js': calls('up'),
      'b.js': calls('down'),
      'c.js': values('left'),
      'd.js': values('right'),
    });
    assert.deepEqual(
      repeats.slice(0, 2).map(({ title }) => title),
      ['left, right', 'up, down'],
    );
  });

  it('names a class behind its macro, and a conventional method with its class', () => {
    const titleOf = (ending, text) =>
      listOf({ [`a.${ending}`]: text('Alpha'), [`b.${ending}`]: text('Beta') }).repeats[0].title;
    assert.equal(
      titleOf('h', (name) => `class KV_EXPORT ${name} {\n  void tally() {\n${body('    ')}\n  }\n};\n`),
      'Alpha, Beta',
    );
    const filler = (name) =>
      Array.from({ length: 30 }, (_, i) => (name === 'Alpha' ? `  a${i} = ${i};\n` : `  static #b${i};\n`)).join('');
    assert.equal(
      titleOf('js', (name) => `class ${name} {\n  create() {\n${body('    ')}\n  }\n${filler(name)}}\n`),
      'Alpha.create, Beta.create',
    );
  });

  it('reads past HTML comments in PHP, and a notebook whatever its first key', () => {
    const page = (note) =>
      `<div>\n  <!-- ${note} -->\n  <b><?php echo esc($user->name, $user->mail, $site->title(1)); ?></b>\n</div>\n`;
    assert.equal(listOf({ 'a.php': page('one'), 'b.php': page('two more') }, '--similarity 1').repeats.length, 1);
    const cell = { execution_count: 1, cell_type: 'code', source: ['x = 1'] };
    assert.equal(listOf({ 'a.ipynb': JSON.stringify({ cells: [cell] }) }).documents[0].symbols, 3);
  });
});
