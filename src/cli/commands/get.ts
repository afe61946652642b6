import type { Dialect } from '../../definition/model.ts';
import { destOf } from '../../definition/settings.ts';
import { statement } from '../../definition/statement.ts';
import { type Cache, readCache } from '../../output/cache.ts';
import { fieldsJson, toJson } from '../../output/json.ts';
import { type Printout, resultVariables } from '../../output/render.ts';
import { assignments } from '../../output/shell.ts';
import { allFields, checkVariables, variablesOf } from '../../output/variables.ts';
import type { Field } from '../../parse/outcome.ts';
import { Refusal } from '../../refusal.ts';
import { suggest } from '../../text/nearest.ts';
import { excerpt } from '../../text/repr.ts';
import { itemsOf, textOf } from '../../values/value.ts';
import { type Call, type Flags, type OwnCommand, printed, switchFlag, valueFlag } from '../command.ts';
import { readEnvelopeText } from '../inputs.ts';
import { DIALECTS, evalFlags } from './shell-flags.ts';

function find({ result, suppressed }: Cache, name: string, fallback: string | undefined): [dest: string, field: Field] {
  const fields = allFields(result);
  for (const dest of suppressed) fields.set(dest, { shape: 'scalar', value: null });
  const dest = [name, destOf(name)].find((each) => fields.has(each)) ?? name;
  const field = fields.get(dest);
  if (!field) throw new Refusal(`the cache has no value named ${excerpt(name)}`, suggest(name, fields.keys()));
  return [dest, { ...field, value: field.value ?? fallback ?? null }];
}

function shellCode(flags: Flags, cache: Cache, entry: [string, Field] | undefined): string {
  const dialect = flags.text<Dialect>('format') ?? 'bash';
  const prefix = flags.text('prefix') ?? cache.prefix ?? '';
  const fields = entry ? [entry] : [...allFields(cache.result)];
  checkVariables(
    fields.map(([dest, { shape }]) => [dest, shape]),
    prefix,
    dialect,
  );
  if (entry?.[1].value === null && cache.suppressed.includes(entry[0])) return '';
  const variables = entry ? variablesOf(...entry, prefix) : resultVariables(cache.result, prefix);
  return assignments(variables, { dialect, prefix, export: flags.has('export'), local: flags.has('local') });
}

function lines(dest: string, { shape, value }: Field): string {
  const items = itemsOf(value);
  if (shape !== 'scalar' && items.some((item) => item.includes('\n'))) {
    throw new Refusal(
      `an item of '${dest}' holds a line break, so --lines cannot keep the items apart`,
      'use -0, --json or --eval',
    );
  }
  return items.map((item) => `${item}\n`).join('');
}

function run({ flags, system }: Call): Printout {
  const text = flags.text('args');
  if (text === undefined) throw new Refusal('get needs --args', 'pass what parse-args printed');
  const stray = !flags.has('eval') && ['format', 'prefix', 'export', 'local'].find((dest) => flags.has(dest));
  if (stray) throw new Refusal(`--${stray} needs --eval`);
  const cache = readCache(readEnvelopeText(system, text, 'cache'));
  const name = flags.text('dest');
  const entry = name === undefined ? undefined : find(cache, name, flags.text('default'));
  if (flags.has('eval')) return printed(shellCode(flags, cache, entry));
  if (flags.has('json')) return printed(entry ? `${toJson(entry[1].value)}\n` : fieldsJson(cache.result.fields));
  if (!entry) throw new Refusal('get needs a NAME', suggest('', cache.result.fields.keys()));
  const [dest, field] = entry;
  if (flags.has('given')) {
    if (!cache.knowsGiven)
      throw new Refusal('this cache is from the original tool, which did not record what was given');
    return { stdout: '', stderr: '', status: cache.result.given.includes(dest) ? 0 : 1 };
  }
  if (flags.has('null'))
    return printed(
      itemsOf(field.value)
        .map((item) => `${item}\0`)
        .join(''),
    );
  return printed(flags.has('lines') ? lines(dest, field) : `${textOf(field.value)}\n`);
}

const group = 'mode';

export const get: OwnCommand = {
  summary: 'print one value from a cache',
  usage: '--args CACHE [options] [NAME]',
  description: `Print a value and a line break. A list is joined by spaces, and an absent
value is an empty line.`,
  example: `args=$(argparse parse-args --parser "$parser" -- "$@")
jobs=$(argparse get --args "$args" jobs)
argparse get --args "$args" -0 paths | xargs -0 ls -l`,
  statements: () => [
    statement('add-argument', ['dest'], {
      nargs: '?',
      metavar: 'NAME',
      help: "the argument's dest; --eval and --json print all without it",
    }),
    valueFlag('--args', 'CACHE', 'what parse-args printed; - reads standard input'),
    statement('add-mutually-exclusive-group', [group]),
    switchFlag('--lines', 'print each item on a line of its own', { group }),
    switchFlag('-0', 'end each item with a NUL byte', { group, dest: 'null' }),
    switchFlag('--json', 'print JSON', { group }),
    switchFlag('--given', 'print nothing; exit 0 if NAME was typed or came from env, else 1', { group }),
    switchFlag('--eval', 'print assignments for eval', { group }),
    valueFlag('--default', 'TEXT', 'print this for an absent value'),
    valueFlag('--format', undefined, 'the dialect for --eval (default: bash)', { choices: DIALECTS }),
    ...evalFlags(),
  ],
  run,
};
