// Short ways to make the calls that the tests of payloads, caches and small grammars repeat.
import { expect } from 'vitest';
import { argparse } from './cli.ts';

export const ok = (stdout) => ({ status: 0, stdout, stderr: '' });
export const encoded = (json) => Buffer.from(JSON.stringify(json)).toString('base64');

/** What `$(argparse …)` gives, for a call that has to succeed. */
export function captured(words, world) {
  const { status, stdout, stderr } = argparse(words, world);
  expect({ words, status, stderr }).toEqual({ words, status: 0, stderr: '' });
  return stdout.trimEnd();
}

/** The payload after these commands. The first is the flags of `argument-parser`. */
export function payloadOf(header, ...steps) {
  const start = captured(['argument-parser', ...header]);
  return steps.reduce((payload, [verb, ...words]) => captured([verb, '--parser', payload, ...words]), start);
}

export function valuesOf(source, words) {
  return JSON.parse(captured(['parse-args', ...source, '--format', 'json', '--', ...words]));
}

/** Splits at spaces, for command lines with no space in a word. */
export const words = (line) => line.split(' ').filter(Boolean);
