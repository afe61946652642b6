import { Refusal } from '../refusal.ts';
import { hasRawBytes } from './bytes.ts';

export function requireNoNul(text: string): void {
  if (text.includes('\0')) throw new Refusal('the text holds a NUL byte', 'if the file is UTF-16, save it as UTF-8');
}

/** A file in a legacy code page does not say which one, so its text cannot be read without guessing. */
export function requireCleanText(text: string): void {
  requireNoNul(text);
  if (!hasRawBytes(text)) return;
  const position = text.search(/[\ud800-\udfff]/u);
  const before = text.slice(Math.max(text.lastIndexOf('\n', position) + 1, position - 20), position).trimStart();
  throw new Refusal(`the text after '${before}' is not UTF-8`, 'save the file as UTF-8');
}
