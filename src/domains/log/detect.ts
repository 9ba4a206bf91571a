// Whether a text without a telling name is a log.

import { lineOf, signOf } from './lines/line';
import { Role } from './lines/roles';
import { GOOD_TEST } from './lines/trouble';
import { ENTRY_SHARE, SHORT_SAMPLE, TOOL_OUTPUT } from './tuning';

const JSON_TIME = /"(?:@?t(?:s|ime|imestamp)?|date|datetime|time_\w+|asctime)"\s*:/i;
const JSON_MESSAGE = /"(?:@?m(?:sg|essage)?|@mt|level|lvl|severity|levelname|log|log\.level|request|status)"\s*:/i;
/** The first line of a W3C log, of Windows events as a table or a list, and of the output of some tools. */
const SIGNATURE =
  /^\ufeff?(?:#Software: |#Version: [\d.]+\s+#|"?(?:Level|Keywords|Type)"?[,\t]"?Date\b.*\bEvent|Event\[0\]|Log Name: +\S+\s+Source: |=+ test session starts =|Started by (?:user|timer|upstream|an SCM)|-+ beginning of |TAP version \d|Running with gitlab-runner)/;
/** What compilers, build tools and shells print. */
const TOOL_LINE =
  /^\s*(?:\S+?(?::\d+){1,2}: |\S+\(\d+(?:,\d+)?\): |\[ *\d+(?:%|\/\d+)\] |\[Pipeline\] |\++ [a-z]+ -|> Task :|g?make(?:\[\d+\])?: |checking .*\.\.\. |-- (?:Check|Detect|Look|Found|Perform|The \w+ compiler)|(?:Compiling|Downloaded|Downloading|Collecting|Installing) \S+ ?(?:v?\d|\(|$)|Step \d+\/\d+ : |#\d+ (?:\[|DONE|CACHED)|\S*(?:gcc|g\+\+|clang\+*|cc|c\+\+|javac|libtool:) .*-\w)/;

export function hasLogSignature(sample: string): boolean {
  return SIGNATURE.test(sample);
}

/** Whether most unindented lines have a header, or many lines are what tools print. */
export function looksLikeLog(sample: string): boolean {
  const texts = sample.split(/[\r\n]+/);
  let [atMargin, entries, fromTools, all] = [0, 0, 0, 0];
  for (const text of texts) {
    const line = lineOf(text);
    const { role, header, body, level } = line;
    if (role === Role.blank || role === Role.marks) continue;
    all++;
    const isDiagnostic =
      !!level && header.end === 0 && /\d\W+(?:fatal )?(?:error|warning)\b|^(?:error|warning)\[/.test(body);
    const isTest = (GOOD_TEST.test(body) && !/^\s*(?:Passed|Skipped|ok) [a-z]+ /.test(body)) || signOf(line) === 'test';
    if (
      isDiagnostic ||
      isTest ||
      role === Role.frame ||
      role === Role.note ||
      role === Role.field ||
      TOOL_LINE.test(body)
    )
      fromTools++;
    if (role !== Role.plain || /^\s/.test(text)) continue;
    atMargin++;
    // Times that are joined by an arrow are a subtitle's.
    if (text.includes(' --> ')) continue;
    const json = text.startsWith('{"');
    if (
      json
        ? (JSON_TIME.test(text) && JSON_MESSAGE.test(text)) || level
        : line.hasStamp || header.hasTime || header.end > 0
    )
      entries++;
  }
  const minLines = sample.length < SHORT_SAMPLE.characters ? SHORT_SAMPLE.minLines : 1;
  return (
    (atMargin >= minLines && entries > ENTRY_SHARE * atMargin) ||
    (fromTools >= TOOL_OUTPUT.lines && fromTools > TOOL_OUTPUT.share * all)
  );
}
