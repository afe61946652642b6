import { run } from './run.ts';
import { errorCode, writeAll } from './streams.ts';
import { realSystem, type System } from './system.ts';

export function main(): void {
  const { stdout, stderr, status } = run(process.argv.slice(2), realSystem());
  process.exitCode = status;
  for (const [descriptor, text] of [
    [2, stderr],
    [1, stdout],
  ] as const) {
    try {
      writeAll(descriptor, text);
    } catch (error) {
      process.exitCode = status || 1;
      if (descriptor === 1) writeAll(2, `argparse: error: cannot write the output (${errorCode(error)})\n`);
    }
  }
}

const SAMPLE_SPEC = `#!/bin/bash
#@ argument-parser description="A sample"
#@ add-argument paths nargs=+ help='Some files'
#@ add-argument -j --jobs type=int default=4 min=1 env=JOBS choices=1,4
#@ add-mutually-exclusive-group noise
#@   add-argument -v --verbose action=count
#@   add-argument -q action=store_true
#@ add-parser push aliases=p
#@   add-argument --tag action=append
#@   set-defaults func=push
#@ add-rule conflicts -q -j
`;

/** Runs the common paths, so that V8's code cache holds them compiled. Prints nothing. */
export function warmUp(): void {
  const system: System = { ...realSystem(), readFile: () => Buffer.from(SAMPLE_SPEC) };
  const line = (...words: string[]): string => run(words, system).stdout.trim();
  line('parse-args', '--spec', 'sample', '--', '-vv', '--jobs=4', 'a b', 'push', '--tag', 'x');
  line('parse-args', '--options', '-a:;-b:5', '--', '-a', 'x');
  line('parse-args', '--template', 'copy <a> [b]... -o --f', '--', 'copy', 'x');
  const empty = line('argument-parser', '--name', 'sample', '--description', 'A sample');
  const payload = line('add-argument', '--parser', empty, '--argument=paths', '--nargs=*', '--help-text=Files');
  line('get', '--args', line('parse-args', '--parser', payload, '--', 'a'), 'paths');
  realSystem().readFile(__filename, 1);
}
