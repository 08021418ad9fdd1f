// A player's clicks on blocks.
import { withNamespace } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { stepOf, type Direction } from '#shared/direction.ts';
import { isReplaceable, placementOf } from '#shared/editing/placement.ts';
import { add, type Pos } from '#shared/geometry.ts';
import { textToTag } from '#shared/mcfunction/text/encode.ts';
import { asCompound, getCompound, getList, getString, type Compound } from '#shared/nbt/tag.ts';
import { breakBlock, placeBlock } from '../../../engine/edits/single.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { contentsOf } from '../../blocks/breaking.ts';
import { inventoriesAt } from '../../blocks/containers/containers.ts';
import { layoutOf } from '../../blocks/containers/layouts.ts';
import { traitOf } from '../../blocks/properties/collision.ts';
import { cellOf, centreOf } from '../../cells.ts';
import { OLD_SIGN_LINES } from '../../commands/blocks/sign-text.ts';
import { textIn } from '../../commands/text.ts';
import type { Entity } from '../../entities/entity.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { lookOf } from '../../entities/sight.ts';
import { summon } from '../../entities/summon.ts';
import type { Game } from '../../game.ts';
import { componentOf, oldTagOf } from '../../items/components.ts';
import { heldBy } from '../../items/slots.ts';
import { idOf, type Stack } from '../../items/stack.ts';
import { blockDrops } from '../../loot/drops.ts';
import { unpackBlock } from '../../loot/unpacking.ts';
import { Failure } from '../../runtime/outcome.ts';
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

function hatch(game: Game, { level }: Entity, egg: Stack, pos: Pos, face: Direction): boolean {
  const data =
    asCompound(componentOf(egg, 'minecraft:entity_data')) ?? getCompound(oldTagOf(egg), 'EntityTag');
  const type = withNamespace(getString(data, 'id') ?? egg.name.replace('_spawn_egg', ''));
  const cell = level.at(...pos).block.material.solid ? add(pos, stepOf(face)) : pos;
  const made = summon(game.entities, type, level, add(cell, [0.5, 0, 0.5]), data);
  const name =
    componentOf(egg, 'minecraft:custom_name') ?? getCompound(oldTagOf(egg), 'display')?.get('Name');
  if (name && !(made instanceof Failure) && !made.get('CustomName')) made.set('CustomName', name);
  return !(made instanceof Failure);
}

/** Gives where it went. */
function place({ world }: Game, player: Entity, item: Stack, point: Pos, face: Direction): Pos | undefined {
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
  return placeBlock(level, pos, { state: world.parseState(state) }, true) > 0 ? pos : undefined;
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
    if (!placed && !(item.name.endsWith('_spawn_egg') && hatch(game, player, item, pos, face))) continue;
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
