import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundleModule } from '../../scripts/lib/bundle.mjs';
import { findOnPath } from '../../scripts/lib/programs.mjs';
import { PROGRAM } from '../command';
import { Missing } from './missing';
import { saved } from './saved';

/** Runs a program from start to exit. Its answer is what it prints, and its peak is that of its resident memory. */
export function wholeProcess(program, args, cwd) {
  const time = findOnPath('gtime', 'time');
  if (!time) throw new Missing('GNU time', 'apt-get install time');
  const peakFile = saved('peak', '');
  const started = performance.now();
  const answer = execFileSync(time, ['-f', '%M', '-o', peakFile, program, ...args], {
    cwd,
    // With this variable, Node reads a file of certificates at every start, though nothing here uses the network.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const milliseconds = performance.now() - started;
  return { milliseconds, answer, peakBytes: 1024 * Number(readFileSync(peakFile, 'utf8')) };
}

/** The side that runs a file of `programs/` in a new Node process. Its answer is the JSON that it prints. */
export async function ourProgram(name, args, nodeOptions = []) {
  const bundle = await bundleModule(fileURLToPath(new URL(`programs/${name}.ts`, import.meta.url)));
  return () => {
    const run = wholeProcess(process.execPath, [...nodeOptions, bundle, ...args]);
    return { ...run, answer: JSON.parse(run.answer) };
  };
}

/** The side that runs the built command on a folder. Its answer is the JSON report. */
export function ourCommand(folder, args) {
  return () => {
    const run = wholeProcess(process.execPath, [PROGRAM, ...args, '--format', 'json'], folder);
    return { ...run, answer: JSON.parse(run.answer) };
  };
}
