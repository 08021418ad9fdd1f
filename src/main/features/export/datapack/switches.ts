// The game has no command to click with. Setting a switch's state is not quite a click, and these lines make it up.
import type { BlockState } from '#shared/blocks/states.ts';
import { DIRECTION_NAMES, DOWN, opposite, stepOf, UP, type Direction } from '#shared/direction.ts';
import { cellBox } from '#shared/editing/region.ts';
import { add, samePos, type Pos } from '#shared/geometry.ts';
import { BLOCK, blockChange } from '../../../engine/history/kinds/blocks.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import { BLOCK_TICKS } from '../../../engine/ticking/tick-queue.ts';
import type { Level } from '../../../engine/world/level.ts';
import { inDimension } from '../../../formats/datapack/game-commands.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import type { BlockLines } from './block-lines.ts';
import type { RecordedStep } from './effects.ts';

const SWITCH = /(:lever|_button|_pressure_plate)$/;

export function switchLines(
  step: RecordedStep,
  levels: readonly Level[],
  blocks: BlockLines,
  pack: DataPack,
): string[] {
  return step.records.flatMap((record) => {
    if (record.kind !== BLOCK || record.cause !== step.head.number) return [];
    const level = levels[record.dimension];
    const change = blockChange(record);
    const [before, after] = [change.before, change.after].map((id) => level.world.states.get(id));
    if (before.name !== after.name || !SWITCH.test(after.name)) return [];

    // Cloning a block onto itself makes it update its neighbours, as a click does for the block behind a switch.
    const support = supportOf(record.pos, after).join(' ');
    const poke = inDimension(level.id, `clone ${support} ${support} ${support} replace force`);
    const delay = releaseDelay(step, change.pos);
    if (delay === undefined) return [poke];
    const [release] = pack.bundle('release', [
      ...blocks.boxes(level, [cellBox(record.pos)], before.text, true),
      poke,
    ]);
    return [poke, `schedule ${release} ${delay}t`];
  });
}

function supportOf(pos: Pos, { properties: { face, facing } }: BlockState): Pos {
  const behind = opposite((DIRECTION_NAMES as readonly string[]).indexOf(facing) as Direction);
  const side = face === 'wall' ? behind : face === 'ceiling' ? UP : DOWN;
  return add(pos, stepOf(side));
}

/** A button that was set, and not pressed, would never spring back. */
function releaseDelay({ head, records }: RecordedStep, pos: Pos): number | undefined {
  for (const record of records) {
    const row = rowChange(record, BLOCK_TICKS)?.after;
    if (row && samePos(pos, [row.x, row.y, row.z])) return row.due - head.tick;
  }
  return undefined;
}
