import type { FigureLook, Stand, Subject } from '#shared/api/figures.ts';
import { STEP_X, STEP_Z } from '#shared/direction.ts';
import { mapPos } from '#shared/editing/region.ts';
import { subtract, type Box } from '#shared/geometry.ts';
import { asCompound, getCompound, getString, numberOf } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { paintingOf } from '../../../engine/edits/paintings.ts';
import { COLOURS } from '../../../formats/legacy/variants.ts';
import type { Entity } from '../../../game/entities/entity.ts';
import { hitboxOf } from '../../../game/entities/hitbox.ts';
import { effectLevel } from '../../../game/entities/living/effects.ts';
import { equipmentOf } from '../../../game/entities/living/equipment.ts';
import { isTrue } from '../../../game/entities/types/field.ts';
import { gameModeOf } from '../../../game/players/game-mode.ts';
import { labelOf } from '../../editing/nearby-entities.ts';
import { blockIn, itemIn, spansIn } from './contents.ts';
import { wallFacingOf } from './entity-poses.ts';
import type { FilledMaps } from './filled-maps.ts';

const DEFAULT_BACKGROUND = 0x40000000;
const PAINTING_DEPTH = 1 / 16;
const UNCLICKABLE = /^minecraft:(item|experience_orb|area_effect_cloud|marker|\w+_display)$/;

/** What each kind of minecart carries, and how many sixteenths up. */
const CARGO: Readonly<Partial<Record<string, readonly [block: string, sixteenthsUp: number]>>> = {
  'minecraft:chest_minecart': ['minecraft:chest', 8],
  'minecraft:furnace_minecart': ['minecraft:furnace', 6],
  'minecraft:hopper_minecart': ['minecraft:hopper', 1],
  'minecraft:tnt_minecart': ['minecraft:tnt', 6],
  'minecraft:spawner_minecart': ['minecraft:spawner', 6],
  'minecraft:command_block_minecart': ['minecraft:command_block', 6],
};

const itemAt = ({ data }: Entity, key: string) => itemIn(getCompound(data, key));
const isSet = ({ data }: Entity, key: string): boolean => isTrue(data.get(key));

function standOf(entity: Entity): Stand {
  const pose = [...(asCompound(entity.get('Pose')) ?? [])].map(([limb, angles]) => [
    limb,
    angles.type === 'list' ? angles.value.map((angle) => numberOf(angle) || 0) : [0, 0, 0],
  ]);
  return {
    arms: isSet(entity, 'ShowArms'),
    plate: !isSet(entity, 'NoBasePlate'),
    pose: Object.fromEntries(pose),
  };
}

function body(entity: Entity): Subject {
  const { id, size, living } = entity.type;
  const isStand = id === 'minecraft:armor_stand';
  const worn = living ? [...equipmentOf(entity)] : [];
  const dye = /:(sheep|shulker)$/.test(id)
    ? COLOURS.at(numberOf(entity.data.get('Color')) ?? Infinity)
    : undefined;
  return {
    kind: 'body',
    size: [size.width, size.height],
    // A marker stand has no size, and is drawn all the same.
    scale: isStand
      ? entity.attribute('scale') * (isSet(entity, 'Small') ? 0.5 : 1)
      : entity.size.width / size.width,
    equipment: Object.fromEntries(
      worn.flatMap(([slot, stack]) => (itemIn(stack) ? [[slot, itemIn(stack)]] : [])),
    ),
    ...(dye && { dye }),
    ...(isStand && { stand: standOf(entity) }),
  };
}

function minecart({ type, data }: Entity): Subject {
  const [cargo, usualHeight = 6] = CARGO[type.id] ?? [];
  const block = blockIn(data.get('DisplayState')) ?? cargo;
  const sixteenthsUp = numberOf(data.get('DisplayOffset')) ?? usualHeight;
  return { kind: 'minecart', sixteenthsUp, ...(block && { block }) };
}

function textDisplay(entity: Entity): Subject {
  return {
    kind: 'textDisplay',
    spans: spansIn(entity.data.get('text'), entity.type.version),
    lineWidth: entity.number('line_width'),
    alignment: getString(entity.data, 'alignment') ?? 'center',
    background: isSet(entity, 'default_background') ? DEFAULT_BACKGROUND : entity.number('background'),
    opacity: entity.number('text_opacity') & 255,
    shadow: isSet(entity, 'shadow'),
    seeThrough: isSet(entity, 'see_through'),
  };
}

