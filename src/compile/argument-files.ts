// The words and messages of runtime/files.sh.
import type { Command } from '../definition/model.ts';
import { LIMITS } from '../limits.ts';
import { say } from '../messages/catalogue.ts';
import { FILE_LIMITS } from '../parse/argument-files.ts';
import { type Arm, armLines, literal, phrase } from './code.ts';
import type { Places } from './template.ts';
import { QUOTED } from './unit.ts';

export function filePlaces({ messages, filePrefixChars }: Command): Places {
  const file = QUOTED;
  const includeArm = (prefix: string): Arm => [`${literal(prefix)}*`, [`__include "\${_word#${literal(prefix)}}"`]];
  return {
    include_arms: () => [...new Set(filePrefixChars)].map(includeArm).flatMap(armLines),
    cycle: () => phrase(say(messages, 'file-cycle', { file })),
    too_deep: () => phrase(say(messages, 'file-too-deep', { file, limit: LIMITS.nesting })),
    too_large: () => phrase(say(messages, 'file-too-large', { file, ...FILE_LIMITS })),
    missing: () => phrase(say(messages, 'file-missing', { file })),
    directory: () => phrase(say(messages, 'file-directory', { file })),
    denied: () => phrase(say(messages, 'file-denied', { file })),
    not_text: () => phrase(say(messages, 'file-not-text', { file })),
    most_depth: () => String(LIMITS.nesting),
    most_lines: () => String(LIMITS.argumentFileWords),
    most_files: () => String(LIMITS.argumentFiles),
  };
}
