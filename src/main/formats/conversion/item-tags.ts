// Which keys of an item's `tag` became which component in 1.20.5.
import { asList, compoundTag, getNumber, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { COLOURS } from '../legacy/variants.ts';
import { OPERATIONS } from './attributes.ts';
import { asDraft, eachItem, idTag, opened, put, take, words, type Draft } from './draft.ts';
import { ITEM_POTION, putPotion, takePotion } from './effects.ts';
import { blockPredicates, enchantments, mapDecorations, pages } from './item-values.ts';
import { blockEntityOfItem, entityOfItem } from './parts.ts';
import { ownerOf, profileOf } from './profiles.ts';
import { at, inTurn, keys, named, nothing, type Conversion, type RuleSubject } from './rule.ts';

interface ComponentSource {
  readonly items?: RegExp;
  /** Removes from the `tag` what it reads. */
  take(own: Draft, subject: RuleSubject): Tag | undefined;
  put(own: Draft, value: Tag, subject: RuleSubject): void;
}

type Change = (value: Tag, subject: RuleSubject) => Tag | undefined;
type Changes = readonly [forwards: Change, backwards: Change];

const same: Change = (value) => value;
const unlessZero: Changes = [(value) => (numberOf(value) ? tag.int(numberOf(value) ?? 0) : undefined), same];
const wrapped = (key: string): Changes => [
  (value) => compoundTag({ [key]: value }),
  (value) => asDraft(value)?.get(key) ?? value,
];

/** For a compound, or each in a list. */
function edited(...conversions: Conversion[]): Changes {
  const { forwards, backwards } = at('value', ...conversions);
  const [forth, back] = [forwards, backwards].map((step): Change => (value, subject) => {
    step(new Map([['value', value]]), subject);
    return value;
  });
  return [forth, back];
}

/** From one key, or from one in a compound, such as `display.Name`. */
function from(path: string, [forwards, backwards]: Changes = [same, same], items?: RegExp): ComponentSource {
  const [key, outer] = path.split('.').reverse();
  return {
    items,
    take(own, subject) {
      const value = take(outer ? asDraft(own.get(outer)) : own, key);
      return value && forwards(value, subject);
    },
    put: (own, value, subject) => put(outer ? opened(own, outer) : own, key, backwards(value, subject)),
  };
}

/** From several keys, by their names in the component. */
function gathered(
  names: Record<string, string>,
  items: RegExp,
  ...conversions: Conversion[]
): ComponentSource {
  const { forwards, backwards } = inTurn(keys(names), ...conversions);
  return {
    items,
    take(own, subject) {
      const found: Draft = new Map();
      for (const key of Object.keys(names)) put(found, key, take(own, key));
      if (found.size === 0) return undefined;
      forwards(found, subject);
      return tag.compound(found);
    },
    put(own, value, subject) {
      const found = asDraft(value) ?? new Map();
      backwards(found, subject);
      for (const [key, each] of found) own.set(key, each);
    },
  };
}

const unchanged = (names: string): Record<string, string> =>
  Object.fromEntries(words(names).map((key) => [key, key]));

const explosion = inTurn(
  named('Type', words('small_ball large_ball star creeper burst'), tag.byte, tag.string),
  { forwards: (data) => put(data, 'Type', data.get('Type') ?? tag.string('small_ball')), backwards: nothing },
  keys({
    Type: 'shape',
    Colors: 'colors',
    FadeColors: 'fade_colors',
    Trail: 'has_trail',
    Flicker: 'has_twinkle',
  }),
);

const [modifiersForth, modifiersBack] = edited(
  { forwards: (data) => put(data, 'Operation', data.get('Operation') ?? tag.int(0)), backwards: nothing },
  named('Operation', OPERATIONS, tag.int, tag.string),
  keys({
    AttributeName: 'type',
    Slot: 'slot',
    UUID: 'uuid',
    Name: 'name',
    Amount: 'amount',
    Operation: 'operation',
  }),
);

const slots: Changes = [
  eachItem((stack) =>
    compoundTag({ slot: tag.int(numberOf(take(asDraft(stack), 'Slot')) ?? 0), item: stack }),
  ),
  eachItem((entry) => {
    const stack = asDraft(asDraft(entry)?.get('item'));
    return stack ? tag.compound(stack.set('Slot', tag.byte(getNumber(asDraft(entry), 'slot') ?? 0))) : entry;
  }),
];

const asStrings: Change = (value) =>
  tag.compound(
    new Map([...(asDraft(value) ?? [])].map(([key, each]) => [key, tag.string(String(each.value))])),
  );

/** The component must name the type, where the old tag could leave it out. */
const typed = (typeOf: (id: string) => string): Changes => [
  (value, { id }) => {
    const data = asDraft(value);
    if (!data || data.keys().every((key) => key === 'id' && typeOf === blockEntityOfItem)) return undefined;
    return tag.compound(data.has('id') ? data : data.set('id', idTag(typeOf(id))));
  },
  same,
];

const lodestoneTarget: Conversion = {
  forwards(data) {
    const [pos, dimension] = [take(data, 'pos'), take(data, 'dimension')];
    if (pos && dimension) data.set('target', compoundTag({ pos, dimension }));
  },
  backwards(data) {
    for (const [key, value] of asDraft(take(data, 'target')) ?? []) data.set(key, value);
    put(data, 'tracked', data.get('tracked') ?? tag.byte(1));
  },
};

const CONTAINERS =
  /shulker_box$|chest$|^(barrel|dispenser|dropper|hopper|crafter|furnace|blast_furnace|smoker|brewing_stand)$/;

/** In the order in which they are taken. */
export const COMPONENT_SOURCES: Readonly<Record<string, ComponentSource>> = {
  damage: from('Damage', unlessZero),
  repair_cost: from('RepairCost', unlessZero),
  unbreakable: from('Unbreakable', [
    (value) => (numberOf(value) ? compoundTag({}) : undefined),
    () => tag.byte(1),
  ]),
  custom_model_data: from('CustomModelData'),
  custom_name: from('display.Name'),
  lore: from('display.Lore'),
  dyed_color: from('display.color', wrapped('rgb')),
  map_color: from('display.MapColor'),
  enchantments: from('Enchantments', enchantments),
  stored_enchantments: from('StoredEnchantments', enchantments),
  attribute_modifiers: from('AttributeModifiers', [
    (list, subject) =>
      asList(list).length > 0 ? compoundTag({ modifiers: modifiersForth(list, subject) }) : undefined,
    (value, subject) => modifiersBack(asDraft(value)?.get('modifiers') ?? value, subject),
  ]),
  can_break: from('CanDestroy', blockPredicates),
  can_place_on: from('CanPlaceOn', blockPredicates),
  trim: from('Trim'),
  block_state: from('BlockStateTag', [asStrings, same]),
  profile: from('SkullOwner', [profileOf, ownerOf], /^player_head$/),
  map_id: from('map', undefined, /^filled_map$/),
  map_decorations: from('Decorations', mapDecorations, /^filled_map$/),
  instrument: from('instrument', undefined, /^goat_horn$/),
  recipes: from('Recipes', undefined, /^knowledge_book$/),
  debug_stick_state: from('DebugProperty', undefined, /^debug_stick$/),
  suspicious_stew_effects: from('effects', undefined, /^suspicious_stew$/),
  bundle_contents: from('Items', undefined, /^bundle$/),
  charged_projectiles: {
    items: /^crossbow$/,
    take: (own) => (own.delete('Charged'), take(own, 'ChargedProjectiles')),
    put: (own, value) =>
      own.set('ChargedProjectiles', value).set('Charged', tag.byte(Math.sign(asList(value).length))),
  },
  potion_contents: {
    items: /potion$|^tipped_arrow$/,
    take: (own) => takePotion(own, ITEM_POTION),
    put: (own, value) => putPotion(own, ITEM_POTION, value),
  },
  firework_explosion: from('Explosion', edited(explosion), /^firework_star$/),
  fireworks: from(
    'Fireworks',
    edited(at('Explosions', explosion), keys({ Explosions: 'explosions', Flight: 'flight_duration' })),
    /^firework_rocket$/,
  ),
  writable_book_content: gathered(unchanged('pages'), /^writable_book$/, pages),
  written_book_content: gathered(
    unchanged('pages title author generation resolved'),
    /^written_book$/,
    pages,
  ),
  lodestone_tracker: gathered(
    { LodestonePos: 'pos', LodestoneDimension: 'dimension', LodestoneTracked: 'tracked' },
    /^compass$/,
    lodestoneTarget,
  ),
  bucket_entity_data: gathered(
    unchanged(
      'NoAI Silent NoGravity Glowing Invulnerable Health Age Variant HuntingCooldown BucketVariantTag',
    ),
    /_bucket$/,
  ),
  entity_data: from('EntityTag', typed(entityOfItem)),
  lock: from('BlockEntityTag.Lock'),
  note_block_sound: from('BlockEntityTag.note_block_sound'),
  base_color: from(
    'BlockEntityTag.Base',
    [
      (value) => tag.string(COLOURS[(numberOf(value) ?? 0) & 15]),
      ({ value }) => tag.int(COLOURS.indexOf(String(value))),
    ],
    /^shield$/,
  ),
  banner_patterns: from('BlockEntityTag.patterns'),
  pot_decorations: from('BlockEntityTag.sherds'),
  bees: from('BlockEntityTag.bees'),
  container: from('BlockEntityTag.Items', slots, CONTAINERS),
  container_loot: {
    take(own) {
      const data = asDraft(own.get('BlockEntityTag'));
      const table = take(data, 'LootTable');
      return table && compoundTag({ loot_table: table, seed: take(data, 'LootTableSeed') });
    },
    put(own, value) {
      put(opened(own, 'BlockEntityTag'), 'LootTable', asDraft(value)?.get('loot_table'));
      put(opened(own, 'BlockEntityTag'), 'LootTableSeed', asDraft(value)?.get('seed'));
    },
  },
  block_entity_data: from('BlockEntityTag', typed(blockEntityOfItem)),
};
