// Writing: manuscripts, manuals and subtitles.

import type { Domain } from '../domain';
import { TANDEMS } from '../finding';
import { shareHeadline, TANDEM_HEADING } from '../text/wording';
import { analyser } from './analyser';
import { evidenceOfProse } from './detect';
import { MAX_HABITS } from './tuning';
import { describeProse, type ProseDetail } from './wording';

/** Slips and pasted text are surer than phrases, but in a repository the code comes first. */
const SURE = { leads: true, yieldsToOthers: true };

export const proseDomain: Domain<ProseDetail, 'prose'> = {
  lenses: {
    prose: {
      options: ['languageId'],
      menu: [{ description: 'The visible text without markup, checked for a writer’s habits' }],
      limitMB: 64,
    },
  },
  fileNames: {
    asciidoc: '.adoc .asciidoc',
    'git-commit': 'commit_editmsg merge_msg',
    latex: '.tex .ltx .ctx',
    markdown: `.copilotmd .md .mkd .mkdn .mdwn .mdown .markdown .markdn .mdtxt .mdtext .litcoffee .ron .ronn
    .workbook `,
    mdx: '.mdx',
    org: '.org',
    quarto: '.qmd',
    restructuredtext: '.rst',
    rmd: '.rmd',
    tex: '.sty .cls .bbx .cbx',
    typst: '.typ',
  },
  detect(languageId, sample) {
    const evidence = evidenceOfProse(languageId, sample);
    return evidence && { lens: 'prose', evidence };
  },
  sections: {
    [TANDEMS]: { ...TANDEM_HEADING, ...SURE, title: 'Doubled words', underline: 'Repeat Lens: this is written twice.' },
    passages: { ...SURE, title: 'Pasted passages', icon: 'copy', order: 51, isInHeadline: true },
    overused: { ...SURE, title: 'Overused words', field: 'overusedWords', icon: 'graph', order: 52, limit: MAX_HABITS },
    echoes: { title: 'Echoes', field: 'echoes', icon: 'unmute', order: 53, limit: MAX_HABITS },
    openings: {
      title: 'Sentences that open alike',
      field: 'openings',
      icon: 'list-flat',
      order: 54,
      limit: MAX_HABITS,
    },
  },
  mainTitle: 'Phrases',
  describe: describeProse,
  findingName: 'repeated phrase',
  headline: shareHeadline,
  analyser,
};
