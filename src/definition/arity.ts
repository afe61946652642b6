import { LIMITS } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { excerpt } from '../text/repr.ts';
import type { Arity } from './model.ts';
import type { Settings } from './settings.ts';

export const ONE: Arity = { min: 1, max: 1, list: false, step: 1, takes: 'plain' };
export const NONE: Arity = { ...ONE, min: 0, max: 0 };
const ANY: Arity = { ...ONE, min: 0, max: Infinity, list: true };
export const COMMAND: Arity = { ...ANY, min: 1, takes: 'everything' };

const SYMBOLS: ReadonlyMap<string, Arity> = new Map([
  ['?', { ...ONE, min: 0 }],
  ['*', ANY],
  ['+', { ...ANY, min: 1 }],
  ['REMAINDER', { ...ANY, takes: 'everything' }],
  ['...', { ...ANY, takes: 'everything' }],
]);

const TAKES = [
  ['dash-values', 'dashed'],
  ['attached', 'attached'],
  ['yield', 'spare'],
] as const;

function readCount(nargs: string): Arity {
  const [, low, dots, high] = /^(\d+)(?:(\.\.)(\d*))?$/.exec(nargs) ?? [];
  if (low === undefined) {
    throw new Refusal(`nargs cannot be ${excerpt(nargs)}`, 'use a number, ?, *, +, REMAINDER, 2..4 or 2..');
  }
  if (Math.max(Number(low), Number(high ?? 0)) > LIMITS.count) throw new Refusal(`nargs is limited to ${LIMITS.count}`);
  const [min, max] = [Number(low), dots ? Number(high || Infinity) : Number(low)];
  if (max === 0) throw new Refusal('nargs cannot be 0', 'for a flag, use action=store_true or store_const');
  if (min > max) throw new Refusal(`nargs=${nargs} runs backwards`);
  return { ...ANY, min, max };
}

export function readArity(settings: Settings, otherwise: Arity): Arity {
  const nargs = settings.text('nargs');
  const arity = nargs === undefined ? otherwise : (SYMBOLS.get(nargs) ?? readCount(nargs));
  const [chosen, second] = TAKES.filter(([keyword]) => settings.boolean(keyword));
  if (!chosen) return { ...arity, ...settings.statement.traits?.arity };
  const [keyword, takes] = chosen;
  if (second) throw new Refusal(`${keyword} and ${second[0]} cannot go together`);
  if (arity.takes === 'everything') throw new Refusal(`${keyword} makes no sense with nargs=REMAINDER`);
  if (takes === 'attached' && nargs !== '?') throw new Refusal('attached needs nargs=?');
  if (takes === 'spare' && arity.min === arity.max) throw new Refusal('yield needs nargs=*, +, ? or a range');
  return { ...arity, takes };
}
