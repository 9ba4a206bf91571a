#!/usr/bin/env node
// The `repeat-lens` command.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { CommanderError } from 'commander';
import { analysisJobs } from '../reports/analysis-pool';
import { connect } from '../threads/channel';
import { portToParent } from '../threads/node-thread';
import { messageOf } from '../workspace/workspace';
import { createProgram } from './program';
import { run } from './run';
import { Terminal } from './terminal';

const BAD_INPUT = 2;

interface Manifest {
  version: string;
  contributes: { configuration: { properties: Record<string, { default: unknown }> } };
}

async function main(): Promise<void> {
  const manifest = JSON.parse(readFileSync(path.join(__dirname, '..', 'package.json'), 'utf8')) as Manifest;
  const { properties } = manifest.contributes.configuration;
  const defaults = Object.fromEntries(Object.entries(properties).map(([key, setting]) => [key, setting.default]));
  const terminal = new Terminal();
  try {
    await createProgram(manifest.version, (request) => run(request, defaults, terminal)).parseAsync();
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return;
    terminal.warn(error instanceof CommanderError ? asSentence(error.message) : messageOf(error));
    process.exitCode = BAD_INPUT;
  }
}

function asSentence(message: string): string {
  const text = message
    .replace(/^error: /, '')
    .replace(/ is invalid\. (\w)/, (_, first: string) => ` is invalid: ${first.toLowerCase()}`)
    .replaceAll('\n', ' ');
  return text[0].toUpperCase() + text.slice(1) + (/[.)]$/.test(text) ? '' : '.');
}

// The command starts itself again in other threads, to analyse files.
if (isMainThread) void main();
else connect(portToParent(), analysisJobs);
