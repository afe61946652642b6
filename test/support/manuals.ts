// Definitions whose text is full of what roff and Markdown take for markup.
import fc from 'fast-check';
import { argparse } from './cli.ts';

export function docsOf(spec, format, world = {}) {
  const env = { SOURCE_DATE_EPOCH: '1700000000', ...world.env };
  const files = { ...world.files, prog: spec };
  return argparse(['docs', '--spec', 'prog', '--format', format], { ...world, env, files });
}

const PIECES = [
  ...`. .SH .so .. ' '' " \\ \\\\ \\fB \\" \\& \\n \\(aq \\* \\c - -- --- + = === ^ ~ ~~ ~~~ | |-| <b> </b> <!-- <a@b.c>
    > & &amp; &#35; \` \`\` \`\`\` # ## * ** _ __ a_b [ ] [x] [a](b) ![a](b) [a]: 1. 2) $ $$ : ! ? ( ) { } ,
    https://example.com/~a_ www.example.com/* word é e\u0301 日本語、漢字。 😀 👩‍💻 — ß`.split(/\s+/),
  ...[' ', ' ', ' ', ' ', '  ', '    ', '\n', '\n', '\n\n', '\n  ', '\t'],
  'some long words that go on '.repeat(4),
  'x'.repeat(90),
];

const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 10, size: 'max' }).map((pieces) => pieces.join(''));
const word = text.map((each) => each.slice(0, 20).toWellFormed()).filter((each) => /\S/.test(each));

const quoted = (value) => `'${value.replaceAll("'", `'\\''`)}'`;

function awkwardCase([formatter, texts, [name, metavar, title, command]]) {
  const [description, epilog, help, initial, about, summary, details, usage, inner, version] = texts;
  const style = formatter && `formatter=${formatter}`;
  const spec = `
argument-parser name=${quoted(name)} description=${quoted(description)} epilog=${quoted(epilog)} ${style}
add-argument --version action=version version=${quoted(version)}
add-argument --one metavar=${quoted(metavar)} help=${quoted(help)} env=ONE
add-argument-group g title=${quoted(title)} description=${quoted(about)}
  add-argument --two default=${quoted(initial)}
add-argument-group untitled
  add-argument --three
add-parser ${quoted(`c${command.replaceAll('=', '')}`)} help=${quoted(summary)} description=${quoted(details)} usage=${quoted(usage)} ${style}
  add-argument item help=${quoted(inner)}
`;
  const shown = [name, metavar, description, epilog, help, initial, about, summary, details, usage, inner];
  return { spec, title, shown: [...shown, command.replaceAll('=', '')] };
}

/** Each has a `spec`, the texts that its manual must have `shown`, and a `title`, whose letter case may change. */
export function awkwardCases(count) {
  const parts = fc.tuple(
    fc.constantFrom('', 'raw-description', 'raw-text'),
    fc.array(text, { minLength: 10, maxLength: 10 }),
    fc.array(word, { minLength: 4, maxLength: 4 }),
  );
  return fc.sample(parts.map(awkwardCase), { seed: 20_240_607, numRuns: count });
}

/** Lines may be filled and indented, so text is compared without its white space. */
export function squeezed(value) {
  return value.replace(/\s+/g, '');
}
