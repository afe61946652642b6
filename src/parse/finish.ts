// What happens once a command's words are read.
import type { Argument, Command } from '../definition/model.ts';
import { say } from '../messages/catalogue.ts';
import { copyOf } from '../values/value.ts';
import { takeEnvironment } from './environment.ts';
import { closeRecord } from './records.ts';
import { pathDefault, reportMissing, reportUnmetGroups } from './requirements.ts';
import { checkRules } from './rules.ts';
import { type Session, typedName } from './session.ts';

/** Returns whether an `alone=true` argument was typed. */
function checkAlone(session: Session): boolean {
  const typed = session.path.flatMap((level) =>
    level.arguments.flatMap((argument) => session.uses.get(argument) ?? []),
  );
  const alone = typed.find(({ argument }) => argument.alone);
  const command = session.path.at(-1);
  if (!alone || !command) return false;
  // A subcommand's name is no company for an argument that may come after it.
  const isCompany = (other: Argument): boolean =>
    other.action !== 'command' || (!alone.argument.global && !command.arguments.includes(alone.argument));
  const other = typed.find((use) => use !== alone && isCompany(use.argument));
  if (other)
    session.failArgument(command, typedName(alone), say(command.messages, 'not-allowed', { other: typedName(other) }));
  return true;
}

function settle(session: Session): { waived: boolean } {
  const settled = { waived: checkAlone(session) };
  session.settled = settled;
  for (const command of session.path) takeEnvironment(session, command);
  return settled;
}

function reportInvalidOptions(session: Session, command: Command): void {
  for (const { word } of session.unrecognized.splice(0)) {
    session.fail(command, say(command.messages, 'batch-invalid', { option: word.replace(/^(-[^=]*)=.*/s, '$1') }));
  }
}

/** The innermost command finishes first, as in Python. */
export function finish(session: Session, command: Command): void {
  const { namespace, uses, excused } = session;
  const { waived } = session.settled ?? settle(session);
  if (command.style === 'batch') reportInvalidOptions(session, command);
  for (const section of command.sections) closeRecord(session, command, section);
  if (!waived) {
    reportMissing(
      session,
      command,
      command.arguments.filter((each) => each.required && !uses.has(each) && !excused.has(each)),
    );
    reportUnmetGroups(session, command, command.exclusiveGroups, (argument) => uses.has(argument));
    checkRules(session, command);
  }
  for (const slot of command.slots) {
    if (slot.owner?.section || !namespace.holdsDefault(slot)) continue;
    const value = pathDefault(session, command, slot, namespace.get(slot));
    if (value !== undefined) namespace.set(slot, value);
  }
}

export function finishLine(session: Session, root: Command): void {
  const { namespace, unrecognized } = session;
  for (const { slot, defaultFrom } of session.path.flatMap(({ derived }) => derived)) {
    const value = defaultFrom && namespace.get(defaultFrom);
    if (slot && value !== undefined && namespace.holdsDefault(slot)) namespace.set(slot, copyOf(value));
  }
  if (unrecognized.length === 0) return;
  session.fail(root, say(root.messages, 'unrecognized', { arguments: unrecognized.map(({ word }) => word).join(' ') }));
}
