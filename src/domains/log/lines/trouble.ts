// What a message's words say about its outcome, where no level does. The words are English, with a few Chinese and
// Japanese ones.

import { anyOf } from './any-of';

/** A test that has passed, was skipped or has begun. One group of the match is its name, which may hold any word. */
export const GOOD_TEST = anyOf(
  'd',
  /^\s*(?:[✓✔√○↓]|PASS:?|PASSED|Passed|Skipped|SKIP(?:PED)?:?|ok(?: \d+(?: -)?)?|--- (?:PASS|SKIP):|=== (?:RUN|PAUSE|CONT|NAME)|\[ *(?:OK|RUN) *\])\s+(\S.*)/,
  /^\s*(?:test )?(\S.{0,300}?) (?:\.\.\. ?(?:ok|ignored|skipped)\b|PASSED\b|SKIPPED\b|XFAIL\b)/,
);
export const FAILED_TEST = anyOf(
  '',
  /^\s*(?:[✕✗✖✘×●❌] (?!Console|\d+ problem)|FAIL(?:ED)?\b:? +\S|--- FAIL\b|not ok\b|\[ *FAIL(?:ED)? *\]|Failed (?!to\b)(?:[\w.]+\.\w|\S+ \[[<\d])|\d+\) (?:Failure|Error):|Failure:$)/,
  /(?:::| > |\.\.\. ?).*\bFAIL(?:ED)?\b|<<< (?:FAILURE|ERROR)|\[FAIL\]$/,
);
/** The end of a process, or of a link step, in the words of the system. */
export const CRASH = anyOf(
  '',
  /\b(?:Segmentation fault|core dumped|Bus error|Illegal instruction|[Oo]ut of memory|OOMKilled|panicked at|[Kk]ernel panic|[Aa]ssertion\b.*\bfailed|undefined (?:reference|symbol)|[Cc]ommand not found|No space left)\b/,
  /^\s*(?:Killed|Aborted|Terminated)$|^E {3}\s*\S|: not found$/,
);
const FAILURE = anyOf(
  'i',
  /\b(?:errors?|fail(?:s|ed|ure|ures|ing)?|fatal|exception|cannot|can't|could ?n[o']t|unable to|denied|refused|timed out|unhealthy|crashed|unreachable|corrupt(?:ed)?|no such file|traceback)\b/,
  /失败|失敗|错误|錯誤|异常|異常|エラー|例外/,
);
/** Mentions of failure that report none: counts of zero, flags, file names, settings and probes. */
const HARMLESS = anyOf(
  'gi',
  /\b(?:0|no|zero|without|ignor(?:e|ing)|on|if) (?:\w+ )?(?:errors?|fail\w*|exceptions?)\b|\b(?:error|fail|exception)\w*(?:\(s\))?"? ?[:=] *"?(?:0\b|none|null|<?nil|false|true|$)/,
  /(?<!\S)[^\s/\\]{0,100}[/\\]\S*|\b\w+(?:[-.]\w+)+|(?<!\w)-+\w+|\b(?:error|exception|failure) (?:handl|log|page|report|track|recover)\w*/,
  /(?<=[\w(,=] ?)(?<!(?:err|error|reason|cause)[=:] ?)"[^"]*"|`[^`]*(?:`|$)/,
  /^\s*(?:\++ |\$ |\[command\]|checking |-- (?:Performing|Looking|Check)|(?:Compiling|Downloaded|Downloading|Checking) ).*/,
);
/** What a tool says once something else has failed: an exit status or a count. */
const CONSEQUENCE = anyOf(
  'i',
  /\bexit(?:ed)?(?: with)?(?: (?:non-zero|exit|error))* (?:code|status|value)\b|\bnon-zero (?:exit|code|status)|\breturned:? \d|\bbad exit\b/,
  /\*\*\* .*\bError \d|\b(?:build|compilation|tests?|test run|job|task|command|process|step|script|subcommand|execution|pipeline|container)(?: \S+)? (?:has |have )?(?:failed|failure|stopped|aborted|terminated)\b(?! to\b)/,
  /^\W*(?:failure|failed|error)s?\W*$|\b(?:finished|result|status): *fail|\b\d+ (?:\w+ )?(?:errors?|failed|failures?|failing)\b|\b(?:errors|failed|failures): +[1-9]/,
  /\b(?:could not compile|aborting due to|due to (?:\d+ )?previous|previous errors?|build errors|failing tests|test failures|waiting for unfinished)\b/,
);
const ADVICE =
  /^.{0,30}?\b(?:re-?run\b|run with\b|for more (?:info|detail|help)|(?:see|please read|refer to) (?:the |above|only |\S+ for)|(?:complete|full) (?:log|stack ?trace)\b|explanations?\b)|^\W*\[Help \d\]/i;
/** In characters. A mention of failure that comes later in a message is not what the message is about. */
const FAILURE_REACH = 120;
/** The failure of a whole package or target, which looks like that of one test. */
const TEST_SUMMARY = /^\s*(?:FAIL\s+\S+\s+(?:[\d.]+s|\[.*\])$|FAILED: \S+ ?$|FAILED \(|> Task )/;
/** Within a word, such as `ConnectionRefused` or `READ_TIMEOUT`. */
const TELLING_PART =
  /error|exception|fail|fatal|panic|denied|refused|timeout|timedout|unhealthy|unavailable|unauthori|forbidden|invalid|notfound|not_found|crash|oomkill|backoff|exceeded|unreachable/i;
const ERROR_CODE = /^(?:E[A-Z]{3,}|SIG[A-Z]{3,}|(?:ERR?|EAI)_[A-Z_]+)$/;

export function tellsOfFailure(message: string): boolean {
  if (!FAILURE.test(message) || GOOD_TEST.test(message) || ADVICE.test(message)) return false;
  return FAILURE.test(message.replace(HARMLESS, ' ').slice(0, FAILURE_REACH));
}

/** Weaker than `tellsOfFailure`: it counts only just before a job has failed. */
export function isComplaint(message: string): boolean {
  return /\b(?:not|no|missing|invalid|unknown|unsupported|unexpected|must|would)\b|n't\b/i.test(message);
}

export function isConsequence(message: string, isAboutTest: boolean): boolean {
  return isAboutTest ? TEST_SUMMARY.test(message) : CONSEQUENCE.test(message) || ADVICE.test(message);
}

/** Whether a word says what went wrong, and so is never a value. */
export function namesTrouble(word: string): boolean {
  return ERROR_CODE.test(word) || TELLING_PART.test(word);
}
