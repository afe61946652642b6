// Splits text into words by the shell's quoting, and expands nothing.

export interface Word {
  readonly text: string;
  /** What was typed, quotes and all. */
  readonly source: string;
  /** The part of it that is outside quotes. */
  readonly unquoted: string;
}

/** A quote, or a backslash at the very end, that is still open at the end of the text. */
export interface Unclosed {
  readonly unclosed: string;
  readonly position: number;
}

const PLAIN = /[^ \t\r\n'"\\]+/y;
const IN_DOUBLE_QUOTES = /["\\]/g;

function readDoubleQuoted(text: string, start: number): [value: string, end: number] | undefined {
  let value = '';
  for (let position = start + 1; ; ) {
    IN_DOUBLE_QUOTES.lastIndex = position;
    const special = IN_DOUBLE_QUOTES.exec(text)?.index;
    if (special === undefined) return undefined;
    value += text.slice(position, special);
    if (text[special] === '"') return [value, special + 1];
    const next = text[special + 1] ?? '';
    value += next === '\n' ? '' : '$`"\\'.includes(next) ? next : `\\${next}`;
    position = special + 2;
  }
}

export function readWordAt(text: string, start: number): Word | Unclosed {
  let [value, unquoted, position] = ['', '', start];
  for (let character = text[position]; character && !' \t\r\n'.includes(character); character = text[position]) {
    if (character === "'") {
      const close = text.indexOf("'", position + 1);
      if (close < 0) return { unclosed: character, position };
      value += text.slice(position + 1, close);
      position = close + 1;
    } else if (character === '"') {
      const quoted = readDoubleQuoted(text, position);
      if (!quoted) return { unclosed: character, position };
      value += quoted[0];
      position = quoted[1];
    } else if (character === '\\') {
      const next = text[position + 1];
      if (next === undefined) return { unclosed: character, position };
      if (next !== '\n') value += next;
      position += 2;
    } else {
      PLAIN.lastIndex = position;
      const plain = PLAIN.exec(text)?.[0] ?? character;
      value += plain;
      unquoted += plain;
      position += plain.length;
    }
  }
  return { text: value, source: text.slice(start, position), unquoted };
}

/** Skips spaces, and line breaks that a backslash joins. */
export function skipBlanks(text: string, start: number, blanks = ' \t'): number {
  let position = start;
  for (;;) {
    if (text.startsWith('\\\n', position)) position += 2;
    else if (position < text.length && blanks.includes(text.charAt(position))) position++;
    else return position;
  }
}

/** For `--argv-string`. A `#` is a character like any other: dropping a stranger's words would be a misread. */
export function splitArguments(text: string): string[] | Unclosed {
  const words: string[] = [];
  const skip = (position: number): number => skipBlanks(text, position, ' \t\r\n');
  for (let position = skip(0); position < text.length; ) {
    const word = readWordAt(text, position);
    if ('unclosed' in word) return word;
    words.push(word.text);
    position = skip(position + word.source.length);
  }
  return words;
}
