// Status effects, and the potions that arrows and clouds hold.
import { asList, compoundTag, tag, type Tag } from '#shared/nbt/tag.ts';
import { asDraft, idIn, idTag, opened, put, take, words, type Draft } from './draft.ts';
import { at, blockEntity, entity, inTurn, item, keys, named, values, type Conversion } from './rule.ts';

/** By number, from 1. */
const EFFECTS =
  words(`- speed slowness haste mining_fatigue strength instant_health instant_damage jump_boost nausea
  regeneration resistance fire_resistance water_breathing invisibility blindness night_vision hunger weakness poison
  wither health_boost absorption saturation glowing levitation luck unluck slow_falling conduit_power dolphins_grace
  bad_omen hero_of_the_village darkness`);

const effect: Conversion = inTurn(
  named('Id', EFFECTS),
  at('HiddenEffect', {
    forwards: (data, subject) => effect.forwards(data, subject),
    backwards: (data, subject) => effect.backwards(data, subject),
  }),
  keys({
    Id: 'id',
    Amplifier: 'amplifier',
    Duration: 'duration',
    Ambient: 'ambient',
    ShowParticles: 'show_particles',
    ShowIcon: 'show_icon',
    HiddenEffect: 'hidden_effect',
  }),
);

const LONGEST = 2 ** 31 - 1;
const lasting = values(
  'Duration',
  (ticks) => ticks,
  (ticks) => (ticks.value === -1 ? tag.int(LONGEST) : ticks),
);

/** Before an effect could be infinite, -1 ended it at once. */
export const infiniteEffects = [
  entity('*', at('ActiveEffects Effects CustomPotionEffects', lasting)),
  item('*', at('tag.CustomPotionEffects', lasting)),
];

const effects = (before: string, after: string): Conversion =>
  inTurn(at(before, effect), keys({ [before]: after }));
const stewEffect = inTurn(named('EffectId', EFFECTS), keys({ EffectId: 'id', EffectDuration: 'duration' }));

/** A beacon with no power had 0 or -1. */
const power = (before: string, after: string): Conversion =>
  inTurn(
    named(before, EFFECTS),
    values(
      before,
      (value) => (value.type === 'string' ? value : undefined),
      (value) => value,
    ),
    keys({ [before]: after }),
  );

const mooshroomStew: Conversion = {
  forwards(data) {
    const [EffectId, EffectDuration] = [take(data, 'EffectId'), take(data, 'EffectDuration')];
    if (EffectId) data.set('stew_effects', tag.list([compoundTag({ EffectId, EffectDuration })]));
  },
  backwards(data) {
    for (const [key, value] of asDraft(asList(take(data, 'stew_effects')).at(0)) ?? []) data.set(key, value);
  },
};

export const effectNames = [
  entity(
    '*',
    effects('ActiveEffects', 'active_effects'),
    effects('CustomPotionEffects', 'custom_potion_effects'),
  ),
  entity('area_effect_cloud', effects('Effects', 'effects')),
  entity('mooshroom', mooshroomStew, at('stew_effects', stewEffect)),
  blockEntity('beacon', power('Primary', 'primary_effect'), power('Secondary', 'secondary_effect')),
  item('*', at('tag', effects('CustomPotionEffects', 'custom_potion_effects'))),
  item('suspicious_stew', at('tag', at('Effects', stewEffect), keys({ Effects: 'effects' }))),
];

/** The keys under which the potion, the colour and the effects were. */
type PotionKeys = readonly [potion: string, colour: string, effects: string];
const CONTENTS: PotionKeys = ['potion', 'custom_color', 'custom_effects'];

export function takePotion(data: Draft, from: PotionKeys): Tag | undefined {
  if (idIn(data, from[0]) === 'empty') data.delete(from[0]);
  const contents: Draft = new Map();
  from.forEach((key, place) => put(contents, CONTENTS[place], take(data, key)));
  return contents.size > 0 ? tag.compound(contents) : undefined;
}

export function putPotion(data: Draft, to: PotionKeys, contents: Tag | undefined): void {
  if (contents?.type === 'string') data.set(to[0], contents);
  to.forEach((key, place) => put(data, key, asDraft(contents)?.get(CONTENTS[place])));
}

const CLOUD: PotionKeys = ['Potion', 'Color', 'effects'];
const ARROW: PotionKeys = ['Potion', 'Color', 'custom_potion_effects'];
export const ITEM_POTION: PotionKeys = ['Potion', 'CustomPotionColor', 'custom_potion_effects'];

export const projectileContents = [
  entity(
    'area_effect_cloud',
    {
      forwards: (data) => put(data, 'potion_contents', takePotion(data, CLOUD)),
      backwards: (data) => putPotion(data, CLOUD, take(data, 'potion_contents')),
    },
    values(
      'Particle',
      (value, subject) => {
        if (value.type !== 'string') return value;
        return value.value.includes(' ')
          ? void subject.leaveOut('Particle')
          : compoundTag({ type: idTag(value.value) });
      },
      (value, subject) =>
        asDraft(value)?.size === 1 ? asDraft(value)?.get('type') : void subject.leaveOut('Particle'),
    ),
  ),
  entity('arrow', {
    forwards(data) {
      const contents = takePotion(data, ARROW);
      if (!contents) return;
      const arrow = opened(data, 'item').set('id', idTag('tipped_arrow')).set('Count', tag.byte(1));
      putPotion(opened(arrow, 'tag'), ITEM_POTION, contents);
    },
    backwards(data) {
      const own = asDraft(asDraft(data.get('item'))?.get('tag'));
      if (own) putPotion(data, ARROW, takePotion(new Map(own), ITEM_POTION));
    },
  }),
];
