// Quoting for fish, where a backslash is special inside single quotes too.
const BARE = /^[A-Za-z0-9_./:@+,-]+$/;

export function fishQuoted(text: string): string {
  return BARE.test(text) ? text : `'${text.replace(/[\\']/g, '\\$&')}'`;
}
