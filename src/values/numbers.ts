import { integer, type Numeral } from './value.ts';

const INT = /^[-+]?\d+$/;
const FLOAT = /^[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|inf|infinity|nan)$/i;

function digitValue(digit: string): string {
  // Unicode lays out every script's digits in whole runs from 0 to 9.
  const code = digit.codePointAt(0) ?? 0;
  let start = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((code - start) % 10);
}

/** Drops what Python allows beside plain digits: space around, `_` between, and other scripts' digits. */
function plain(text: string): string {
  const isAscii = /^[\0-\x7f]*$/.test(text);
  const ascii = isAscii ? text : text.replace(/\p{Nd}/gu, digitValue).replace(/[\p{Z}\x85]/gu, ' ');
  return ascii.includes('\ufeff') ? '' : ascii.trim().replace(/(?<=\d)_(?=\d)/g, '');
}

export function readNumber(kind: Numeral['kind'], text: string): Numeral | undefined {
  const digits = plain(text);
  if (kind === 'float') return FLOAT.test(digits) ? { kind, text } : undefined;
  if (!INT.test(digits)) return undefined;
  const magnitude = digits.replace(/^[-+]?0*/, '');
  return magnitude === '' ? integer(0) : { kind, text: digits.startsWith('-') ? `-${magnitude}` : magnitude };
}

export function floatOf(numeral: Numeral): number {
  return Number(plain(numeral.text).replace(/inf(inity)?/i, 'Infinity'));
}

/** Negative, zero or positive as `left` is below, at or above `right`; NaN if they have no order. */
export function compareNumbers(left: Numeral, right: Numeral): number {
  if (left.kind === 'float' || right.kind === 'float') {
    const [a, b] = [floatOf(left), floatOf(right)];
    return a === b ? 0 : a - b;
  }
  const [a, b] = [left.text, right.text];
  const sign = a.startsWith('-') ? -1 : 1;
  if (a.startsWith('-') !== b.startsWith('-')) return sign;
  return sign * (a.length - b.length || (a === b ? 0 : a < b ? -1 : 1));
}

/** A number as Python prints it: `1` as a float is `1.0`. */
export function pythonText(numeral: Numeral): string {
  if (numeral.kind === 'int') return numeral.text;
  const value = floatOf(numeral);
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value < 0 ? '-inf' : 'inf';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/e([-+])(\d)$/, 'e$10$2');
  return `${Object.is(value, -0) ? '-' : ''}${value}${Number.isInteger(value) ? '.0' : ''}`;
}
