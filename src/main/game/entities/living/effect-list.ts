// The list in which a living entity saves its effects: by number before 1.20.2, and by name since.
import { withNamespace } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import {
  asList,
  compoundTag,
  getCompound,
  getNumber,
  getString,
  tag,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { FALSE, isTrue, TRUE, type Field } from '../types/field.ts';

export const INFINITE = -1;

export interface StatusEffect {
  /** With its namespace. */
  readonly id: string;
  readonly amplifier: number;
  /** In ticks, or `INFINITE`. */
  readonly duration: number;
  readonly ambient: boolean;
  readonly showParticles: boolean;
  readonly showIcon: boolean;
  /** A weaker and longer one, which takes over when this ends. */
  readonly hidden?: StatusEffect;
}

const [INT_IDS, NAMED, SPARSE] = ['1.19', '1.20.2', '1.20.5'].map(dataVersionOf);

/** From 1. */
const NUMBERED = (
  'speed slowness haste mining_fatigue strength instant_health instant_damage jump_boost nausea regeneration ' +
  'resistance fire_resistance water_breathing invisibility blindness night_vision hunger weakness poison wither ' +
  'health_boost absorption saturation glowing levitation luck unluck slow_falling conduit_power dolphins_grace ' +
  'bad_omen hero_of_the_village darkness'
)
  .split(' ')
  .map(withNamespace);

const OLD_KEYS = ['Id', 'Amplifier', 'Duration', 'Ambient', 'ShowParticles', 'ShowIcon', 'HiddenEffect'];
const NEW_KEYS = ['id', 'amplifier', 'duration', 'ambient', 'show_particles', 'show_icon', 'hidden_effect'];

export const effectsKey = (version: number): string =>
  version >= NAMED ? 'active_effects' : 'ActiveEffects';

export function readEffects(list: Tag | undefined): StatusEffect[] {
  return asList(list).flatMap((entry) => (entry.type === 'compound' && readEffect(entry.value)) || []);
}

function readEffect(entry: Compound, outerId?: string): StatusEffect | undefined {
  const [idKey, amplifier, duration, ambient, particles, icon, hiddenKey] = entry.has('Id')
    ? OLD_KEYS
    : NEW_KEYS;
  const id = outerId ?? getString(entry, idKey) ?? NUMBERED[(getNumber(entry, idKey) ?? 0) - 1];
  if (!id) return undefined;
  const showParticles = isTrue(entry.get(particles) ?? TRUE);
  const hidden = getCompound(entry, hiddenKey);
  return {
    id: withNamespace(id),
    amplifier: (getNumber(entry, amplifier) ?? 0) & 255,
    duration: (getNumber(entry, duration) ?? 0) | 0,
    ambient: isTrue(entry.get(ambient)),
    showParticles,
    showIcon: entry.has(icon) ? isTrue(entry.get(icon)) : showParticles,
    hidden: hidden && readEffect(hidden, id),
  };
}

/** Undefined for none, since the game then leaves the key out. */
export function writeEffects(effects: readonly StatusEffect[], version: number): Tag | undefined {
  return effects.length > 0 ? tag.list(effects.map((effect) => writeEffect(effect, version))) : undefined;
}

export function savedEffectId(id: string, version: number): Tag {
  const number = NUMBERED.indexOf(id) + 1;
  return version >= NAMED ? tag.string(id) : version >= INT_IDS ? tag.int(number) : tag.byte(number);
}

function writeEffect(effect: StatusEffect, version: number): Tag {
  const unlessUsual = (value: Tag, usual: number): Tag | undefined =>
    version >= SPARSE && value.value === usual ? undefined : value;
  const values = [
    savedEffectId(effect.id, version),
    unlessUsual(tag.byte((effect.amplifier << 24) >> 24), 0),
    unlessUsual(tag.int(effect.duration), 0),
    unlessUsual(effect.ambient ? TRUE : FALSE, 0),
    unlessUsual(effect.showParticles ? TRUE : FALSE, 1),
    effect.showIcon ? TRUE : FALSE,
    effect.hidden && writeEffect(effect.hidden, version),
  ];
  const keys = version >= NAMED ? NEW_KEYS : OLD_KEYS;
  return compoundTag(Object.fromEntries(keys.map((key, index) => [key, values[index]])));
}

function later(effect: StatusEffect, ticks: number): StatusEffect {
  const duration = effect.duration > 0 ? Math.max(effect.duration - ticks, 0) : effect.duration;
  return { ...effect, duration, hidden: effect.hidden && later(effect.hidden, ticks) };
}

export const effectList: Field = {
  timed: true,
  read: (given, version) => writeEffects(readEffects(given), version),
  advance: (list, ticks, { type: { version } }) =>
    writeEffects(
      readEffects(list).map((effect) => later(effect, ticks)),
      version,
    ),
};
