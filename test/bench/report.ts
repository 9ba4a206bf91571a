import os from 'node:os';

export function describeMachine() {
  const processor = os.cpus()[0]?.model.trim() ?? 'Unknown processor';
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return `${processor}, ${os.availableParallelism()} cores, ${memory} GiB, ${os.type()} ${os.arch()}, Node ${process.versions.node}`;
}

/** A column that no row has a value for is left out. */
export function formatTable({ peer: peerName, averaged }, results) {
  const ratioOf = ({ ours, peer }) => ours.milliseconds / peer.milliseconds;
  const columns = [
    { title: 'Input', rule: '---', cell: ({ name }) => name, mean: () => 'Geometric mean' },
    { title: 'Size', cell: ({ bytes }) => `${(bytes / 1e6).toFixed(1)} MB` },
    { title: 'Runs', cell: ({ runs }) => runs },
    { title: 'Repeat Lens', cell: ({ ours }) => time(ours.milliseconds) },
    { title: peerName, cell: ({ peer }) => peer && time(peer.milliseconds) },
    {
      title: 'Ratio',
      cell: (result) => result.peer && ratio(ratioOf(result)),
      mean: () => ratio(geometricMean(results.map(ratioOf))),
    },
    { title: 'Our peak', cell: ({ ours }) => memory(ours.peakBytes) },
    { title: "The peer's peak", cell: ({ peer }) => memory(peer?.peakBytes) },
    { title: 'Result', rule: '---', cell: ({ remark }) => remark },
  ].filter(({ cell }) => results.some(cell));

  const line = (textOf) => `| ${columns.map(textOf).join(' | ')} |`;
  return [
    line(({ title }) => title),
    line(({ rule }) => rule ?? '--:'),
    ...results.map((result) => line(({ cell }) => cell(result))),
    ...(averaged ? [line(({ mean }) => mean?.())] : []),
  ].join('\n');
}

function time(milliseconds) {
  if (milliseconds < 1) return `${(milliseconds * 1000).toFixed(1)} µs`;
  return `${milliseconds.toLocaleString('en-US', { maximumFractionDigits: milliseconds < 10 ? 1 : 0 })} ms`;
}

function ratio(value) {
  return value < 0.1 ? `1/${Math.round(1 / value).toLocaleString('en-US')}` : value.toFixed(2);
}

function memory(bytes) {
  return bytes && `${Math.round(bytes / 1e6)} MB`;
}

function geometricMean(values) {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}
