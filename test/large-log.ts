/** A log just above VS Code's 50 MB, with the counts of its two common messages and the line of its only rare one. */
export function largeLog() {
  const lines = [];
  for (let i = 0; i < 54_000; i++) {
    const time = new Date(1.7e12 + 1000 * i).toISOString();
    const token = (Math.imul(i, 0x9e3779b1) >>> 0).toString(16).repeat(140).slice(0, 960);
    lines.push(`${time} ${i % 3 ? 'INFO served request' : 'WARN slow query'} ${i} with token 0${token}`);
  }
  lines.splice(50_000, 0, '2023-11-15T12:06:40.000Z ERROR the disk is on fire');
  return { text: `${lines.join('\n')}\n`, counts: [36_000, 18_000], rareLine: 50_001 };
}
