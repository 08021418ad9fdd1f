// Making and deleting entries of the game's state, as the game's commands.
import type { StateKind, StateSubject } from '#shared/api/debugging/state.ts';

interface EntryForm {
  readonly noun: string;
  /** Each with an example. */
  readonly fields: Readonly<Record<string, string>>;
  /** Makes what the entry belongs to. It fails harmlessly if that is there. */
  prepare?(typed: readonly string[]): string;
  add(typed: readonly string[]): string;
}

/** Game rules have no form, since none can be added. */
export const ENTRY_FORMS: Partial<Record<StateKind, EntryForm>> = {
  score: {
    noun: 'score',
    fields: { Holder: '#timer', Objective: 'game', Value: '0' },
    prepare: ([, objective]) => `scoreboard objectives add ${objective} dummy`,
    add: ([holder, objective, value]) => `scoreboard players set ${holder} ${objective} ${value}`,
  },
  data: {
    noun: 'value',
    fields: { Storage: 'my_map:game', Path: 'round.name', Value: '"First"' },
    add: ([storage, path, value]) => `data modify storage ${storage} ${path} set value ${value}`,
  },
  entity: {
    noun: 'entity',
    fields: { Type: 'armor_stand', Position: '0 64 0' },
    add: ([type, position]) => `summon ${type} ${position}`,
  },
  bossbar: {
    noun: 'bossbar',
    fields: { Id: 'my_map:timer', Name: 'Time left' },
    add: ([id, name]) => `bossbar add ${id} ${JSON.stringify(name)}`,
  },
};

/** Undefined for what no command of the game's deletes: a rule, a whole storage, or one setting of a bossbar. */
export function removalOf(subject: Exclude<StateSubject, { kind: 'entity' }>): string | undefined {
  if (subject.kind === 'score') return `scoreboard players reset ${subject.holder} ${subject.objective}`;
  if (subject.kind === 'data' && subject.path)
    return `data remove storage ${subject.storage} ${subject.path}`;
  return subject.kind === 'bossbar' && (subject.key ?? 'Name') === 'Name'
    ? `bossbar remove ${subject.id}`
    : undefined;
}
