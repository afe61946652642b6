// One value as Python's `%` operator writes it.
import { repr } from '../text/repr.ts';
import { floatOf } from '../values/numbers.ts';
import { isNumeral, textOf, type Value } from '../values/value.ts';

export interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly letter: string;
}

const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16 };

/** `size` times ten to the `places`, exactly, with a tie going to the even neighbour. `toFixed` rounds ties up. */
function scaled(size: number, places: number): bigint {
  let [whole, divisor] = [size, 1n];
  for (; !Number.isInteger(whole); whole *= 2) divisor *= 2n;
  const dividend = BigInt(whole) * 10n ** BigInt(Math.max(places, 0));
  divisor *= 10n ** BigInt(Math.max(-places, 0));
  const quotient = dividend / divisor;
  return quotient + ((dividend % divisor) * 2n + (quotient % 2n) > divisor ? 1n : 0n);
}

function withPoint(digits: bigint, places: number): string {
  const text = String(digits).padStart(places + 1, '0');
  return places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
}

function floatDigits(size: number, letter: string, precision: number): string {
  if (!Number.isFinite(size)) return Number.isNaN(size) ? 'nan' : 'inf';
  if (letter === 'f') return withPoint(scaled(size, precision), precision);
  const places = letter === 'g' ? Math.max(precision - 1, 0) : precision;
  let exponent = Number(size.toExponential(99).split('e')[1]);
  if (String(scaled(size, places - exponent)).length > places + 1) exponent++;
  const digits = scaled(size, places - exponent);
  const trim = (text: string): string => (letter === 'g' && text.includes('.') ? text.replace(/\.?0*$/, '') : text);
  if (letter === 'g' && exponent >= -4 && exponent <= places) return trim(withPoint(digits, places - exponent));
  return `${trim(withPoint(digits, places))}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** `undefined` if the value is no number that this conversion can write. */
function numberText(value: Value, { flags, width, precision, letter }: Conversion): string | undefined {
  const text = textOf(value);
  const number = isNumeral(value) ? floatOf(value) : Number(text || Number.NaN);
  const radix = RADIXES[letter.toLowerCase()];
  const isWhole = /^-?\d+$/.test(text);
  if (!isWhole && !Number.isFinite(number) && (radix || !isNumeral(value))) return undefined;
  const digits = radix
    ? BigInt(isWhole ? text.replace('-', '') : Math.trunc(Math.abs(number)))
        .toString(radix)
        .padStart(precision ?? 0, '0')
    : floatDigits(Math.abs(number), letter.toLowerCase(), precision ?? 6);
  const isNegative = radix ? number <= -1 : number < 0 || Object.is(number, -0);
  const sign = isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const start = sign + (flags.includes('#') && radix && radix !== 10 ? `0${letter}` : '');
  const whole = start + digits.padStart(flags.includes('0') && !flags.includes('-') ? width - start.length : 0, '0');
  return letter < 'a' ? whole.toUpperCase() : whole;
}

function plainText(value: Value, { letter, precision }: Conversion): string {
  const text = letter === 'r' && typeof value === 'string' ? repr(value) : textOf(value);
  return precision === undefined ? text : [...text].slice(0, precision).join('');
}

export function printf(value: Value, conversion: Conversion): string {
  const { flags, width, letter } = conversion;
  const text = 'sr'.includes(letter) ? plainText(value, conversion) : (numberText(value, conversion) ?? textOf(value));
  const padding = ' '.repeat(Math.max(width - [...text].length, 0));
  return flags.includes('-') ? text + padding : padding + text;
}
