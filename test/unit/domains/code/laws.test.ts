import assert from 'node:assert/strict';
import fc from 'fast-check';
import { analyse } from '../../../../src/domains/code/analysis/analyse';
import { CodeSearch } from '../../../../src/domains/code/search/code-search';
import { Comparer } from '../../../../src/domains/code/search/comparer';
import { EqualRuns } from '../../../../src/domains/code/search/equal-runs';
import { SimilarUnits } from '../../../../src/domains/code/search/similar-units';
import { FileStore } from '../../../../src/domains/code/search/store';
import { searchTexts } from '../../../../src/reports/search';
import { reportOnFile, StandingReport } from '../../../../src/reports/standing-report';
import { forAll, listOf, textOf } from '../../property';
import { startInThisThread } from '../../worker/sample-service';
import { randomFiles } from './random-code';

const LENS = { lens: 'code', languageId: 'javascript' };
const REQUEST = { scope: 'search', minLength: 25, similarity: 0.7, allowed: [] };
const settings = fc.record({ similarity: fc.constantFrom(0.7, 0.9, 1), renamed: fc.boolean() });

const filesOf = (texts, { similarity = 0.7, renamed = false, minLength = REQUEST.minLength } = {}) =>
  texts.map((text, i) => ({
    name: `${i}.js`,
    text,
    analysis: analyse(text, { lens: { ...LENS, renamed }, minLength, similarity }),
  }));

function listed(files, { similarity = 0.7 } = {}, search = new CodeSearch()) {
  search.update(files, { ...REQUEST, similarity });
  return search.list().findings;
}

/** A list without the names and the order of its files. */
const anonymous = (findings, files) =>
  findings.map(({ pieces, similarities, score, section, inner = [] }) => ({
    copies: pieces
      .map(({ file, span }, i) => `${similarities[i]} ${span.start} ${span.end} ${files[file.document].text}`)
      .sort(),
    score,
    section,
    inner: anonymous(inner, files),
  }));

const tokensOf = (pieces) =>
  pieces.flatMap(({ file, start, end }) =>
    Array.from({ length: end - start }, (_, i) => `${file.name}:${start - file.base + i}`),
  );
const listedTokens = (findings) =>
  findings.flatMap(({ pieces, inner = [] }) => [...tokensOf(pieces), ...listedTokens(inner)]);
const placeOf = ({ file, start, end }) => `${file.name}:${start - file.base}-${end - file.base}`;

/** The two finders whose answers are complete. */
class Finders {
  store = new FileStore();
  units = new SimilarUnits(this.store, new Comparer(this.store, REQUEST.similarity), REQUEST);

  on(files) {
    this.store.update(files);
    this.units.update(() => {});
    const runs = (this.runs ??= new EqualRuns(this.store, REQUEST.minLength)).all();
    const similar = [...this.units.contents.values()].filter(({ partners }) => partners.length > 0);
    return { runs, similar };
  }

  described(files, withPartners = true) {
    const { runs, similar } = this.on(files);
    return [
      ...runs.map((pieces) => pieces.map(placeOf).sort().join()),
      ...similar.map(({ key, partners }) =>
        [key, ...partners.filter(() => withPartners).map((it) => `${it.content.key} ${it.similarity}`)].join(),
      ),
    ].sort();
  }
}

