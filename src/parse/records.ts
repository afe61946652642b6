// The records of `action=section`.
import type { Command, Section } from '../definition/model.ts';
import { recordSlots } from '../definition/queries.ts';
import { integer } from '../values/value.ts';
import { pathDefault, reportMissing, reportUnmetGroups } from './requirements.ts';
import type { OpenRecord, Session } from './session.ts';

export function openRecord(session: Session, section: Section): OpenRecord {
  const record = session.records.get(section) ?? { values: new Map(), used: new Set() };
  session.records.set(section, record);
  return record;
}

export function closeRecord(session: Session, command: Command, section: Section): void {
  const record = session.records.get(section);
  if (!record) return;
  session.records.delete(section);
  const { starter, members } = section;
  const groups = new Set(members.flatMap(({ exclusiveGroup }) => exclusiveGroup ?? []));
  reportMissing(
    session,
    command,
    [starter, ...members].filter((member) => member.required && !record.used.has(member)),
  );
  reportUnmetGroups(session, command, [...groups], (member) => record.used.has(member));
  for (const slot of recordSlots(section).keys()) {
    const value = record.values.has(slot)
      ? record.values.get(slot)
      : pathDefault(session, command, slot, slot.owner?.default);
    session.namespace.fill(slot, 'append', value ?? null);
    session.slotUses.delete(slot);
  }
  for (const group of groups) session.groupUses.delete(group);
  if (starter.slot && starter.arity.max === 0) session.namespace.fill(starter.slot, 'count', integer(1));
}
