// The only place that quotes for a shell.
import quoteWords from 'shell-quote/quote';

const BARE = /^[A-Za-z0-9_./:@%+,-]+$/;

export function singleQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

export function quote(text: string): string {
  if (BARE.test(text)) return text;
  // shell-quote uses backslashes, which a byte above 127 can swallow in a locale such as GBK or Shift JIS.
  return /^[ -~]*$/.test(text) ? quoteWords([text]) : singleQuoted(text);
}

/** A list for `eval "set -- $name"`. A compiled parser builds the very same string. */
export function shList(items: readonly string[]): string {
  return items.map((item) => (BARE.test(item) ? item : singleQuoted(item))).join(' ');
}

/** For the inside of double quotes, where variables are to be expanded around it. */
export function insideDoubleQuotes(text: string): string {
  // Closing the quotes keeps a backslash away from a byte above 127, as in `quote`.
  return text.replace(
    /([^\0-\x7f]?)([$`"\\])/g,
    (_, before: string, special: string) => `${before}${before && '""'}\\${special}`,
  );
}
