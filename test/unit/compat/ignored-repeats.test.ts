import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { IgnoredRepeatMigration } from '../../../src/compat/ignored-repeats';
import { IgnoredRepeats } from '../../../src/editor/repeats/ignored-repeats';
import { serviceWith } from '../worker/sample-service';

const fixture = (name) => readFileSync(`test/fixtures/0.1.0/${name}`, 'utf8');
const ID = 1;

const READINGS = {
  'orders.ts': [{ lens: { lens: 'code', languageId: 'typescript' } }, 1],
  'plasmid.fa': [{ lens: { lens: 'dna', bothStrands: true }, legacyLens: { lens: 'dna' } }, 1],
  'prose.txt': [{ lens: { lens: 'prose' }, legacyLens: { lens: 'words' } }, 3],
  'server.log': [{ lens: { lens: 'log' }, legacyLens: { lens: 'lines', mask: true } }, 1],
};

function storedByFirstRelease() {
  const state = new Map(Object.entries(JSON.parse(fixture('workspace-state.json'))));
  return new IgnoredRepeats({ get: (key) => state.get(key), update: (key, value) => state.set(key, value) }, () => {});
}

describe('the repeats that 0.1.0 ignored', () => {
  for (const [name, [reading, count]] of Object.entries(READINGS)) {
    it(`in ${name} are migrated by one second search, and are then hidden without it`, async () => {
      const ignored = storedByFirstRelease();
      const labels = () => ignored.all.map(({ fingerprint, label }) => `${fingerprint} ${label}`).sort();
      const before = labels();
      const request = { uri: name, name, ...reading };
      const service = serviceWith(['', fixture(`documents/${name}`)]);
      const migration = new IgnoredRepeatMigration(ignored);
      let searches = 0;
      for (let rebuild = 0; rebuild < 3; rebuild++) {
        await service.prepareReport(ID, request);
        await migration.run(
          name,
          (fingerprints) => (searches++, service.migrateIgnored(fingerprints, { id: ID, request })),
        );
        service.edit(ID, [{ offset: 0, length: 0, text: '\n' }]);
      }
      assert.equal(searches, 1);
      assert.equal(ignored.all.filter(({ copies }) => copies).length, count);
      assert.deepEqual(labels(), before);

      const later = serviceWith(['', fixture(`documents/${name}`)]);
      await later.prepareReport(ID, request);
      const query = { order: 'saving', ignored: ignored.all };
      assert.equal(later.reportSummary(ID, query).ignored, count);
      const legacy = (stored) => later.legacyRepeats(ID, request, { ...query, ignored: stored }, Infinity);
      assert.deepEqual(await legacy(ignored.all), await legacy(storedByFirstRelease().all));
    });
  }

  it('are looked for again if the search was interrupted', async () => {
    const ignored = storedByFirstRelease();
    const migration = new IgnoredRepeatMigration(ignored);
    await assert.rejects(migration.run('a', () => Promise.reject(new Error('Cancelled'))));
    await migration.run('a', async ([fingerprint]) => [{ fingerprint, copies: [7] }]);
    assert.deepEqual(
      ignored.all.flatMap(({ copies }) => copies ?? []),
      [7],
    );
  });
});
