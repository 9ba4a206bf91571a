// Arguments: a file, and a lens's options as JSON. Asks the worker all that the editor can, and prints what it listed.

import { readFileSync } from 'node:fs';
import { connect } from '../../../src/threads/channel';
import { startNodeThread } from '../../../src/threads/node-thread';

const ID = 1;
const QUERY = { order: 'saving', ignored: [] };
const SCREEN = { visible: [{ start: 0, end: 5000 }], near: { start: 0, end: 9000 }, cursor: 0 };

async function main(file, lens) {
  const text = readFileSync(file, 'utf16le');
  const thread = startNodeThread('./dist/worker.js');
  const service = connect(thread);
  thread.onDeath((cause) => service.$close(new Error(cause)));

  await service.open(ID, text);
  await service.prepareReport(ID, { uri: 'file:///input', name: 'input', lens, similarity: 1 });
  const { repeats, tandems } = await service.reportSummary(ID, QUERY);
  for (const section of ['repeats', 'tandems']) await service.reportFindings(ID, section, QUERY, 100);
  await service.documentMap(ID, QUERY, { columns: 1000 });
  await service.tableSummary(ID, lens);
  await service.tableRows(ID, lens, 0, 200);
  await service.repeatAt(ID, lens, text.length >> 1);

  const highlights = [
    { kind: 'longest', lens, overlap: true },
    { kind: 'longest', lens, overlap: false },
    { kind: 'pattern', lens, pattern: text.slice(0, 30) },
    { kind: 'selection', lens, span: { start: 0, end: text.length >> 1 } },
  ];
  for (const source of highlights) await service.highlight(ID, source, [SCREEN]);
  await service.edit(ID, [{ offset: 0, length: 0, text: 'x' }]);
  for (const source of highlights) await service.highlight(ID, source, [SCREEN]);

  thread.terminate();
  console.log(JSON.stringify({ repeats, tandems }));
}

main(process.argv[2], JSON.parse(process.argv[3]));
