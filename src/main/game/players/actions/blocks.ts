// A player's clicks on blocks.
import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import type { StateId } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { DOWN, type Direction } from '#shared/direction.ts';
import { isReplaceable, placementOf } from '#shared/editing/placement.ts';
import type { Pos } from '#shared/geometry.ts';
import { textToTag } from '#shared/mcfunction/text/encode.ts';
import {
  asCompound,
  compound,
  getCompound,
  getList,
  getString,
  tag,
  type Compound,
} from '#shared/nbt/tag.ts';
import type { BlockWithData } from '../../../engine/edits/paint.ts';
import { breakBlock, placeBlock } from '../../../engine/edits/single.ts';
import { asBlockEntity } from '../../../engine/edits/tags.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { contentsOf } from '../../blocks/breaking.ts';
import { inventoriesAt } from '../../blocks/containers/containers.ts';
import { layoutOf } from '../../blocks/containers/layouts.ts';
import { hatchIn, spawnIn } from '../../blocks/dispensing/spawning.ts';
import { traitOf } from '../../blocks/properties/collision.ts';
import { cellOf, centreOf } from '../../cells.ts';
import { OLD_SIGN_LINES } from '../../commands/blocks/sign-text.ts';
import { textIn } from '../../commands/text.ts';
import type { Entity } from '../../entities/entity.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { lookOf } from '../../entities/sight.ts';
import { floats } from '../../entities/types/field.ts';
import type { Game } from '../../game.ts';
import { blockDataOf, blockPropertiesOf } from '../../items/block-components.ts';
import { heldBy } from '../../items/slots.ts';
import { idOf, type Stack } from '../../items/stack.ts';
import { blockDrops } from '../../loot/drops.ts';
import { unpackBlock } from '../../loot/unpacking.ts';
import { Failure } from '../../runtime/outcome.ts';
import { wrapDegrees } from '../../trigonometry.ts';
import { hasAbility } from '../game-mode.ts';
import { HANDS, useUp } from './hands.ts';

const NOTHING_HAPPENS = new Failure('Nothing comes of using that block');
const CANNOT_MINE = new Failure('That player cannot mine that block');
const BLOCK_USE_TRIGGERS = dataVersionOf('1.20.5');

