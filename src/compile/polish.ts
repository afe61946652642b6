// Bash reads and copies a whole function before it runs any of it, so every command and word costs time on each start.
import type { Dialect } from '../definition/model.ts';
import type { Lines } from './code.ts';

const WIDEST_MERGED_LINE = 100;
const ASSIGNMENTS = /^( *)[\w\0-]+\+?=[^;&|]*$/;

/** Only tests of helper variables, whose names cannot occur in an author's shielded text. */
function withDoubleBrackets(line: string): string {
  return line
    .replace(
      /\[ -([nz]) "((?:\$_\w+)+)" \]/g,
      (_, test: string, word: string) => `[[ ${test === 'z' ? '! ' : ''}${word} ]]`,
    )
    .replace(/\[ "(\$_\w+)" (!?= \w+) \]/g, '[[ $1 $2 ]]');
}

function withMergedAssignments(code: Lines): string[] {
  const merged: string[] = [];
  for (const line of code) {
    const [margin, last = ''] = [ASSIGNMENTS.exec(line)?.[1], merged.at(-1)];
    const fits =
      margin !== undefined && margin === ASSIGNMENTS.exec(last)?.[1] && last.length + line.length < WIDEST_MERGED_LINE;
    merged.push(fits ? `${merged.pop()} ${line.trimStart()}` : line);
  }
  return merged;
}

/** An arm that has become one short command goes on one line. */
function withShortArms(code: Lines): string[] {
  const joined = code
    .join('\n')
    .replace(/^( *\S[^\n]*\))\n *([^\n#]{1,70})\n *;;$/gm, (whole, pattern: string, body: string) =>
      ASSIGNMENTS.test(body) && !ASSIGNMENTS.test(pattern) && !/ [|&]{2} |\(/.test(pattern)
        ? `${pattern} ${body} ;;`
        : whole,
    );
  return joined.split('\n');
}

export function polish(code: Lines, dialect: Dialect): string[] {
  const compact = withShortArms(withMergedAssignments(code));
  return compact.map((line) =>
    (dialect === 'sh' ? line : withDoubleBrackets(line)).replace(/^(?: {2})+/, (margin) =>
      '\t'.repeat(margin.length / 2),
    ),
  );
}
