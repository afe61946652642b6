// For each reader, makes one call of argparse: `{ words, files, stdin }`.
import { FORMATS } from '../../src/definition/keywords.ts';
import { encodeBytes } from '../../src/text/bytes.ts';
import { argparse } from '../support/cli.ts';
import { anyCommandLine, anyOptionString, anyStatement, anyTemplate, quoted, WORLD } from './grammar.ts';
import { mutateBytes, mutateJson, mutateText } from './mutate.ts';

const SAMPLE_SPEC = `#!/bin/bash
#@ argument-parser description="Moves \\"things\\"" fromfile-prefix-chars=@ \\
#@   epilog='two
#@ lines' # a comment
#@ add-argument -v action=count global=true
#@ add-argument-group g title=Tuning
#@   add-argument -a --all type=float nargs=1..3 default=1 min=0 max=9
#@   add-mutually-exclusive-group h
#@     add-argument --mode choices=x,fast env=WORD
#@     add-argument -b action=map
#@ add-rule requires --mode=fast -a
echo between
#@ add-parser remote aliases=r help=Remotes
#@   add-parser add unknown=collect
#@     add-argument files nargs=* pattern=[a-z0-9]+
#@ add-parser push
#@   add-argument --dry-run action=boolean_optional
#@   set-defaults src=here
`;
const SAMPLE_CACHES = [
  { a: 'true', b: 2, files: ['one'], mode: null },
  {
    a: [[{ int: '99999999999999999999' }, { float: '1.50' }]],
    b: { keys: ['k'], values: ['v\n'] },
    mode: 'caf\udce9',
    files: null,
    '-argparse': { version: 1, given: ['a'], shapes: { files: 'list', src: 'map' }, prefix: 'p_' },
  },
];

const base64 = (json) => Buffer.from(JSON.stringify(json)).toString('base64');
const perhapsMutated = (random, text) => (random.oneIn(2) ? mutateText(random, text) : text);
const namesIn = (text) => text.match(/-+\w[\w-]*|push|pull|remote|add\b(?!-)/g) ?? [];

function payloadOf(statements) {
  const isHeader = ({ verb }) => verb === 'argument-parser';
  const entries = statements
    .filter((each) => !isHeader(each))
    .map(({ verb, words, keywords, command }) => ({
      verb,
      command,
      arguments: words,
      keywords: Object.fromEntries(keywords),
    }));
  return { arguments: entries, name: 'prog', keywords: Object.fromEntries(statements.find(isHeader)?.keywords ?? []) };
}

/** Most random statements are refused, so all but a few of those are dropped, to let the rest be reached. */
function anyDefinition(random) {
  const statements = [];
  let command = [];
  for (let count = 1 + random.below(10), index = 0; index < count; index++) {
    if (random.oneIn(4)) command = command.slice(0, -1);
    const next = { ...anyStatement(random, index === 0 ? 'argument-parser' : undefined), command };
    const probe = ['set-defaults', '--parser', base64(payloadOf([...statements, next])), 'probe=1'];
    if (!random.oneIn(25) && /^argparse: error/.test(argparse(probe, WORLD).stderr)) continue;
    statements.push(next);
    if (next.verb === 'add-parser') command = [...command, next.words[0]];
  }
  return statements;
}

function specOf(random, statements) {
  const lines = statements.map(({ verb, words, keywords, command }) => {
    const all = [
      ...words.map((word) => quoted(random, word)),
      ...keywords.map(([k, v]) => `${k}=${quoted(random, v)}`),
    ];
    return '  '.repeat(command.length) + [verb, ...all].join(random.pick([' ', ' ', '\t', ' \\\n ']));
  });
  const text = lines.join('\n');
  return random.oneIn(2) ? text : `#!/bin/${random.pick(['sh', 'zsh', 'bash'])}\n${text.replace(/^/gm, '#@ ')}\n`;
}

