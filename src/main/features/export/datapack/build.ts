import type { Schedule } from '../../../engine/scheduler/schedule.ts';
import { DataPack, safeId } from '../../../formats/datapack/pack.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { listFunctions } from '../../functions/stored-functions.ts';
import { listSequences } from '../../sequences/tables.ts';
import { BlockLines } from './block-lines.ts';
import { PackHooks } from './hooks.ts';
import { noteChangedChunks } from './knock-on.ts';
import { addMoments, clearLines, scheduleLine, type TimedCall } from './moments.ts';
import { addOwnFunctions } from './own-functions.ts';
import { addSequences, hasBegun, sequenceCall, warnOfMissingButtons } from './sequences.ts';
import { StepWriter } from './step-writer.ts';
import { recordTimeline, type ExpectFiles } from './timeline.ts';
import { Translator } from './translator.ts';

/** An earlier export is known by this. */
const START_COMMENT = '# Plays the sequence from its beginning.';

export interface Datapack {
  /** Its namespace, which also serves as its folder's name. */
  readonly name: string;
  /** Text, by path within the pack. */
  readonly files: ReadonlyMap<string, string>;
  /** The sequences that start by themselves. */
  readonly triggered: readonly string[];
  readonly warnings: string[];
}

/** Goes to the tick at which a world with its pack is saved. A sequence that waits for its trigger is put back. */
export function setScene(workspace: Workspace, tick: number): void {
  const { world, history } = workspace;
  history.goTo(tick);
  for (const sequence of listSequences(world)) {
    if (sequence.trigger.type !== 'none' && hasBegun(world, sequence))
      workspace.input(world.levels[0], { kind: 'sequence', sequence: sequence.name, verb: 'reset' });
  }
}

/** The pack that plays on from a tick. It moves the playhead, so call it in a dry run. */
export function buildDatapack(
  workspace: Workspace,
  tick: number,
  expectFiles: ExpectFiles,
  inWorld = false,
): Datapack {
  const { world, history, game } = workspace;
  if (inWorld) setScene(workspace, tick);
  else history.goTo(tick);
  const from = history.playhead.position;
  const pack = new DataPack(
    freeNamespace(workspace),
    `${world.info.name}, from tick ${tick}`,
    world.info.dataVersion,
  );
  const blocks = new BlockLines(pack);
  const translator = new Translator(workspace, pack, blocks);
  const writer = new StepWriter(workspace, pack, translator, inWorld);
  const hooks = new PackHooks(pack);
  const forcedNow = (): (readonly [string, number, number])[] =>
    world.levels.flatMap((level) => game.chunks.forced(level).map((at) => [level.id, ...at] as const));
  const forcedAtFirst = forcedNow();
  const unbegun = new Set(listSequences(world).flatMap((each) => (hasBegun(world, each) ? [] : each.name)));

  if (inWorld) warnOfMissingButtons(world, pack);

  const timeline = recordTimeline(workspace, pack, writer, hooks, expectFiles);
  const moments = addMoments(pack, 'tick', timeline.moments, timeline.cycle);
  const repeats = timeline.repeats.flatMap((schedule) => addRepeat(pack, writer, schedule, tick));
  for (const schedule of world.scheduler.pending()) {
    if (schedule.overdue)
      pack.warnings.add(`"${writer.labelOf(schedule)}" is left out: its extension is not loaded`);
  }
  if (!pack.dialect.canClearSchedules)
    pack.warnings.add('Before 1.15 the game cannot clear schedules, so "stop" only unloads the chunks');

  const sequences = listSequences(world);
  const loadChunks = pack.id('load_chunks');
  addSequences(world, pack, (lines) => translator.stepLines(lines), hooks, `function ${loadChunks}`);
  addOwnFunctions(workspace, pack);
  hooks.addToPack();
  const { chunks } = blocks;
  noteChangedChunks(workspace, from, chunks);
  if (sequences.length > 0) pack.addFunction(loadChunks, chunks.lines('add'));

  const clear = clearLines(pack, [...moments.all, ...repeats]);
  pack.addFunction(pack.id('start'), [
    START_COMMENT,
    ...clear,
    ...chunks.lines('add'),
    ...sequences.map(({ name }) => sequenceCall(pack, name, unbegun.has(name) ? 'reset' : 'stop')),
    ...[...moments.first, ...repeats].map(scheduleLine),
  ]);
  // What the map forces for itself stays forced.
  for (const chunk of [...forcedAtFirst, ...forcedNow()]) chunks.delete(...chunk);
  pack.addFunction(pack.id('stop'), [
    '# Stops everything where it is.',
    ...clear,
    ...sequences.map(({ name }) => sequenceCall(pack, name, 'stop')),
    ...chunks.lines('remove'),
  ]);
  expectFiles(pack.files.size);

  const triggered = sequences.flatMap(({ name, trigger }) => (trigger.type === 'none' ? [] : name));
  return { name: pack.namespace, files: pack.files, triggered, warnings: [...pack.warnings] };
}

/** The project's name, unless its own functions or a pack live there. An earlier export is replaced. */
function freeNamespace({ world, game: { packs } }: Workspace): string {
  const own = new Set(listFunctions(world).map(({ id }) => id.split(':')[0]));
  const isTaken = (name: string): boolean => {
    const start = packs.text('function', `${name}:start`);
    return (
      own.has(name) ||
      (start === undefined ? packs.installed.get(name) !== undefined : !start.startsWith(START_COMMENT))
    );
  };
  let namespace = safeId(world.info.name, 'tickstone');
  while (isTaken(namespace)) namespace += '_show';
  return namespace;
}

/** A function that schedules itself, and if the repeat has an end, one that clears it then. */
function addRepeat(pack: DataPack, writer: StepWriter, schedule: Schedule, start: number): TimedCall[] {
  const { due, interval, remaining } = schedule;
  const label = writer.labelOf(schedule);
  const translation = writer.translate(schedule);
  const ends = interval > 0 && remaining !== Infinity;
  if (translation?.schedules !== false || (ends && !pack.dialect.canClearSchedules)) {
    pack.warnings.add(
      `"${label}" is left out from ${due - start} ticks after the start: it goes on too long to write out`,
    );
    return [];
  }

  const id = pack.id(pack.freshPath('repeat', label));
  pack.addFunction(
    id,
    interval > 0 ? [...translation.lines, scheduleLine([id, interval])] : translation.lines,
  );
  if (!ends) return [[id, due - start]];
  pack.addFunction(`${id}/end`, [`schedule clear ${id}`]);
  return [
    [id, due - start],
    [`${id}/end`, due - start + (remaining - 1) * interval + 1],
  ];
}