describe('the search of code', () => {
  it('finds the equal runs that comparing every two runs finds', () =>
    forAll(
      [listOf(fc.uniqueArray(fc.nat(9), { maxLength: 10, size: 'max' }), 6, 2)],
      (bodies) => {
        const store = new FileStore();
        const texts = bodies.map((body) => body.map((n) => `step${n % 10}(a);`).join('\n'));
        store.update(filesOf(texts, { minLength: 10 }));
        const found = new EqualRuns(store, 10).all().map((pieces) => pieces.map(placeOf).sort().join());

        const places = new Map();
        bodies.forEach((body, file) => {
          for (let from = 0; from < body.length; from++)
            for (let to = from + 2; to <= body.length; to++) {
              const key = body.slice(from, to).join();
              const [before, after] = [body[from - 1] ?? `start ${file}`, body[to] ?? `end ${file}`];
              places.set(key, [
                ...(places.get(key) ?? []),
                { before, after, place: `${file}.js:${5 * from}-${5 * to}` },
              ]);
            }
        });
        const differ = (all, side) => all.some((it) => it[side] !== all[0][side]);
        const maximal = [...places.values()].filter((all) => differ(all, 'before') && differ(all, 'after'));
        assert.deepEqual(
          found.sort(),
          maximal
            .map((all) =>
              all
                .map(({ place }) => place)
                .sort()
                .join(),
            )
            .sort(),
        );
      },
      300,
    ));

  it('lists a block that is pasted many times in a row as that block', () => {
    const block = 'open(path, mode);\nconst size = measure(path) * 2;\nreport(size, path, level + 1);\nclose(path);\n';
    const findings = listed(filesOf([block.repeat(500)], { similarity: 1 }), { similarity: 1 });
    assert.deepEqual(
      findings.map(({ pieces }) => [pieces.length, pieces[0].span.end]),
      [[500, block.length - 1]],
    );
  });

  it('order: reordering files changes nothing but names', () =>
    forAll([randomFiles(6), settings], (texts, options) => {
      const files = filesOf([...new Set(texts)], options);
      const reversed = files.toReversed();
      assert.deepEqual(anonymous(listed(reversed, options), reversed), anonymous(listed(files, options), files));
    }));

  it('growth: adding files hides no equal run and no similar function', () =>
    forAll(
      [randomFiles(7, 2)],
      (texts) => {
        const files = filesOf(texts);
        const { runs, similar } = new Finders().on(files.slice(0, texts.length >> 1));
        const functions = similar
          .flatMap(({ pieces }) => [...pieces])
          .filter(({ file, first, last }) => first === last && file.nameOf(first));
        const shown = new Set(listedTokens(listed(files)));
        assert.deepEqual(
          tokensOf([...runs.flat(), ...functions]).filter((token) => !shown.has(token)),
          [],
        );
      },
      200,
    ));

  it('growth: a pair of blocks in one function stays when another file mirrors that function', () => {
    const block =
      '  const rows = load(path).filter(isReady);\n  rows.sort(byWeight);\n  report(rows.length, path, limit + 1);\n';
    const text = `function run(path, limit) {\n${block}  path = other(path);\n${block}  return limit;\n}\n`;
    assert.deepEqual(
      listed(filesOf([text, text])).map(({ pieces }) => pieces.map(({ file }) => file.document)),
      [
        [0, 1],
        [0, 0, 1, 1],
      ],
    );
  });

  // Each step gives a file another text, or with no text removes it.
  const steps = listOf(fc.tuple(fc.nat(7), fc.option(fc.nat(), { freq: 4 })), 8, 1);
  function* statesOf(texts, changes, options) {
    const slots = filesOf(texts.slice(0, 6), options);
    yield [...slots];
    for (const [slot, pick] of changes) {
      slots[slot] =
        pick === null ? undefined : { ...filesOf([texts[pick % texts.length]], options)[0], name: `${slot}.js` };
      yield slots.filter(Boolean);
    }
  }

  it('update: the equal runs and similar functions after edits are those of a fresh search', () =>
    forAll([randomFiles(10, 6), steps], (texts, changes) => {
      const following = new Finders();
      for (const files of statesOf(texts, changes))
        assert.deepEqual(following.described(files), new Finders().described(files));
    }));

  it('update: so is the whole list of a small search', () =>
    forAll(
      [randomFiles(10, 6), steps, settings],
      (texts, changes, options) => {
        const search = new CodeSearch();
        for (const state of statesOf(texts, changes, options)) {
          const files = state.filter(({ text }, i) => state.findIndex((other) => other.text === text) === i);
          assert.deepEqual(anonymous(listed(files, options, search), files), anonymous(listed(files, options), files));
        }
      },
      30,
    ));

  /** Functions that are alike in threes, with a block that they share with the next three. */
  const manyFunctions = (file, count, edit = '') =>
    Array.from({ length: count }, (_, i) => {
      const [kind, next] = [i + count * (file % 10), i + 1 + count * (file % 10)];
      const block = (n) =>
        `  const v${n} = read${n}(path, ${n});\n  if (v${n} > max${n}) warn${n}(v${n}, path${file});\n  keep${n}(v${n} * ${n});\n`;
      return `function f${kind}(path) {\n${block(kind)}  ${edit}mark${file}(path);\n${block(next)}}\n`;
    }).join('');

  it('update: a large search follows edits, deletions and new files', () => {
    const files = filesOf(Array.from({ length: 30 }, (_, file) => manyFunctions(file, 40)));
    const [finders, search] = [new Finders(), new CodeSearch()];
    const edited = files.with(3, { ...filesOf([manyFunctions(3, 40, 'await ')])[0], name: '3.js' });
    for (const state of [files, edited, edited.slice(2), [...edited.slice(2), files[0]]]) {
      assert.ok(state.reduce((sum, { analysis }) => sum + analysis.length, 0) > 50_000);
      // These functions are a crowd, in which a function may be given other partners than a fresh search gives it.
      assert.deepEqual(finders.described(state, false), new Finders().described(state, false));
      const [followed, fresh] = [listed(state, {}, search), listed(state)].map(
        (findings) => new Set(listedTokens(findings)),
      );
      assert.deepEqual([followed.size, [...fresh].every((token) => followed.has(token))], [fresh.size, true]);
    }
  });

  it('the number of threads changes nothing', async () => {
    const padding = `// ${'x'.repeat(200_000)}\n`;
    const files = Array.from({ length: 25 }, (_, i) => ({
      uri: `${i}`,
      name: `${i}.js`,
      lens: LENS,
      text: padding + manyFunctions(i, 3),
    }));
    let started = 0;
    const start = () => (started++, startInThisThread());
    const [alone, together] = [
      await new StandingReport({ cores: 1, start }).report(files),
      await new StandingReport({ cores: 4, start }).report(files),
    ];
    assert.deepEqual([started, alone.details.length > 0], [2, true]);
    assert.deepEqual(together, alone);
  });

  it('says so when a function resembles too many others to be compared with all', () => {
    // Each has the same calls in another order, so their sketches agree and their alignments do not.
    const calls = Array.from(
      { length: 23 },
      (_, i) => `  step${i}(first${i}, second${i} + ${i}, third${i}.size, fourth${i});\n`,
    );
    const shuffled = (n) => calls.map((_, i) => calls[((1 + (n % 22)) * i + 11 * Math.floor(n / 22)) % 23]).join('');
    const noticesOn = (count) => {
      const search = new CodeSearch();
      search.update(filesOf(Array.from({ length: count }, (_, n) => `function f() {\n${shuffled(n)}}\n`)), REQUEST);
      return search.list().notices.join();
    };
    assert.equal(noticesOn(3), '');
    assert.match(noticesOn(44), /^Some code in \d+ files, such as \d+\.js, resembles so much other code/);
  });

  it('gives a file the report that its index gives, tandem repeats too', () =>
    forAll(
      [
        textOf(
          [
            'f(a);\n',
            'f(b);\n',
            'x = [1, 1, 1];\n',
            '/* repeat-lens-ignore-start */ y /* repeat-lens-ignore-end */',
            'a ',
            '{',
            '}',
          ],
          60,
        ),
        fc.integer({ min: 1, max: 20 }),
      ],
      async (text, minLength) => {
        const file = { text, lens: LENS, minLength };
        assert.deepEqual(await reportOnFile(file), (await searchTexts([file], 'document')).report);
      },
      200,
    ));
});
