// Calls with large input, as `{ words, files, stdin }`. Tests check their results, and `npm run limits` their cost.
const MIB = 1024 * 1024;
const READS_FILES = 'argument-parser fromfile-prefix-chars=@\n';
const PATHS = `${READS_FILES}add-argument paths nargs=*\n`;

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const lines = (count, make) => `${range(count, make).join('\n')}\n`;
const base64 = (text) => Buffer.from(text).toString('base64');
const parse = (spec, line = [], files = {}, format = 'bash') => ({
  words: ['parse-args', '--spec', 'spec', '--format', format, '--', ...line],
  files: { ...files, spec },
});
const parseFile = (spec, content, format) => parse(spec, ['@list'], { list: content }, format);
const parsePayload = (json) => ({ words: ['parse-args', '--parser', '-', '--eval'], stdin: base64(json) });
const get = (json, ...words) => ({ words: ['get', '--args', '-', ...words], stdin: base64(json) });
const options = (count, more = '') => lines(count, (n) => `add-argument --option-${n}-x ${more}`);
const subcommands = (count) => lines(count, (n) => `add-parser c${n} help=Help\n  add-argument --o${n}`);
const nested = (depth) => lines(depth, (n) => `${' '.repeat(n)}add-parser c`);
const chain = (depth, link, last) =>
  Object.fromEntries(range(depth, (n) => [`f${n}`, n + 1 < depth ? link(n + 1) : last]));
const parents = (depth) =>
  parse(
    'argument-parser parents=f0',
    [],
    chain(depth, (n) => `argument-parser add-help=false parents=f${n}`, 'add-argument -x'),
  );
const fileChain = (depth) =>
  parse(
    PATHS,
    ['@f0'],
    chain(depth, (n) => `@f${n}`, 'word'),
  );

/** Each has the words that its refusal must hold, and its call. */
export const PAST_A_LIMIT = {
  'a script of 17 MiB': ['limit of 16 MiB', () => parse('#'.repeat(17 * MIB))],
  'a spec of 3 MiB': ['limited to 2 MiB', () => parse('# x\n'.repeat(0.75 * MIB))],
  'a script with 15 MiB of #@ lines': ['limited to 2 MiB', () => parse('#@\n\n'.repeat(3.75 * MIB))],
  'a spec of 15 MiB in Latin-1 with CRLF': [
    'limited to 2 MiB',
    () => parse(Buffer.alloc(15 * MIB, '\xe9\r\n', 'latin1')),
  ],
  '10,001 statements': ['limited to 10000 statements', () => parse(options(10_001))],
  '10,001 statements in a payload': [
    'limited to 10000 statements',
    () => parsePayload(`{"arguments":[${range(10_001, (n) => `{"arguments":["p${n}"]}`)}]}`),
  ],
  '10,001 names in an option string': [
    'limited to 10000 statements',
    () => ({ words: ['parse-args', '--options', `;${range(10_001, (n) => `-o${n}:`).join(' ')}`] }),
  ],
  '10,001 names in a template': [
    'limited to 10000 statements',
    () => ({ words: ['parse-args', '--template', range(10_001, (n) => `-o${n}`).join(' ')] }),
  ],
  'parents that double 30 times': [
    'limited to',
    () =>
      parse(
        'argument-parser parents=f0',
        [],
        chain(30, (n) => `argument-parser conflict-handler=resolve parents=f${n},f${n}`, 'add-argument -x'),
      ),
  ],
  'a payload of 3 MiB': ['limit of 2 MiB', () => parsePayload(' '.repeat(2.25 * MIB))],
  'a payload of brackets': ['nests too deep', () => parsePayload('['.repeat(MIB))],
  'a catalogue of 3 MiB': [
    'limit of 2 MiB',
    () => parse('argument-parser messages=big', [], { big: ' '.repeat(3 * MIB) }),
  ],
  'a cache of 33 MiB': ['limit of 32 MiB', () => get(' '.repeat(24.75 * MIB), 'x')],
  'a cache of 7 million lists': ['limited to 1500000 values', () => get(`{"x":[${'[],'.repeat(7e6)}[]]}`, 'x')],
  'a cache of 11 million numbers': ['limited to 1500000 values', () => get(`{"x":[${'1,'.repeat(11e6)}1]}`, 'x')],
  '33 levels of subcommands': ['limited to 32 levels', () => parse(nested(33))],
  '33 levels of parents': ['limited to 32 levels', () => parents(33)],
  '33 levels of @files': ['32', () => fileChain(33)],
  'nargs=10001': ['10000', () => parse('add-argument x nargs=10001')],
  'a template count of 10,001': ['limited to 10000', () => ({ words: ['parse-args', '--template', '<x>..10001'] })],
  'a pattern with nested counts': ['over 100000', () => parse('add-argument x pattern=((a{255}){255}){255}')],
  '3,000 global options in 3,000 subcommands': [
    'limited to 100000',
    () => parse(options(3000, 'global=true') + subcommands(3000)),
  ],
  'an @file of 17 MiB': ['16 MiB', () => parseFile(PATHS, 'x'.repeat(17 * MIB))],
  'an @file of 8 million lines': ['500000 lines', () => parseFile(PATHS, '\r\n'.repeat(8e6))],
  '@files that double 30 times': [
    '10000 files',
    () =>
      parse(
        PATHS,
        ['@f0'],
        chain(30, (n) => `@f${n}\n@f${n}`, 'x'),
      ),
  ],
};

