// Edits of one block.
import { AIR, type StateId } from '#shared/blocks/states.ts';
import { DIRECTIONS, opposite } from '#shared/direction.ts';
import { readTerms } from '#shared/editing/block-syntax.ts';
import { otherHalfOf } from '#shared/editing/halves.ts';
import { isReplaceable } from '#shared/editing/placement.ts';
import { boundsOf, cellBox } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { add, type Pos } from '#shared/geometry.ts';
import { EMPTY_COMPOUND, type Compound } from '#shared/nbt/tag.ts';
import { hooksOf } from '../ticking/behaviour.ts';
import { SKIP_SIDE_EFFECTS, UPDATE_ALL } from '../ticking/flags.ts';
import type { Level } from '../world/level.ts';
import type { World } from '../world/world.ts';
import { checkInside, openChunk } from './guards.ts';
import type { BlockWithData } from './paint.ts';
import { isAir } from './survey.ts';
import { asBlockEntity, mergeTags } from './tags.ts';
import { commandFlagsAt, updateAfterCommand, type Shaper } from './write-in-turn.ts';

/** Reads `STATE[{nbt}]`. */
export function parseBlock(world: World, text: string): BlockWithData {
  if (!text.includes('{')) return { state: world.parseState(text) };
  const { terms, end } = readTerms(text, 0);
  if (terms.length > 1 || end < text.trimEnd().length) throw new UserError(`"${text}" is not one block`);
  const [{ head, properties, nbt }] = terms;
  const state = world.parseState(head + properties);
  return { state, nbt: nbt && asBlockEntity(world.states.get(state).name, nbt) };
}

/** Each of these returns how many blocks changed. */
export function setBlock(level: Level, pos: Pos, block: BlockWithData, updates: boolean): number {
  begin(level, [pos], block.state);
  return write(level, pos, block, updates);
}

/** As the game's `setblock` does with updates: `shape` fits the block to its neighbours first. */
export function setShapedBlock(level: Level, pos: Pos, { state, nbt }: BlockWithData, shape: Shaper): number {
  begin(level, [pos], state);
  const { behaviours, journal } = level.world.mechanics;
  const old = level.at(...pos).block;
  const block = shape(level.at(...pos), behaviours.block(state));
  if (block === old) return write(level, pos, { state: block.id, nbt }, true);

  openChunk(level, pos[0] >> 4, pos[2] >> 4);
  const [flags, record] = [commandFlagsAt(level, pos), journal.next];
  if (!level.set(...pos, block.id, flags)) return 0;
  if (nbt && level.at(...pos).block.type === block.type) level.setData(...pos, nbt, flags);
  if (flags !== UPDATE_ALL) updateAfterCommand(level.at(...pos), old, record);
  return 1;
}

/** As a player would: with its other half, and joined to its neighbours. */
export function placeBlock(level: Level, pos: Pos, block: BlockWithData, updates: boolean): number {
  const { states } = level.world;
  const half = otherHalfOf(states.get(block.state));
  const other = half && { pos: add(pos, half.offset), state: states.with(block.state, half.properties) };
  if (other) {
    const { name } = states.get(level.get(...other.pos));
    const fits = isReplaceable(name) || name === states.get(block.state).name;
    if (!fits)
      throw new UserError(`There is no room for its other half: ${name} is at ${other.pos.join(' ')}`);
  }
  begin(level, other ? [pos, other.pos] : [pos], block.state);

  // The other half goes in first, without updates, since either half breaks if it finds itself alone.
  const otherChanged = other ? write(level, other.pos, other, false) : 0;
  const changed = write(level, pos, { ...block, state: connectedState(level, pos, block.state) }, updates);
  if (!updates) joinNeighbours(level, pos);
  else if (other) level.at(...other.pos).notify(level.at(...other.pos).block);
  const ref = level.at(...pos);
  if (updates && changed) hooksOf(ref.block).placed?.(ref);
  return changed + otherChanged;
}

/** Takes its other half too. */
export function breakBlock(level: Level, pos: Pos, updates: boolean): number {
  const { states } = level.world;
  const state = states.get(level.get(...pos));
  const half = otherHalfOf(state);
  const other = half && add(pos, half.offset);
  const cells = other && states.get(level.get(...other)).name === state.name ? [pos, other] : [pos];
  begin(level, cells, AIR);
  if (isAir(level, state.id)) return 0;
  for (const cell of cells) write(level, cell, { state: AIR }, updates);
  if (!updates) joinNeighbours(level, pos);
  return cells.length;
}

export function setBlockData(
  level: Level,
  pos: Pos,
  nbt: Compound,
  merge: boolean,
  updates: boolean,
): number {
  const state = level.get(...pos);
  const merged = merge ? mergeTags(level.data(...pos) ?? EMPTY_COMPOUND, nbt) : nbt;
  return setBlock(
    level,
    pos,
    { state, nbt: asBlockEntity(level.world.states.get(state).name, merged) },
    updates,
  );
}

function begin(level: Level, cells: readonly Pos[], state: StateId): void {
  const box = boundsOf(cells.map(cellBox));
  checkInside(level, box);
  level.world.events.permitEdit(isAir(level, state) ? 'break' : 'place', level, box);
}

function write(level: Level, pos: Pos, { state, nbt }: BlockWithData, updates: boolean): number {
  if (!nbt && level.get(...pos) === state) return 0;
  openChunk(level, pos[0] >> 4, pos[2] >> 4);
  const flags = updates ? UPDATE_ALL : SKIP_SIDE_EFFECTS;
  const changed = level.set(...pos, state, flags);
  // Its own updates may already have broken it.
  const stands = level.at(...pos).block.name === level.world.states.get(state).name;
  return Number((nbt && stands && level.setData(...pos, nbt, flags)) || changed);
}

/** A state with the connections that it would have at this position. It changes nothing, so a query may call it. */
export function connectedState(level: Level, pos: Pos, state: StateId): StateId {
  const block = level.world.mechanics.behaviours.block(state);
  return (hooksOf(block).connected?.(level.at(...pos), block) ?? block).id;
}

/** Without updates, fences and the like still meet what is put beside them. */
function joinNeighbours(level: Level, pos: Pos): void {
  const ref = level.at(...pos);
  for (const side of DIRECTIONS) {
    const beside = ref.side(side);
    const { block } = beside;
    // Most blocks may break or start a tick when they are reshaped. A chest only gains or loses its other half.
    const paired = block.name.endsWith('chest')
      ? hooksOf(block).reshaped?.(beside, block, opposite(side), ref.block)
      : undefined;
    const state = paired?.id ?? connectedState(level, beside.pos, block.id);
    if (state === block.id) continue;
    openChunk(level, beside.pos[0] >> 4, beside.pos[2] >> 4);
    level.set(...beside.pos, state, SKIP_SIDE_EFFECTS);
  }
}
