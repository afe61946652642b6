// Node decodes arguments and variables as UTF-8 and loses other bytes. Linux still has them in /proc.
import { readFileSync } from 'node:fs';
import { Refusal } from '../refusal.ts';
import { decodeBytes, encodeBytes } from '../text/bytes.ts';
import { excerpt } from '../text/repr.ts';

const REPLACEMENT = '\ufffd';

export type ProcReader = (name: 'cmdline' | 'environ') => Buffer | undefined;

export const readProc: ProcReader = (name) => {
  try {
    return readFileSync(`/proc/self/${name}`);
  } catch {
    return undefined;
  }
};

function entriesOf(bytes: Buffer | undefined): string[] {
  return bytes ? decodeBytes(bytes).split('\0').slice(0, -1) : [];
}

function lostBytes(what: string): Refusal {
  return new Refusal(
    `${what} is not UTF-8, and its bytes cannot be read on this system`,
    'use an @file, or a compiled parser',
  );
}

export function rawArguments(words: readonly string[], proc: ProcReader): readonly string[] {
  const damaged = words.find((word) => word.includes(REPLACEMENT));
  if (damaged === undefined) return words;
  const raw = entriesOf(proc('cmdline')).slice(-words.length);
  // Setting the process's title, as NODE_OPTIONS can, overwrites them.
  const isIntact =
    raw.length === words.length && raw.every((word, index) => encodeBytes(word).toString() === words[index]);
  if (!isIntact) throw lostBytes(`the argument ${excerpt(damaged)}`);
  return raw;
}

export function rawVariable(name: string, value: string | undefined, proc: ProcReader): string | undefined {
  if (!value?.includes(REPLACEMENT)) return value;
  const entry = entriesOf(proc('environ')).find((each) => each.startsWith(`${name}=`));
  if (entry === undefined) throw lostBytes(`the variable ${name}`);
  return entry.slice(name.length + 1);
}