function envelopeOf(random, json) {
  const text = JSON.stringify(json);
  return random.pick([
    () => base64(json),
    () => base64(mutateJson(random, json)),
    () => base64(mutateJson(random, mutateJson(random, json))),
    () => encodeBytes(mutateText(random, text)).toString('base64'),
    () => mutateText(random, base64(json)),
  ])();
}

function callWith(random, source, text) {
  if (random.oneIn(5)) {
    return random.pick([
      ['docs', ...source, '--format', random.pick(['text', 'man', 'markdown'])],
      ['completions', random.pick(['bash', 'zsh', 'fish']), ...source],
      ['compile', ...source, '--format', random.pick(['bash', 'zsh', 'sh'])],
    ]);
  }
  const flags = random.pick([[], ['--eval', '--no-exit'], ['--eval', '--local'], ['--format', random.pick(FORMATS)]]);
  return ['parse-args', ...source, ...flags, '--', ...anyCommandLine(random, namesIn(text))];
}

function spec(random) {
  const text = perhapsMutated(random, random.oneIn(3) ? SAMPLE_SPEC : specOf(random, anyDefinition(random)));
  const bytes = random.oneIn(8) ? mutateBytes(random, encodeBytes(text)) : encodeBytes(text);
  return {
    words: callWith(random, ['--spec', random.pick(['prog', 'prog', '-'])], text),
    files: { prog: bytes },
    stdin: bytes,
  };
}

function payload(random) {
  const json = payloadOf(anyDefinition(random));
  const text = envelopeOf(random, json);
  const source = ['--parser', random.oneIn(5) ? '-' : text];
  const words = random.oneIn(6) ? ['add-argument', ...source, 'extra'] : callWith(random, source, JSON.stringify(json));
  return { words, stdin: encodeBytes(text) };
}

function anyCache(random) {
  const definition = base64(payloadOf(anyDefinition(random)));
  const { stdout } = argparse(['parse-args', '--parser', definition, '--', ...anyCommandLine(random)], WORLD);
  return /^ey\S+\n$/.test(stdout) ? JSON.parse(Buffer.from(stdout, 'base64').toString()) : SAMPLE_CACHES[1];
}

function cache(random) {
  const json = random.oneIn(4) ? anyCache(random) : random.pick(SAMPLE_CACHES);
  const text = envelopeOf(random, json);
  const dialect = random.pick(['bash', 'zsh', 'sh']);
  const mode = random.pick([[], ['--lines'], ['-0'], ['--json'], ['--given'], ['--eval', '--format', dialect]]);
  const name = random.oneIn(4) ? [] : ['--', perhapsMutated(random, random.pick(Object.keys(json)))];
  return { words: ['get', '--args', random.oneIn(5) ? '-' : text, ...mode, ...name], stdin: encodeBytes(text) };
}

function optionString(random) {
  const text = perhapsMutated(random, random.oneIn(4) ? '-in: -n:;-tries:3 -m:"a b" -q:' : anyOptionString(random));
  return { words: callWith(random, ['--options', text], text) };
}

function template(random) {
  const any = () => (random.oneIn(4) ? 'push <src>..2 -o:2 --all [pairs, 2]...' : anyTemplate(random));
  const texts = random.several(1, random.pick([1, 3]), () => (random.oneIn(3) ? mutateText(random, any()) : any()));
  const source = texts.flatMap((text) => ['--template', text]);
  return { words: callWith(random, source, texts.join(' ')) };
}

function argumentString(random) {
  const definition = random.oneIn(2) ? SAMPLE_SPEC : specOf(random, anyDefinition(random));
  const line = anyCommandLine(random, namesIn(definition)).map((word) => quoted(random, word));
  const text = perhapsMutated(random, line.join(random.pick([' ', '\t', '\n', ' \\\n'])));
  const words = ['parse-args', '--spec', 'prog', '--format', random.pick(FORMATS), '--argv-string', text];
  return { words, files: { prog: encodeBytes(definition) } };
}

export const READERS = {
  spec,
  payload,
  cache,
  'option-string': optionString,
  template,
  'argument-string': argumentString,
};
