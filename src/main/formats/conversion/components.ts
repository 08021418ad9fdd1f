// Changes to items' components since 1.20.5.
import { asList, compoundTag, getNumber, getString, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { COLOURS } from '../legacy/variants.ts';
import { asDraft, dropIfEmpty, idTag, opened, put, take, update, within, words } from './draft.ts';
import { at, components, named, values, type Conversion } from './rule.ts';

const full = (name: string): string => `minecraft:${name}`;

/** Eating became a component of its own. */
export const food = components('*', {
  forwards(data) {
    const eaten = asDraft(data.get(full('food')));
    if (!eaten) return;
    const effects = within(eaten, 'effects').map((each) =>
      compoundTag({
        type: idTag('apply_effects'),
        effects: tag.list(within(each, 'effect').map(tag.compound)),
        probability: each.get('probability'),
      }),
    );
    eaten.delete('effects');
    put(data, full('use_remainder'), take(eaten, 'using_converts_to'));
    data.set(
      full('consumable'),
      compoundTag({
        consume_seconds: take(eaten, 'eat_seconds'),
        on_consume_effects: effects.length > 0 ? tag.list(effects) : undefined,
      }),
    );
  },
  backwards(data, subject) {
    const eaten = asDraft(data.get(full('food')));
    const [consumed, remainder] = [
      asDraft(take(data, full('consumable'))),
      take(data, full('use_remainder')),
    ];
    if (eaten) put(eaten, 'using_converts_to', remainder);
    else if (remainder) subject.leaveOut(full('use_remainder'));
    if (!consumed) return;
    if (!eaten) return subject.leaveOut(full('consumable'));
    put(eaten, 'eat_seconds', take(consumed, 'consume_seconds'));
    const effects = within(consumed, 'on_consume_effects').flatMap((each) => {
      if (each.get('type')?.value !== full('apply_effects'))
        subject.leaveOut(getString(each, 'type') ?? 'an effect');
      return within(each, 'effects').map((effect) =>
        compoundTag({ effect: tag.compound(effect), probability: each.get('probability') }),
      );
    });
    if (effects.length > 0) eaten.set('effects', tag.list(effects));
    for (const key of consumed.keys()) if (key !== 'on_consume_effects') subject.leaveOut(key);
  },
});

const FIRE = '#minecraft:is_fire';

export const fireResistance = components('*', {
  forwards(data) {
    if (take(data, full('fire_resistant')))
      data.set(full('damage_resistant'), compoundTag({ types: tag.string(FIRE) }));
  },
  backwards(data, subject) {
    const resisted = asDraft(take(data, full('damage_resistant')));
    if (getString(resisted, 'types') === FIRE) data.set(full('fire_resistant'), compoundTag({}));
    else if (resisted) subject.leaveOut(full('damage_resistant'));
  },
});

export const customModelData = components(
  '*',
  values(
    full('custom_model_data'),
    (value) =>
      asDraft(value) ? value : compoundTag({ floats: tag.list([tag.float(numberOf(value) ?? 0)]) }),
    (value, subject) => {
      const lists = asDraft(value);
      if (!lists) return value;
      const [first, ...others] = asList(lists.get('floats')).map(numberOf);
      const fits = lists.size === 1 && others.length === 0 && Number.isInteger(first);
      return fits ? tag.int(first ?? 0) : void subject.leaveOut(full('custom_model_data'));
    },
  ),
);

const renaming = (from: string, to: string) => (value: Tag) =>
  value.value === from ? tag.string(to) : value;

export const spearAnimation = components(
  '*',
  at(full('consumable'), values('animation', renaming('spear', 'trident'), renaming('trident', 'spear'))),
);

/** A key of another component became one of its own. */
function lifted(outer: string, key: string, name: string, holderId?: string): Conversion {
  return {
    forwards(data) {
      const holder = asDraft(data.get(full(outer)));
      put(data, full(name), take(holder, key));
      if (holderId && holder?.size === 1 && holder.has('id')) holder.clear();
      dropIfEmpty(data, full(outer));
    },
    backwards(data) {
      const value = take(data, full(name));
      if (value) put(opened(data, full(outer)).set(key, value), 'id', holderId ? idTag(holderId) : undefined);
    },
  };
}

/** By size, and then by pattern. */
const FISH = [
  'kob sunstreak snooper dasher brinely spotty',
  'flopper stripey glitter blockfish betty clayfish',
].map(words);
const FISH_PARTS = ['pattern', 'base_color', 'pattern_color'].map((name) => full(`tropical_fish/${name}`));
const BUCKET = 'bucket_entity_data';

const tropicalFish: Conversion = {
  forwards(data) {
    const packed = numberOf(take(asDraft(data.get(full(BUCKET))), 'BucketVariantTag'));
    if (packed === undefined) return;
    const pattern = FISH[packed & 1][(packed >> 8) & 255] ?? FISH[0][0];
    const names = [pattern, COLOURS[(packed >> 16) & 15], COLOURS[(packed >> 24) & 15]];
    FISH_PARTS.forEach((key, place) => data.set(key, tag.string(names[place])));
    dropIfEmpty(data, full(BUCKET));
  },
  backwards(data) {
    const [pattern, ...colours] = FISH_PARTS.map((key) => String(take(data, key)?.value));
    const size = FISH.findIndex((patterns) => patterns.includes(pattern));
    if (size < 0) return;
    const [base, stripes] = colours.map((colour) => Math.max(0, COLOURS.indexOf(colour)));
    const packed = size | (FISH[size].indexOf(pattern) << 8) | (base << 16) | (stripes << 24);
    opened(data, full(BUCKET)).set('BucketVariantTag', tag.int(packed));
  },
};

export const variantComponents = [
  components('painting', lifted('entity_data', 'variant', 'painting/variant', 'painting')),
  components('salmon_bucket', lifted(BUCKET, 'type', 'salmon/size')),
  components('tropical_fish_bucket', tropicalFish),
  components(
    'axolotl_bucket',
    lifted(BUCKET, 'Variant', 'axolotl/variant'),
    named(full('axolotl/variant'), words('lucy wild gold cyan blue'), tag.int, tag.string),
  ),
];

/** Those that could hide themselves, with the field to which each then came down. */
const HIDEABLE = Object.entries({
  enchantments: 'levels',
  stored_enchantments: 'levels',
  attribute_modifiers: 'modifiers',
  dyed_color: 'rgb',
  can_break: 'predicates',
  can_place_on: 'predicates',
  jukebox_playable: 'song',
  trim: '',
  unbreakable: '',
});
const ADDITIONAL =
  words(`banner_patterns bees block_entity_data block_state bundle_contents charged_projectiles container
  container_loot firework_explosion fireworks instrument map_id painting/variant pot_decorations potion_contents
  tropical_fish/pattern written_book_content`);

export const tooltips = components('*', {
  forwards(data) {
    const hidden = take(data, full('hide_additional_tooltip'))
      ? ADDITIONAL.filter((name) => data.has(full(name)))
      : [];
    for (const [name, field] of HIDEABLE) {
      if (numberOf(take(asDraft(data.get(full(name))), 'show_in_tooltip')) === 0) hidden.push(name);
      update(data, full(name), (value) => asDraft(value)?.get(field) ?? value);
    }
    if (take(data, full('hide_tooltip')))
      opened(data, full('tooltip_display')).set('hide_tooltip', tag.byte(1));
    if (hidden.length > 0)
      opened(data, full('tooltip_display')).set('hidden_components', tag.list(hidden.map(idTag)));
  },
  backwards(data) {
    const display = asDraft(take(data, full('tooltip_display')));
    const hidden = asList(display?.get('hidden_components')).map(({ value }) => short(String(value)));
    for (const [name, field] of HIDEABLE) {
      update(data, full(name), (value) => {
        if (!field || asDraft(value)?.has(field)) return value;
        return compoundTag({
          [field]: field === 'predicates' && value.type !== 'list' ? tag.list([value]) : value,
        });
      });
      if (hidden.includes(name)) asDraft(data.get(full(name)))?.set('show_in_tooltip', tag.byte(0));
    }
    if (getNumber(display, 'hide_tooltip')) data.set(full('hide_tooltip'), compoundTag({}));
    if (hidden.some((name) => ADDITIONAL.includes(name)))
      data.set(full('hide_additional_tooltip'), compoundTag({}));
  },
});
