// The commands and their flags, with the text of `--help`.

import { Command, InvalidArgumentError, Option } from 'commander';
import { type Level, LEVELS } from '../domains/finding';
import { type Format, FORMAT_NAMES } from '../reports/formats/registry';
import type { Globs } from '../workspace/exclusions';
import { type Choice, LENS_CHOICES } from '../workspace/settings';

export interface Flags extends Choice, Globs {
  mismatches?: number;
  language?: string;
  format?: Format | 'text';
  output?: string;
  limit?: number;
  level?: Level;
  details?: boolean;
  showLeftOut?: boolean;
  showSkipped?: boolean;
  since?: string;
  threshold?: number;
  baseline?: string;
  updateBaseline?: boolean;
}

export type Request = { paths: string[]; flags: Flags } & (
  { command: 'list' | 'longest' | 'compare' } | { command: 'find'; pattern: string }
);

const EXAMPLES = `
Examples:
  repeat-lens                                  list the repeats in the current folder
  repeat-lens src --exclude '*.test.ts'        find duplicate code, outside the tests
  repeat-lens src --renamed                    also find copy-paste with renamed variables
  journalctl -b | repeat-lens -                list the log patterns in standard input
  repeat-lens find GAATTC plasmid.fa           list every occurrence
  repeat-lens find 'to be or not to be' play.txt --similarity 0.8
                                               fuzzy search
  repeat-lens compare draft.md final.md        list what two files share
  repeat-lens compare - src < snippet.ts       see whether some code exists already
  repeat-lens --since origin/main              fail on a duplicate that this branch adds
  repeat-lens --format sarif -o repeats.sarif  write a report for GitHub code scanning
  repeat-lens --baseline repeats.json --update-baseline
                                               accept today's duplicates
  repeat-lens --baseline repeats.json          fail on any new duplicate

Settings come from the project's .vscode/settings.json, and flags override them.
The exit status is 0 when it ran, 1 when --threshold, --baseline or --since fails, and 2 for bad
input, or when one of those was given and no file was read.`;

/** The program throws a `CommanderError` instead of exiting, and leaves the printing of errors to its caller. */
export function createProgram(version: string, run: (request: Request) => Promise<void>): Command {
  const program = new Command('repeat-lens')
    .description('Finds what repeats in files: duplicate code (copy-paste), log patterns, phrases and DNA repeats.')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .configureHelp({ showGlobalOptions: true })
    .addHelpText('after', EXAMPLES)
    .argument('[paths...]', 'files and folders, or - for standard input (default: .)');
  for (const option of options()) program.addOption(option);

  const flags = (): Flags => program.opts<Flags>();
  program.action((paths: string[]) => run({ command: 'list', paths, flags: flags() }));
  program
    .command('find <pattern> [paths...]')
    .description('list every occurrence of a text, by exact or fuzzy search')
    .action((pattern: string, paths: string[]) => run({ command: 'find', pattern, paths, flags: flags() }));
  program
    .command('longest [paths...]')
    .description('show the longest repeat')
    .action((paths: string[]) => run({ command: 'longest', paths, flags: flags() }));
  program
    .command('compare <a> <b>')
    .description('list what two files or folders share; one may be - for standard input')
    .action((a: string, b: string) => run({ command: 'compare', paths: [a, b], flags: flags() }));
  return program;
}

function options(): Option[] {
  const collect = (glob: string, earlier: string[] = []): string[] => [...earlier, glob];
  return [
    new Option('--lens <name>', 'what counts as the same text').choices(LENS_CHOICES),
    new Option('--language <id>', "the language of every file, by VS Code's name for it, such as python"),
    new Option('--min-length <n>', "the shortest repeat, in the lens's unit").argParser(wholeNumber(1)),
    new Option(
      '--similarity <share>',
      'minimum similarity of copies, above 0 and up to 1; makes find a fuzzy search',
    ).argParser(share),
    new Option('--mismatches <n>', 'find: fuzzy search with up to this many substitutions')
      .argParser(wholeNumber(0))
      .conflicts('similarity'),
    new Option('--renamed', 'code: also find clones whose names differ'),
    new Option('--no-renamed').hideHelp(),
    new Option('--mask', 'lines: numbers and ids count as equal'),
    new Option('--no-mask').hideHelp(),
    new Option('--both-strands', 'dna: count reverse complements, as by default'),
    new Option('--no-both-strands', 'dna: read one strand only'),
    new Option('--circular', 'dna: a match may cross the origin of a record'),
    new Option('--include <glob>', 'read only the files that match; may be repeated').argParser(collect),
    new Option('--exclude <glob>', 'leave out the files that match; may be repeated').argParser(collect),
    new Option('-f, --format <name>', 'by default, from the file extension of --output, or else text').choices([
      'text',
      ...FORMAT_NAMES,
    ]),
    new Option('-o, --output <file>', 'write to a file, and not to standard output'),
    new Option('--limit <n>', 'show this many findings (default: the top in text, and otherwise all)').argParser(
      wholeNumber(0),
    ),
    new Option('--level <name>', 'log: list only the messages of this level or a more severe one').choices(LEVELS),
    new Option('--details', "log, in text: also give each message's times, values and places"),
    new Option('--show-left-out', 'text: also list the duplicate code that is not worth merging'),
    new Option('--show-skipped', 'name each file that was not read, with the reason'),
    new Option(
      '--since <ref>',
      'list only what has a new copy since the merge base of this git ref and HEAD, and fail on it',
    ).conflicts('baseline'),
    new Option('--threshold <percent>', 'fail if more than this share of the text is repeated').argParser(percent),
    new Option('--baseline <file>', 'fail on a repeat or a copy that is not in this baseline file'),
    new Option('--update-baseline', 'write the file that --baseline names'),
  ];
}

function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number of at least ${least}.`);
  };
}

function percent(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new InvalidArgumentError('It must be a number from 0 to 100.');
}

function share(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0 and up to 1, such as 0.9.');
}
