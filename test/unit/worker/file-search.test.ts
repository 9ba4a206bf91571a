import assert from 'node:assert/strict';
import { FILES_REPORT } from '../../../src/worker/protocol';
import { serviceWith } from './sample-service';

describe('a closed file with mixed line endings', () => {
  for (const [when, content, inEditor] of [
    ['most are LF', 'fox\r\na\nb\nfox', 'fox\na\nb\nfox'],
    ['half are LF', 'fox\r\na\nfox', 'fox\na\nfox'],
    ['most are CRLF', 'fox\r\na\r\nb\nfox', 'fox\r\na\r\nb\r\nfox'],
  ]) {
    it(`has the offsets that it will have in the editor, when ${when}`, async () => {
      const service = serviceWith([]);
      const ticket = service.beginSearch();
      service.addToSearch(ticket, [{ uri: 'file:///a', name: 'a', lens: { lens: 'words' }, minLength: 1, content }]);
      await service.runSearch(ticket, 'search');
      const [{ spans }] = service.reportRepeats(FILES_REPORT, { order: 'saving', ignored: [] }, 1);
      assert.deepEqual(
        spans.map(({ start }) => start),
        [0, inEditor.lastIndexOf('fox')],
      );
    });
  }
});
