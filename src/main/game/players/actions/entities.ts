// A player's clicks on entities.
import { compoundTag, tag } from '#shared/nbt/tag.ts';
import { hurt } from '../../entities/damage.ts';
import type { Entity } from '../../entities/entity.ts';
import { FRAME_ROTATIONS } from '../../entities/frames.ts';
import { mount } from '../../entities/riding.ts';
import { uuidTag } from '../../entities/uuid.ts';
import type { Game } from '../../game.ts';
import { componentOf, oldTagOf } from '../../items/components.ts';
import { enchantmentsOf } from '../../items/enchantments.ts';
import { entitySlot, heldBy } from '../../items/slots.ts';
import { idOf, resized, type Stack } from '../../items/stack.ts';
import { LoggedFailure, type Failure } from '../../runtime/outcome.ts';
import { TENTHS } from '../combat.ts';
import { exhaust } from '../hunger.ts';
import { useUp } from './hands.ts';

const INTERACTION = 'minecraft:interaction';

const ATTACK_EXHAUSTION = 0.1;
const NOT_SIMULATED = new LoggedFailure(
  'unsupported',
  'Tickstone does not simulate using that kind of entity',
);

const MATERIALS = ['wooden', 'golden', 'stone', 'copper', 'iron', 'diamond', 'netherite'];
/** What each adds to the blow of a bare hand, by material. */
const WEAPONS = new Map(
  Object.entries({
    sword: [3, 3, 4, 4, 5, 6, 7],
    axe: [6, 6, 8, 8, 8, 8, 9],
    pickaxe: [1, 1, 2, 2, 3, 4, 5],
    shovel: [1.5, 1.5, 2.5, 2.5, 3.5, 4.5, 5.5],
    spear: [0, 0, 1, 1, 2, 3, 4],
    trident: [8],
    mace: [5],
  }),
);

/** Undefined for what is no weapon. A stack's own modifiers take the place of its item's, and are in the attribute. */
function bonusOf(weapon: Stack): number | undefined {
  const words = weapon.name.split('_');
  const bonus = WEAPONS.get(words[words.length - 1])?.[Math.max(MATERIALS.indexOf(words[0]), 0)];
  const hasOwn =
    componentOf(weapon, 'minecraft:attribute_modifiers') ?? oldTagOf(weapon).get('AttributeModifiers');
  return bonus && hasOwn ? 0 : bonus;
}

function record({ time }: Game, interaction: Entity, key: 'attack' | 'interaction', player: Entity): void {
  interaction.set(
    key,
    compoundTag({ player: uuidTag(player.uuid), timestamp: tag.long(BigInt(time.gameTime)) }),
  );
}

/** Every blow is at full strength, and none is critical. */
export function attack(game: Game, player: Entity, entity: Entity): void {
  const { players } = game;
  if (entity.type.id === INTERACTION) {
    record(game, entity, 'attack', player);
    return players.triggers.raise('player_hurt_entity', player, {
      entity,
      damage: { type: 'minecraft:generic' },
      dealt: 1,
      taken: 1,
    });
  }
  const weapon = heldBy(player);
  const bonus = weapon && bonusOf(weapon);
  const sharpness = enchantmentsOf(weapon).get('minecraft:sharpness');
  const amount = player.attribute('attack_damage') + (bonus ?? 0) + (sharpness ? (sharpness + 1) / 2 : 0);
  const health = entity.number('Health');
  const source = { type: 'minecraft:player_attack', attacker: player, direct: player };
  if (amount <= 0 || !hurt(game.entities, entity, source, amount)) return;
  exhaust(player, ATTACK_EXHAUSTION);
  if (!entity.type.living) return;
  players.count(player, 'custom', 'damage_dealt', Math.round((health - entity.number('Health')) * TENTHS));
  if (weapon && bonus !== undefined) players.count(player, 'used', idOf(weapon));
}

function useFrame(game: Game, player: Entity, frame: Entity, item: Stack | undefined): void {
  const slot = entitySlot(frame, 0);
  if (slot?.stack)
    return frame.set('ItemRotation', tag.byte((frame.number('ItemRotation') + 1) % FRAME_ROTATIONS));
  if (!item) return;
  slot?.put(resized(item, 1));
  useUp(game, player, 'mainhand', item);
}

export function useEntity(game: Game, player: Entity, entity: Entity): Failure | undefined {
  const { id } = entity.type;
  const item = heldBy(player);
  if (id === INTERACTION) record(game, entity, 'interaction', player);
  else if (id.endsWith('item_frame')) useFrame(game, player, entity, item);
  else if (/:(villager|wandering_trader)$/.test(id))
    game.players.count(player, 'custom', 'talked_to_villager');
  else if (!/(boat|raft|:minecart)$/.test(id)) return NOT_SIMULATED;
  else {
    const failure = mount(player, entity);
    if (failure) return failure;
  }
  game.players.triggers.raise('player_interacted_with_entity', player, { entity, item });
  return undefined;
}
