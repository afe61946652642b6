const NAMED_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, digits] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return NAMED_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(digits, '0')}`;
}

/** Quotes a word for a message as Python's `repr` does, so that nothing in it is invisible. */
export function repr(text: string): string {
  const escaped = text.replace(/\\|[^ -~]/gu, (character) =>
    character === '\\' || /[\p{C}\p{Z}]/u.test(character) ? escapeCharacter(character) : character,
  );
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

/** Quotes an author's word, which may be a whole file pasted by mistake. */
export function excerpt(text: string): string {
  return repr(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}
