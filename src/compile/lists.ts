// Lists: arrays in bash and zsh, and strings of quoted words in sh.
import type { Dialect } from '../definition/model.ts';
import { shList } from '../output/quote.ts';
import { literal } from './code.ts';

/** Each method returns one command. `words` is shell code for any number of words. */
export interface Lists {
  clear(list: string): string;
  isEmpty(list: string): string;
  set(list: string, words: string): string;
  add(list: string, words: string): string;
  addList(list: string, from: string): string;
  assign(list: string, items: readonly string[]): string;
  copy(list: string, from: string): string;
  /** Runs `command` with the list's items after it, and then `more`. */
  call(list: string, command: string, more?: string): string;
  /** Runs `command` with the first `$_n` of the arguments. */
  callWithFirst(command: string): string;
  /** Puts `--` back among the arguments, before the last `$_after` of them. */
  restoreSeparator(): string;
}

function arrays(dialect: Dialect): Lists {
  // Before 4.4, bash takes an empty array for an unset one under `set -u`.
  const items = (list: string): string => (dialect === 'zsh' ? `"\${${list}[@]}"` : `\${${list}[@]+"\${${list}[@]}"}`);
  return {
    clear: (list) => `${list}=()`,
    isEmpty: (list) => `[ "\${#${list}[@]}" = 0 ]`,
    set: (list, words) => `${list}=(${words})`,
    add: (list, words) => `${list}+=(${words})`,
    addList: (list, from) => `${list}+=(${items(from)})`,
    assign: (list, texts) => `${list}=(${texts.map(literal).join(' ')})`,
    copy: (list, from) => `${list}=(${items(from)})`,
    call: (list, command, more) => `${command} ${items(list)}${more ? ` ${more}` : ''}`,
    callWithFirst: (command) => `${command} "\${@:1:$_n}"`,
    restoreSeparator: () =>
      dialect === 'zsh'
        ? 'set -- "${(@)argv[1,ARGC-_after]}" -- "${(@)argv[ARGC-_after+1,-1]}"'
        : 'set -- ${1+"${@:1:$# - _after}"} -- ${1+"${@:$# - _after + 1}"}',
  };
}

/** These may grow by thousands of single words. Each append copies the string, so they spill into a second one. */
const LONG_LISTS = ['_run', '_values', '_items', '_words', '_lines'];

function strings(): Lists {
  const isHelper = (list: string): boolean => list.startsWith('_');
  const isLong = (list: string): boolean => LONG_LISTS.includes(list);
  const text = (list: string): string => (isLong(list) ? `$${list}_start$${list}` : `$${list}`);
  const put = (list: string, value: string): string => `${list}=${value}${isLong(list) ? ` ${list}_start=''` : ''}`;
  const quoting = (words: string, then: string): string => `{ __quote ${words}; ${then}; }`;
  const call = (list: string, command: string, more?: string): string =>
    `eval "${command} ${text(list)}"${more ? ` '${more}'` : ''}`;
  return {
    clear: (list) => put(list, "''"),
    isEmpty: (list) => `[ -z "${text(list)}" ]`,
    set: (list, words) => quoting(words, put(list, '${_quoted# }')),
    add: (list, words) => {
      const spill = isLong(list) ? `; [ "\${#${list}}" -lt 4096 ] || ${list}_start=${text(list)} ${list}=''` : '';
      return quoting(words, `${list}=$${list}$_quoted${isHelper(list) ? spill : `; ${list}=\${${list}# }`}`);
    },
    addList: (list, from) => `{ ${list}=$${list}${text(from)}; ${list}=\${${list}# }; }`,
    assign: (list, items) => put(list, literal(shList(items))),
    copy: (list, from) => (isLong(from) ? `{ ${list}=${text(from)}; ${list}=\${${list}# }; }` : `${list}=$${from}`),
    call,
    callWithFirst: (command) => `{ __slice "$_n" "$@"; ${call('_items', command)}; }`,
    restoreSeparator: () =>
      `{ __slice "$(($# - _after))" "$@"; shift "$(($# - _after))"; ${call('_items', 'set --', '-- "$@"')}; }`,
  };
}

export function listsOf(dialect: Dialect): Lists {
  return dialect === 'sh' ? strings() : arrays(dialect);
}
