import type { Trigger } from '#shared/api/sequences.ts';
import { quoteText } from '#shared/commands/arguments.ts';
import { cellBox } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { subtract } from '#shared/geometry.ts';
import { parseBlock } from '../../engine/edits/single.ts';
import { NO_CAUSE } from '../../engine/history/records.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Game } from '../../game/game.ts';
import { findFunction, saveFunction } from '../functions/stored-functions.ts';
import type { SequencePlayer } from './player.ts';
import { listSequences, SEQUENCES, type Sequence } from './tables.ts';

/** Throws unless the sequence could have this trigger. */
export function checkTrigger(level: Level, name: string, trigger: Trigger): void {
  conditionOf(level, trigger);
  if (trigger.type !== 'function') return;
  const source = findFunction(level.world, trigger.id)?.source;
  if (source !== undefined && source !== startSource(name))
    throw new UserError(
      `There is already a function ${trigger.id}. Add this line to it: ${startSource(name).trim()}`,
    );
}

function startSource(name: string): string {
  return `sequence start ${quoteText(name)}\n`;
}

/** Gives the sequence another trigger, and makes or removes the function that one may need. */
export function withTrigger(
  level: Level,
  sequence: Sequence,
  trigger: Trigger,
  player: SequencePlayer,
): Sequence {
  const { world } = level;
  checkTrigger(level, sequence.name, trigger);
  const source = startSource(sequence.name);
  const old = sequence.trigger;
  if (old.type === 'function' && findFunction(world, old.id)?.source === source)
    saveFunction(world, old.id, null);
  if (trigger.type === 'function') saveFunction(world, trigger.id, source);
  if (trigger.type === 'block') player.load(level.id, cellBox(trigger.pos));
  return { ...sequence, trigger, condition: conditionOf(level, trigger), triggered: false };
}

function conditionOf(level: Level, trigger: Trigger): string | undefined {
  if (trigger.type === 'enter') {
    const { min, max } = trigger.box;
    const [[x, y, z], [dx, dy, dz]] = [min, subtract(max, min)];
    return `in ${level.id} if entity @a[x=${x},y=${y},z=${z},dx=${dx},dy=${dy},dz=${dz}]`;
  }
  if (trigger.type !== 'block') return undefined;
  const { states } = level.world;
  const { name, properties } = states.get(
    trigger.block === undefined ? level.get(...trigger.pos) : parseBlock(level.world, trigger.block).state,
  );
  const block = `block ${trigger.pos.join(' ')} ${name}`;
  if ('powered' in properties) return `in ${level.id} if ${block}[powered=true]`;
  if ('power' in properties) return `in ${level.id} if ${block} unless ${block}[power=0]`;
  throw new UserError(
    `${name} at ${trigger.pos.join(' ')} cannot be powered. Choose a button, a plate or a lever.`,
  );
}

/** Looks at the triggers when a pack's load and tick functions would. */
export function watchTriggers({ world, packs }: Game, player: SequencePlayer): void {
  const table = world.table(SEQUENCES);
  const isWatching = (): boolean => table.size > 0 && listSequences(world).some(({ condition }) => condition);
  function look(sequence: Sequence): void {
    world.journal.beginStep('function', NO_CAUSE, 0, 0, 0, 0, `the trigger of ${sequence.name}`);
    const triggered = player.run([`execute ${sequence.condition}`]);
    if (triggered === sequence.triggered) return;
    table.put({ ...sequence, triggered });
    if (triggered) player.start(sequence);
  }

  packs.loaded.add(() => {
    // One that has only just been laid out on the timeline is about to play in any case.
    for (const sequence of listSequences(world))
      if (sequence.trigger.type === 'load' && sequence.origin < world.tick - 1) player.start(sequence);
  });
  world.phases.add('triggers', {
    nextDue: () => (isWatching() ? world.tick + 1 : Infinity),
    run() {
      if (table.size === 0) return;
      world.clockAdvanced = false;
      try {
        for (const sequence of listSequences(world)) if (sequence.condition) look(sequence);
      } finally {
        world.clockAdvanced = true;
      }
    },
  });
}
