import type { Condition } from '#shared/api/debugging/breakpoints.ts';
import { id, integer, restOfLine, word } from '#shared/commands/arguments.ts';
import type { Syntax } from '#shared/commands/syntax.ts';
import { cellBox } from '#shared/editing/region.ts';
import type { Entities } from '../../../game/entities/entities.ts';
import { position } from '../../../project/console/arguments.ts';
import { box, mask } from '../../../project/console/edit-arguments.ts';
import type { CommandSource } from '../../../project/console/source.ts';
import { label, ticks } from '../arguments.ts';
import { entityIdOf } from '../entity-names.ts';
import { eventType } from '../events/feature.ts';

/** One way to write a condition, and how to read it from the arguments. */
interface ConditionForm {
  readonly syntax: Syntax<CommandSource>;
  /** Ends the sentence "Pauses when…". */
  readonly when: string;
  conditionOf(args: object, source: CommandSource): Condition;
}

function form<Args extends object>(
  syntax: Syntax<CommandSource, Args>,
  when: string,
  conditionOf: (args: Args, source: CommandSource) => Condition,
): ConditionForm {
  return { syntax, when, conditionOf };
}

/** Every way to go on from `start` with a condition. */
export function conditionForms(start: Syntax<CommandSource>, entities: Entities): ConditionForm[] {
  const change = start.literal('change');
  const block = start.literal('block');
  return [
    form(change.argument('pos', position), 'a block changes', ({ pos }, { level }) => {
      return { kind: 'change', dimension: level.id, box: cellBox(pos) };
    }),
    form(change.argument('box', box), 'any block in a box changes', (args, { level }) => {
      return { kind: 'change', dimension: level.id, box: args.box };
    }),
    form(
      block.argument('pos', position).argument('state', mask),
      'a block comes to match',
      ({ pos, state }, { level }) => {
        return { kind: 'state', dimension: level.id, box: cellBox(pos), state };
      },
    ),
    form(
      start.literal('blocks').argument('box', box).argument('state', mask),
      'any block in a box comes to match',
      (args, { level }) => {
        return { kind: 'state', dimension: level.id, box: args.box, state: args.state };
      },
    ),
    form(start.literal('entity').argument('box', box), 'an entity enters a box', (args, { level }) => {
      return { kind: 'entered', dimension: level.id, box: args.box };
    }),
    form(start.literal('entity').argument('id', word), 'an entity moves, changes or goes', ({ id }) => {
      return { kind: 'entity', id: entityIdOf(entities, id) };
    }),
    form(
      start.literal('schedule').argument('target', { ...label, placeholder: 'NAME|TOKEN|*' }),
      'a schedule fires',
      ({ target }) => {
        return { kind: 'schedule', target: target === '*' ? undefined : target };
      },
    ),
    form(start.literal('event').argument('type', eventType), 'an event of a type is logged', ({ type }) => {
      return { kind: 'event', type };
    }),
    form(
      start.literal('event').argument('type', eventType).literal('with').argument('text', label),
      'an event with this text is logged',
      ({ type, text }) => {
        return { kind: 'event', type, text };
      },
    ),
    form(start.literal('tick').argument('tick', ticks), 'a tick is reached', ({ tick }) => {
      return { kind: 'tick', tick };
    }),
  ];
}

/** Every way to go on from `start` with a condition that is met inside a function. */
export function lineConditionForms(start: Syntax<CommandSource>): ConditionForm[] {
  const line = start
    .literal('line')
    .argument('function', id)
    .argument('line', integer({ min: 1 }));
  const data = start.literal('data').argument('storage', id);
  return [
    form(line, 'a line of a function is about to run', (args) => ({ kind: 'line', ...args })),
    form(
      line.argument('test', { ...restOfLine, placeholder: 'if|unless …' }),
      'a line is about to run, and these subcommands of `execute` pass',
      (args) => ({ kind: 'line', ...args }),
    ),
    form(
      start.literal('score').argument('holder', word).argument('objective', word),
      'a score changes',
      (args) => ({ kind: 'score', ...args }),
    ),
    form(data, 'a command storage changes', (args) => ({ kind: 'data', ...args })),
    form(data.argument('path', restOfLine), 'a path in a command storage changes', (args) => ({
      kind: 'data',
      ...args,
    })),
    form(start.literal('limit'), 'a run reaches the command limit', () => ({ kind: 'limit' })),
  ];
}