/** Each has its full size, which is at or near a limit, and its call for a size. */
export const GROWING = {
  'options, all typed': [
    9_990,
    (n) =>
      parse(
        options(n),
        range(n, (i) => `--option-${i}-x=v`),
      ),
  ],
  'options, all abbreviated': [
    9_990,
    (n) =>
      parse(
        options(n),
        range(n, (i) => `--option-${i}-=v`),
      ),
  ],
  'options, in help': [9_990, (n) => parse(options(n, 'help="Some words of help"'), ['-h'])],
  'options with one dest': [
    9_990,
    (n) =>
      parse(
        options(n, 'dest=d action=append'),
        range(n, (i) => `--option-${i}-x=v`),
      ),
  ],
  'options that replace each other': [
    9_990,
    (n) => parse(`argument-parser conflict-handler=resolve\n${lines(n, (i) => `add-argument --o${i} --o${i + 1}`)}`),
  ],
  'spellings of one option': [100_000, (n) => parse(`add-argument ${range(n, (i) => `--o${i}`).join(' ')}`)],
  'defaults from other options': [
    9_990,
    (n) => parse(`add-argument --o0 default=1\n${lines(n, (i) => `add-argument --o${i + 1} default-from=o${i}`)}`),
  ],
  positionals: [
    9_990,
    (n) =>
      parse(
        lines(n, (i) => `add-argument p${i}`),
        range(n, String),
      ),
  ],
  'positionals between options': [
    9_990,
    (n) =>
      parse(
        `add-argument -v action=count\n${lines(n, (i) => `add-argument p${i}`)}`,
        range(n, (i) => [`${i}`, '-v']).flat(),
      ),
  ],
  subcommands: [4_990, (n) => parse(subcommands(n), ['c7'])],
  'subcommands, in help': [4_990, (n) => parse(subcommands(n), ['-h'])],
  'subcommands with 20 global options': [4_900, (n) => parse(options(20, 'global=true') + subcommands(n), ['c7'])],
  'groups, in help': [
    4_990,
    (n) =>
      parse(
        lines(n, (i) => `add-argument-group g${i} title=T\n  add-argument --o${i}`),
        ['-h'],
      ),
  ],
  'exclusive groups': [
    3_000,
    (n) =>
      parse(
        lines(n, (i) => `add-mutually-exclusive-group g${i}\n  add-argument --a${i}\n  add-argument --b${i}`),
        range(n, (i) => `--a${i}=v`),
      ),
  ],
  'exclusive groups, in help': [
    3_000,
    (n) =>
      parse(
        lines(n, (i) => `add-mutually-exclusive-group g${i}\n  add-argument --a${i}\n  add-argument --b${i}`),
        ['-h'],
      ),
  ],
  rules: [
    4_990,
    (n) =>
      parse(
        options(n + 1) + lines(n, (i) => `add-rule requires --option-${i}-x --option-${i + 1}-x`),
        range(n + 1, (i) => `--option-${i}-x=v`),
      ),
  ],
  'set-defaults': [4_990, (n) => parse(options(n) + lines(n, (i) => `set-defaults option_${i}_x=1`))],
  'choices, all typed': [
    100_000,
    (n) => parseFile(`${READS_FILES}add-argument x nargs=* choices=${range(n, String)}`, lines(n, String)),
  ],
  'characters of help': [2_000_000, (n) => parse(`add-argument -x help="${'some words'.repeat(n / 10)}"`, ['-h'])],
  'characters of help in one word': [2_000_000, (n) => parse(`add-argument -x help=${'x'.repeat(n)}`, ['-h'])],
  'bytes of script around a spec': [16_000_000, (n) => parse(`#@ add-argument -x\n${'   echo x\n'.repeat(n / 10)}`)],
  'values of nargs=N': [10_000, (n) => parse(`add-argument x nargs=${n}`, range(n, String))],
  'lines of an @file': [
    500_000,
    (n) =>
      parseFile(
        PATHS,
        lines(n, (i) => `folder/file ${i}.txt`),
      ),
  ],
  'lines of an @file, to a cache': [
    500_000,
    (n) =>
      parseFile(
        PATHS,
        lines(n, (i) => `folder/file ${i}.txt`),
        'cache',
      ),
  ],
  'uses of an append option': [
    250_000,
    (n) => parseFile(`${READS_FILES}add-argument -x action=append type=int`, '-x\n1\n'.repeat(n)),
  ],
  'uses of a map option': [
    250_000,
    (n) =>
      parseFile(
        `${READS_FILES}add-argument -x action=map`,
        lines(n, (i) => `-x\nk${i}=v`),
      ),
  ],
  'unknown words, collected': [
    500_000,
    (n) => parseFile('argument-parser fromfile-prefix-chars=@ unknown=collect', '--x\ny\n'.repeat(n / 2)),
  ],
  'intermixed words': [
    500_000,
    (n) =>
      parseFile(
        'argument-parser fromfile-prefix-chars=@ intermixed=true\nadd-argument -v action=count\nadd-argument x nargs=*',
        '-v\ny\n'.repeat(n / 2),
      ),
  ],
  'letters of a cluster': [100_000, (n) => parse('add-argument -v action=count', [`-${'v'.repeat(n)}`])],
  'bytes of one word': [16_000_000, (n) => parseFile(PATHS, 'some words'.repeat(n / 10))],
  'bytes of one word, all quotes': [16_000_000, (n) => parseFile(PATHS, "'".repeat(n))],
  'bytes of one word, not UTF-8': [16_000_000, (n) => parseFile(PATHS, Buffer.alloc(n, 0xe9))],
  'digits of an int': [1_000_000, (n) => parseFile(`${READS_FILES}add-argument x type=int min=0`, '7'.repeat(n))],
  'characters against a nested pattern': [
    1_000_000,
    (n) => parseFile(`${READS_FILES}add-argument x pattern=(a*)*b|a*`, 'a'.repeat(n)),
  ],
  'words of an argument string': [
    30_000,
    (n) => ({ words: ['parse-args', '--template', '<x>...', '--argv-string', "'a' ".repeat(n)] }),
  ],
  'bytes of one word that is refused': [
    16_000_000,
    (n) => parseFile(`${READS_FILES}add-argument x choices=a,b`, '\u00e9\x01 '.repeat(n / 4)),
  ],
  'unknown words, refused': [
    500_000,
    (n) =>
      parseFile(
        READS_FILES + options(100),
        lines(n, (i) => `--wrong-${i}`),
      ),
  ],
  'names of an option string': [
    9_990,
    (n) => ({
      words: ['parse-args', '--options', range(n, (i) => `-o${i}:`).join(' '), '--', ...range(n, (i) => `-O${i}=v`)],
    }),
  ],
  templates: [4_990, (n) => ({ words: ['parse-args', ...range(n, (i) => `--template=c${i} <x>`), '--', 'c7', 'v'] })],
  'subcommands, in a man page': [
    4_990,
    (n) => ({ words: ['docs', '--spec=spec', '--format=man'], files: { spec: subcommands(n) } }),
  ],
  'subcommands, in completions': [
    4_990,
    (n) => ({ words: ['completions', 'bash', '--spec=spec'], files: { spec: subcommands(n) } }),
  ],
  'items of a cache': [500_000, (n) => get(JSON.stringify({ x: range(n, (i) => `folder/file ${i}.txt`) }), '-0', 'x')],
};

export const AT_THE_NESTING_LIMIT = {
  subcommands: () =>
    parse(
      nested(32),
      range(32, () => 'c'),
    ),
  parents: () => parents(32),
  '@files': () => fileChain(32),
};
