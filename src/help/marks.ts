// Text carries its roles as marks until it is printed. A mark starts with NUL, which no input can hold.
import { widthOf } from '../text/width.ts';

/** Select Graphic Rendition codes, close to the colours of Python 3.14. */
export const COLOURS = {
  heading: '1;34',
  prog: '1;35',
  option: '1;36',
  value: '1;33',
  error: '1;31',
  plain: '0',
} as const;

export type Role = keyof typeof COLOURS;

const MARK = /\0(\w+);/g;

export function mark(role: Role, text: string): string {
  return text === '' ? text : `\0${role};${text}\0plain;`;
}

export function replaceMarks(text: string, replacement: (role: Role) => string): string {
  return text.replace(MARK, (_, role: Role) => replacement(role));
}

export function unmarked(text: string): string {
  return text.replace(MARK, '');
}

export function paint(text: string, inColour: boolean): string {
  return inColour ? replaceMarks(text, (role) => `\x1b[${COLOURS[role]}m`) : unmarked(text);
}

export function shownWidth(text: string): number {
  return widthOf(unmarked(text));
}
