import os from 'node:os';

export function describeMachine() {
  const processor = os.cpus()[0]?.model.trim() ?? 'Unknown processor';
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return `${processor}, ${os.availableParallelism()} cores, ${memory} GiB, ${os.type()} ${os.arch()}, Node ${process.versions.node}`;
}

export function formatTable(peerName, results) {
  const ratios = results.map(({ ours, peer }) => ours / peer);
  return [
    ['Input', 'Size', 'Repeat Lens', peerName, 'Ratio'],
    ['---', '--:', '--:', '--:', '--:'],
    ...results.map(({ name, bytes, ours, peer }, i) => [
      name,
      megabytes(bytes),
      time(ours),
      time(peer),
      ratios[i].toFixed(2),
    ]),
    ['Geometric mean', '', '', '', geometricMean(ratios).toFixed(2)],
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function megabytes(bytes) {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

function time(milliseconds) {
  return `${Math.round(milliseconds).toLocaleString('en-US')} ms`;
}

function geometricMean(values) {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}
