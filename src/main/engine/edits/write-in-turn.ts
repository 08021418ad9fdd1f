import type { Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { hooksOf } from '../ticking/behaviour.ts';
import type { BlockRef } from '../ticking/block-ref.ts';
import type { Block } from '../ticking/block.ts';
import { UPDATE_ALL, UPDATE_SHAPES, type WriteFlags } from '../ticking/flags.ts';
import type { Level } from '../world/level.ts';
import { posOf } from './patches.ts';
import { stateIn, type SectionPlan } from './plan.ts';

interface Write {
  readonly pos: Pos;
  readonly block: Block;
  readonly nbt: Compound | null | undefined;
}

/** Fits a block to its neighbours as it goes in. */
export type Shaper = (ref: BlockRef, block: Block) => Block;

/**
 * As the game fills and clones: shapes adjust as each block goes in, and neighbours are updated once all are in.
 * Returns how many blocks, once shaped, were there already.
 */
export function writeInTurn(level: Level, plans: readonly SectionPlan[], shape?: Shaper): number {
  const { behaviours, journal } = level.world.mechanics;
  const awaitingUpdates: { readonly pos: Pos; readonly old: Block; readonly record: number }[] = [];
  let unchanged = 0;
  for (const { pos, block, nbt } of plans.flatMap((plan) => writesOf(level, plan)).sort(inWritingOrder)) {
    const old = behaviours.block(level.get(...pos));
    const flags = commandFlagsAt(level, pos);
    const shaped = shape?.(level.at(...pos), block) ?? block;
    const record = journal.next;
    const changed = level.set(...pos, shaped.id, flags);
    if (shape && !changed && nbt === undefined) unchanged++;
    if (nbt !== undefined) level.setData(...pos, nbt ?? undefined, changed ? flags : UPDATE_ALL);
    if (changed && flags === UPDATE_SHAPES) awaitingUpdates.push({ pos, old, record });
  }

  for (const { pos, old, record } of awaitingUpdates) updateAfterCommand(level.at(...pos), old, record);
  return unchanged;
}

/** A command puts off its block updates, unless the old block must act while it can still read its data. */
export function commandFlagsAt(level: Level, pos: Pos): WriteFlags {
  const old = level.world.mechanics.behaviours.block(level.get(...pos));
  return hooksOf(old).removed && level.blockEntities.get(...pos) ? UPDATE_ALL : UPDATE_SHAPES;
}

/** The updates that were put off. Unlike any others, they name the new block as their source. */
export function updateAfterCommand(ref: BlockRef, old: Block, record: number): void {
  const { journal, writer } = ref.mechanics;
  journal.causedBy(record, () => {
    if (old.type !== ref.block.type) writer.runRemoved(ref, old, UPDATE_ALL);
    ref.notify(ref.block);
    if (hooksOf(ref.block).reading) ref.notifyComparators();
  });
}

function writesOf(level: Level, plan: SectionPlan): Write[] {
  return Array.from(plan.cells, (cell, index) => ({
    pos: posOf(plan, cell),
    block: level.world.mechanics.behaviours.block(stateIn(plan, index)),
    nbt: plan.data.get(cell),
  }));
}

/** Full blocks first, so that the rest have something to stand on; then x runs fastest, then y, then z. */
function inWritingOrder(a: Write, b: Write): number {
  const byShape = Number(b.block.material.fullCube) - Number(a.block.material.fullCube);
  return byShape || a.pos[2] - b.pos[2] || a.pos[1] - b.pos[1] || a.pos[0] - b.pos[0];
}
