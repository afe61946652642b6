import { Refusal } from '../refusal.ts';
import { widthOf } from '../text/width.ts';

const SHOWN_AROUND = 60;

/** A refusal that shows a one-line source with a caret under the mistake. */
export function mistakeAt(what: string, text: string, position: number, message: string, hint?: string): Refusal {
  const visible = (part: string): string => part.replace(/[\0-\x1f\x7f]/g, ' ');
  const before =
    (position > SHOWN_AROUND ? '...' : '') + visible(text.slice(Math.max(position - SHOWN_AROUND, 0), position));
  const after = visible(text.slice(position, position + SHOWN_AROUND));
  const picture = `  ${before}${after}\n  ${' '.repeat(widthOf(before))}^`;
  return new Refusal(`${what}, column ${position + 1}: ${message}\n${picture}`, hint);
}
