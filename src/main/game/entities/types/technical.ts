// The entities that packs build with: markers, displays and interactions.
import { getNumber } from '#shared/nbt/tag.ts';
import { blockState, FREE_DATA, itemStack, NOTHING, text, uuid } from './common-fields.ts';
import { sizeOf, type TypeEntry } from './entity-type.ts';
import {
  byte,
  flag,
  float,
  int,
  long,
  ofType,
  oneOf,
  record,
  since,
  unsaved,
  until,
  type Field,
  type Fields,
} from './field.ts';
import { transformation } from './transformation.ts';

const lightLevels = record({ sky: int(undefined, 0, 15), block: int(undefined, 0, 15) });

/** The game takes both levels or neither. */
const brightness: Field = {
  read(given, version) {
    const levels = lightLevels.read(given, version);
    return levels?.type === 'compound' && levels.value.size === 2 ? levels : undefined;
  },
};

/** In ticks. It holds only for the change that it comes with. */
export const INTERPOLATION_DELAY = 'start_interpolation';

const DISPLAY: Fields = {
  billboard: oneOf('fixed', 'vertical', 'horizontal', 'center'),
  brightness,
  glow_color_override: int(-1),
  height: float(0),
  width: float(0),
  interpolation_duration: int(0),
  [INTERPOLATION_DELAY]: { ...unsaved(int(0)), cosmetic: true },
  teleport_duration: since('1.20.2', int(0, 0, 59)),
  shadow_radius: float(0),
  shadow_strength: float(1),
  view_range: float(1),
  transformation,
};

const ITEM_POSES = [
  'none',
  'thirdperson_lefthand',
  'thirdperson_righthand',
  'firstperson_lefthand',
  'firstperson_righthand',
  'head',
  'gui',
  'ground',
  'fixed',
  'on_shelf',
];

const playerAction = record({ player: uuid, timestamp: long(0n) });

export const TECHNICAL_TYPES: Record<string, TypeEntry> = {
  marker: { complete: true, fields: { data: [until('1.21.5', ofType('compound', NOTHING)), FREE_DATA] } },
  block_display: { complete: true, fields: { ...DISPLAY, block_state: blockState('minecraft:air') } },
  item_display: {
    complete: true,
    fields: { ...DISPLAY, item: itemStack, item_display: oneOf(...ITEM_POSES) },
  },
  text_display: {
    complete: true,
    fields: {
      ...DISPLAY,
      text: text('').map((form) => ({ ...form, resolved: true })),
      alignment: oneOf('center', 'left', 'right'),
      background: int(0x40000000),
      default_background: flag(),
      line_width: int(200),
      see_through: flag(),
      shadow: flag(),
      text_opacity: byte(-1),
    },
  },
  interaction: {
    complete: true,
    fields: {
      width: float(1),
      height: float(1),
      response: flag(),
      attack: playerAction,
      interaction: playerAction,
    },
    resize: (_usual, data) => sizeOf(getNumber(data, 'width') ?? 1, getNumber(data, 'height') ?? 1),
  },
};