/** A stand-in always clicks the front. */
function commandsOnSign(data: Compound | undefined, game: Game): string[] {
  const lines = [
    ...getList(getCompound(data, 'front_text'), 'messages'),
    ...OLD_SIGN_LINES.flatMap((key) => data?.get(key) ?? []),
  ];
  return lines.flatMap((line) => {
    const text = textIn(line, game);
    const click = getCompound(text && asCompound(textToTag(text)), 'click_event');
    return getString(click, 'action') === 'run_command'
      ? (getString(click, 'command')?.replace(/^\//, '') ?? [])
      : [];
  });
}

/** Returns whether the block itself answers a click. */
function operate(game: Game, player: Entity, ref: BlockRef): boolean {
  if (ref.block.name.endsWith('_sign')) {
    for (const line of commandsOnSign(ref.data, game)) game.players.run(line, player, centreOf(ref.pos));
    return true;
  }
  for (const half of inventoriesAt(ref)) unpackBlock(game, half.ref, player);
  return (hooksOf(ref.block).use?.(ref) ?? false) || Boolean(layoutOf(ref.block));
}

/** Returns whether the item is one that makes an entity, and it has. */
function setDown({ level, yaw }: Entity, item: Stack, pos: Pos, face: Direction): boolean {
  const clicked = level.at(...pos);
  const beside = clicked.side(face);
  if (item.name.endsWith('_spawn_egg'))
    return Boolean(hatchIn(clicked.block.material.solid ? beside : clicked, item));
  if (item.name.endsWith('item_frame'))
    return Boolean(spawnIn(beside, item.name, item, compound({ Facing: tag.byte(face) })));
  if (item.name !== 'armor_stand' || face === DOWN) return false;
  // It faces the player, to the nearest eighth of a turn.
  const facing = Math.floor((wrapDegrees(yaw - 180) + 22.5) / 45) * 45;
  const cell = isReplaceable(clicked.block.name) ? clicked : beside;
  return Boolean(spawnIn(cell, item.name, item, compound({ Rotation: floats([facing, 0]) })));
}

/** With the properties and the data that the item asks for. */
function blockFrom(item: Stack, state: StateId, { world }: Game): BlockWithData {
  const usual = world.mechanics.behaviours.block(state);
  const allowed = new Map(Object.entries(world.catalog.get(usual.name)?.properties ?? {}));
  const block = blockPropertiesOf(item)
    .filter(([name, value]) => allowed.get(name)?.includes(value))
    .reduce((each, [name, value]) => each.with(name, value), usual);
  const data = blockDataOf(item);
  const hasData = data.size > 0 && blockEntityTypeOf(block.name);
  return { state: block.id, nbt: hasData ? asBlockEntity(block.name, data) : undefined };
}

/** Gives where it went. */
function place(game: Game, player: Entity, item: Stack, point: Pos, face: Direction): Pos | undefined {
  const { world } = game;
  const { level } = player;
  const held = item.name === 'redstone' ? 'minecraft:redstone_wire' : idOf(item);
  if (!world.catalog.get(held)) return undefined;
  const stateAt = (pos: Pos): string => world.states.get(level.get(...pos)).text;
  const { pos, state } = placementOf(
    held,
    { pos: cellOf(point), face, point, look: lookOf(player) },
    stateAt,
    world.catalog,
  );
  const { name } = level.at(...pos).block;
  if (!isReplaceable(name) && name !== held) return undefined;
  return placeBlock(level, pos, blockFrom(item, world.parseState(state), game), true) > 0 ? pos : undefined;
}

/** A right click. A sneaking player that holds something does not work the block. */
export function useBlock(game: Game, player: Entity, point: Pos, face: Direction): Failure | undefined {
  const pos = cellOf(point);
  const { level } = player;
  const { triggers } = game.players;
  level.beginEdit(pos[0] >> 4, pos[2] >> 4);
  const passesBlock = player.is('crouching') && HANDS.some((hand) => heldBy(player, hand));
  if (!passesBlock && operate(game, player, level.at(...pos))) {
    const event = { pos, item: heldBy(player) };
    triggers.raise(
      game.version >= BLOCK_USE_TRIGGERS ? 'default_block_use' : 'item_used_on_block',
      player,
      event,
    );
    triggers.raise('any_block_use', player, event);
    return undefined;
  }
  for (const hand of hasAbility(player, 'mayBuild') ? HANDS : []) {
    const item = heldBy(player, hand);
    if (!item) continue;
    const placed = place(game, player, item, point, face);
    if (!placed && !setDown(player, item, pos, face)) continue;
    useUp(game, player, hand, item);
    if (placed) triggers.raise('placed_block', player, { pos: placed, item });
    for (const trigger of ['item_used_on_block', 'any_block_use'])
      triggers.raise(trigger, player, { pos, item });
    return undefined;
  }
  return NOTHING_HAPPENS;
}

/** At once, whatever the tool. */
export function mine(game: Game, player: Entity, pos: Pos): Failure | undefined {
  const { level } = player;
  const isCreative = hasAbility(player, 'instabuild');
  const tool = heldBy(player);
  const { block } = level.at(...pos);
  if (block.isAir || !hasAbility(player, 'mayBuild') || (!isCreative && traitOf(block) === 'unbreakable'))
    return CANNOT_MINE;
  const drops =
    isCreative || !game.rules.isOn('block_drops')
      ? []
      : blockDrops(game, level, pos, { tool, executor: player });
  const contents = contentsOf(level.at(...pos));
  breakBlock(level, pos, true);
  for (const stack of [...drops, ...contents]) dropStack(level.at(...pos), stack);
  if (!isCreative) game.players.count(player, 'mined', block.name);
  return undefined;
}