function frame(entity: Entity, _name: string, maps: FilledMaps): Subject {
  const map = maps.coloursOf(getCompound(entity.data, 'Item'));
  return {
    kind: 'frame',
    item: itemAt(entity, 'Item'),
    eighths: entity.number('ItemRotation') & 7,
    ...(map && { map }),
  };
}

type SubjectReader = (entity: Entity, name: string, maps: FilledMaps) => Subject;

/** By the type's name. The first that matches wins, and any other type has a body. */
const SUBJECTS: readonly (readonly [RegExp, SubjectReader])[] = [
  [/^(marker|interaction|area_effect_cloud|lightning_bolt)$/, () => ({ kind: 'nothing' })],
  [/^text_display$/, textDisplay],
  [
    /^block_display$/,
    (entity) => ({ kind: 'blockDisplay', block: blockIn(entity.get('block_state')) ?? 'air' }),
  ],
  [
    /^item_display$/,
    (entity) => ({
      kind: 'itemDisplay',
      item: itemAt(entity, 'item'),
      context: getString(entity.data, 'item_display') ?? 'none',
    }),
  ],
  [/^falling_block$/, (entity) => ({ kind: 'falling', block: blockIn(entity.get('BlockState')) ?? 'sand' })],
  [/^tnt$/, (entity) => ({ kind: 'falling', block: blockIn(entity.get('block_state')) ?? 'tnt' })],
  [/^item$/, (entity) => ({ kind: 'dropped', item: itemAt(entity, 'Item') })],
  [/^ominous_item_spawner$/, (entity) => ({ kind: 'dropped', item: itemAt(entity, 'item') })],
  [
    /^(snowball|egg|ender_pearl|eye_of_ender|experience_bottle|firework_rocket|\w*(potion|fireball|wind_charge))$/,
    (entity) => ({ kind: 'thrown', item: itemAt(entity, 'Item') }),
  ],
  [/^(glow_)?item_frame$/, frame],
  [/^painting$/, ({ data }) => ({ kind: 'painting', ...paintingOf(data) })],
  [/minecart$/, minecart],
  [/(^|_)(boat|raft)$/, ({ data }, name) => ({ kind: 'boat', wood: getString(data, 'Type') ?? name })],
];

function boxOf(entity: Entity, subject: Subject): Box {
  if (subject.kind !== 'painting') {
    const { min, max } = hitboxOf(entity);
    // Rounded, so that it is the same wherever the entity is.
    const near = (corner: Box['min']) =>
      mapPos(subtract(corner, entity.pos), (length) => Math.round(length * 1024) / 1024);
    return { min: near(min), max: near(max) };
  }
  const [width, height] = subject.size;
  const [x, z] = [STEP_X, STEP_Z].map((steps) => (steps[wallFacingOf(entity)] ? PAINTING_DEPTH : width) / 2);
  return { min: [-x, -height / 2, -z], max: [x, height / 2, z] };
}

function isInvisible(entity: Entity): boolean {
  if (entity.isPlayer && gameModeOf(entity) === 'spectator') return true;
  if (entity.type.fields.has('Invisible') && isSet(entity, 'Invisible')) return true;
  return entity.type.living && effectLevel(entity, 'invisibility') > 0;
}

export function entityLook(entity: Entity, maps: FilledMaps): FigureLook {
  const { type, data, name: player } = entity;
  const name = short(type.id);
  const subject = (SUBJECTS.find(([pattern]) => pattern.test(name))?.[1] ?? body)(entity, name, maps);
  const invisible = isInvisible(entity);
  const custom = isSet(entity, 'CustomNameVisible') ? spansIn(data.get('CustomName'), type.version) : [];
  const shownName = player && !invisible ? [{ text: player, flags: [] }] : custom;
  const billboard = type.fields.has('billboard') && getString(data, 'billboard');
  return {
    subject,
    entity: {
      type: type.id,
      label: labelOf(entity),
      hitbox: boxOf(entity, subject),
      solid: entity.size.width > 0 && !UNCLICKABLE.test(type.id),
      invisible,
      ...(shownName.length > 0 && { name: shownName }),
      ...(billboard && { billboard }),
    },
  };
}
