import type { Schedule } from '../../../engine/scheduler/schedule.ts';
import type { World } from '../../../engine/world/world.ts';
import { DataPack, safeId } from '../../../formats/datapack/pack.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { listFunctions } from '../../functions/stored-functions.ts';
import { addOwnFunctions } from './own-functions.ts';
import { StepWriter } from './step-writer.ts';
import { recordTimeline, type ExpectFiles, type Timeline } from './timeline.ts';
import { Translator } from './translator.ts';

/** The game's `maxCommandChainLength`, unless a map raises it. */
const MAX_GAME_CHAIN = 65_536;

export interface Datapack {
  /** Its namespace, which also serves as its folder's name. */
  readonly name: string;
  /** Text, by path within the pack. */
  readonly files: ReadonlyMap<string, string>;
  readonly warnings: string[];
}

/** A function, and how long after the start it first runs. */
type Cue = readonly [id: string, at: number];

/** The pack that plays on from a tick. It moves the playhead, so call it in a dry run. */
export function buildDatapack(workspace: Workspace, tick: number, expectFiles: ExpectFiles): Datapack {
  const { world, history, commands } = workspace;
  history.goTo(tick);
  const pack = new DataPack(
    freeNamespace(world),
    `${world.info.name}, from tick ${tick}`,
    world.info.dataVersion,
  );
  const translator = new Translator(pack, commands);
  const writer = new StepWriter(workspace, pack, translator);

  const timeline = recordTimeline(workspace, pack, writer, expectFiles);
  const moments = addMoments(pack, timeline);
  const repeats = timeline.repeats.flatMap((schedule) => addRepeat(pack, writer, schedule, tick));
  for (const schedule of world.scheduler.pending()) {
    if (schedule.overdue)
      pack.warnings.add(`"${writer.labelOf(schedule)}" is left out: its extension is not loaded`);
  }

  const { chunks } = translator.blocks;
  const clear = pack.dialect.canClearSchedules
    ? [...moments, ...repeats].map(([id]) => `schedule clear ${id}`)
    : [];
  if (!pack.dialect.canClearSchedules)
    pack.warnings.add('Before 1.15 the game cannot clear schedules, so "stop" only unloads the chunks');
  const begin = [...moments.slice(0, 1), ...repeats].map(([id, at]) => scheduleLine(id, at));
  pack.addFunction(pack.id('start'), [
    '# Plays the sequence from its beginning.',
    ...clear,
    ...chunks.lines('add'),
    ...begin,
  ]);
  pack.addFunction(pack.id('stop'), [
    '# Stops the sequence where it is.',
    ...clear,
    ...chunks.lines('remove'),
  ]);
  addOwnFunctions(world, pack, translator);
  expectFiles(pack.files.size);

  for (const [path, text] of pack.files) {
    if (text.split('\n').length > MAX_GAME_CHAIN)
      pack.warnings.add(`${path} is longer than the game runs unless its command chain limit is raised`);
  }
  return { name: pack.namespace, files: pack.files, warnings: [...pack.warnings] };
}

function scheduleLine(id: string, delay: number): string {
  return `schedule function ${id} ${delay}t`;
}

/** The project's name, unless its own functions already live there. */
function freeNamespace(world: World): string {
  const taken = new Set(listFunctions(world).map(({ id }) => id.split(':')[0]));
  let namespace = safeId(world.info.name, 'tickstone');
  while (taken.has(namespace)) namespace += '_show';
  return namespace;
}

/** Each moment's function schedules the next. */
function addMoments(pack: DataPack, { moments, cycle }: Timeline): Cue[] {
  const cues = moments.map(({ at }): Cue => [pack.id(`tick/${at}`), at]);
  const again = cycle && cues.find(([, at]) => at > cycle.after);
  moments.forEach(({ at, lines }, index) => {
    const next = cues.at(index + 1) ?? (again && [again[0], again[1] + cycle.period]);
    pack.addFunction(cues[index][0], next ? [...lines, scheduleLine(next[0], next[1] - at)] : lines);
  });
  return cues;
}

/** A function that schedules itself, and if the repeat has an end, one that clears it then. */
function addRepeat(pack: DataPack, writer: StepWriter, schedule: Schedule, start: number): Cue[] {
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

  const id = pack.freshId('repeat', label);
  pack.addFunction(id, interval > 0 ? [...translation.lines, scheduleLine(id, interval)] : translation.lines);
  if (!ends) return [[id, due - start]];
  pack.addFunction(`${id}/end`, [`schedule clear ${id}`]);
  return [
    [id, due - start],
    [`${id}/end`, due - start + (remaining - 1) * interval + 1],
  ];
}
