import { Refusal } from '../refusal.ts';
import { widthOf } from '../text/width.ts';

const SHOWN_AROUND = 60;

/** A refusal that shows a one-line source with a caret under the mistake. */
export function mistakeAt(what: string, text: string, position: number, message: string, hint?: string): Refusal {
  const visible = (part: string): string[] => [...part.replace(/[\0-\x1f\x7f-\x9f]/g, ' ')];
  const [left, right] = [visible(text.slice(0, position)), visible(text.slice(position))];
  const before = (left.length > SHOWN_AROUND ? '...' : '') + left.slice(-SHOWN_AROUND).join('');
  const after = right.slice(0, SHOWN_AROUND).join('') + (right.length > SHOWN_AROUND ? '...' : '');
  const picture = `  ${before}${after}\n  ${' '.repeat(widthOf(before))}^`;
  return new Refusal(`${what}, column ${left.length + 1}: ${message}\n${picture}`, hint);
}
