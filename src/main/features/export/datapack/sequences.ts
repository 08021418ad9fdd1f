// Each sequence has functions of its own, so that a trigger can start it at any time.
import { splitState } from '#shared/blocks/states.ts';
import type { World } from '../../../engine/world/world.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { beatsOf, frameLines, lengthOf, resetLines } from '../../sequences/script.ts';
import { listSequences, stepsOf, type Sequence, type Step } from '../../sequences/tables.ts';
import type { PackHooks } from './hooks.ts';
import { addMoments, clearLines, scheduleLine, type PackMoment } from './moments.ts';

export const NO_CAMERA = 'the game cannot move the camera without moving the player';

export function sequenceCall(pack: DataPack, name: string, verb: 'start' | 'stop' | 'reset'): string {
  return `function ${pack.id(`${pack.folderFor('sequence', name)}/${verb}`)}`;
}

/** Whether any of its frames has played on the timeline. */
export function hasBegun(world: World, { name, origin }: Sequence): boolean {
  return stepsOf(world, name).some(({ at }) => origin + at <= world.tick);
}

/** A trigger holds from its sequence's beginning, which may be before its button was placed. */
export function warnOfMissingButtons(world: World, pack: DataPack): void {
  for (const { name, trigger, condition = '' } of listSequences(world)) {
    if (trigger.type !== 'block') continue;
    // A condition begins with `in DIMENSION`, which is stored nowhere else.
    const [, dimension] = condition.split(' ');
    const present = world.states.get(world.level(dimension).get(...trigger.pos)).name;
    if (trigger.block !== undefined && splitState(trigger.block).name !== present)
      pack.warnings.add(
        `The block at ${trigger.pos.join(' ')} that starts "${name}" is not there at tick ${world.tick}. Export from a tick at which it is.`,
      );
  }
}

/** `loadChunks` is the line that forces the chunks, which are known only once all is written. */
export function addSequences(
  world: World,
  pack: DataPack,
  stepLines: (lines: readonly string[]) => string[],
  hooks: PackHooks,
  loadChunks: string,
): void {
  const momentsOf = (steps: readonly Step[]): PackMoment[] =>
    [...Map.groupBy(beatsOf(steps), ({ at }) => at)].map(([at, beats]) => ({
      at,
      lines: beats.flatMap(({ step, frame }) => stepLines(frameLines(step, frame, pack.dataVersion))),
    }));

  for (const { name, trigger, condition, loop } of listSequences(world)) {
    const steps = stepsOf(world, name);
    const folder = pack.folderFor('sequence', name);
    const call = (verb: 'start' | 'stop' | 'reset'): string => sequenceCall(pack, name, verb);
    for (const { operation } of steps)
      if (operation.animation.type === 'camera')
        pack.warnings.add(`"${operation.name ?? name}" is left out: ${NO_CAMERA}`);
    const moments = momentsOf(steps.filter(({ endless }) => !endless));
    if (loop !== null && steps.length > 0)
      moments.push({ at: lengthOf(steps) + loop, lines: [call('start')] });
    const chains = [addMoments(pack, folder, moments)];
    for (const step of steps.filter(({ endless }) => endless)) {
      const cycle = { after: 0, period: step.every * step.frames.length };
      chains.push(addMoments(pack, `${folder}/endless-${step.index}`, momentsOf([step]), cycle));
    }
    const [first, all] = [chains.flatMap(({ first }) => first), chains.flatMap(({ all }) => all)];

    pack.addFunction(pack.id(`${folder}/stop`), clearLines(pack, all));
    pack.addFunction(pack.id(`${folder}/reset`), [
      call('stop'),
      loadChunks,
      ...stepLines(resetLines(steps, pack.dataVersion)),
    ]);
    pack.addFunction(pack.id(`${folder}/start`), [call('reset'), ...first.map(scheduleLine)]);
    if (trigger.type === 'load') hooks.onLoad(call('start'));
    if (condition) hooks.onceTrue(name, condition, call('start'));
  }
}
