import { dataVersionOf } from '#shared/blocks/versions.ts';
import { tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import type { Entity } from '../entity.ts';
import { hasNamedModifiers, type AttributeModifier } from './attribute-list.ts';
import { saveAttribute, savedAttribute } from './attributes.ts';
import { effectsKey, INFINITE, readEffects, writeEffects, type StatusEffect } from './effect-list.ts';

type Boost = readonly [
  attribute: string,
  perLevel: number,
  operation: AttributeModifier['operation'],
  oldUuid: string,
  since?: string,
];

const f = Math.fround;

/** The effects that work through an attribute. */
const BOOSTS = new Map<string, Boost>([
  ['speed', ['movement_speed', f(0.2), 'add_multiplied_total', '91aeaa56-376b-4498-935b-2f7f68070635']],
  ['slowness', ['movement_speed', f(-0.15), 'add_multiplied_total', '7107de5e-7ce8-4030-940e-514c1f160890']],
  ['haste', ['attack_speed', f(0.1), 'add_multiplied_total', 'af8b6e3f-3328-4c0a-aa36-5ba2bb9dbef3']],
  [
    'mining_fatigue',
    ['attack_speed', f(-0.1), 'add_multiplied_total', '55fced67-e92a-486e-9800-b47f202c4386'],
  ],
  ['strength', ['attack_damage', 3, 'add_value', '648d7064-6a60-4f59-8abe-c2c23a6dd7a9']],
  ['weakness', ['attack_damage', -4, 'add_value', '22653b89-116e-49dc-9b6b-9971489b5be5']],
  ['health_boost', ['max_health', 4, 'add_value', '5d6f0ba2-1186-46ac-b896-c61c5cee99cc']],
  ['absorption', ['max_absorption', 4, 'add_value', 'eae29cf0-701e-4ed6-883a-96f798f3dab5', '1.20.2']],
  ['luck', ['luck', 1, 'add_value', '03c3c89d-7037-4b42-869f-b146bcb64d2e']],
  ['unluck', ['luck', -1, 'add_value', 'cc5af142-2bd2-4215-b636-2605aed11727']],
  ['jump_boost', ['safe_fall_distance', 1, 'add_value', 'c0105bf3-aef8-46b0-9ebc-92943757ccbe', '1.20.5']],
]);

/** The ticks between an effect's acts at its first level. Each level halves them. */
const INTERVALS = new Map([
  ['regeneration', 50],
  ['poison', 25],
  ['wither', 40],
  ['instant_health', 1],
  ['instant_damage', 1],
  ['saturation', 1],
]);

const ABSORPTION_PER_LEVEL = 4;

export const effectName = ({ id }: Pick<StatusEffect, 'id'>): string => short(id);

/** Commands and loot tables give its duration in ticks, and any other's in seconds. */
export const isInstant = (id: string): boolean => INTERVALS.get(short(id)) === 1;

export function effectsOf(entity: Entity): StatusEffect[] {
  return readEffects(entity.get(effectsKey(entity.type.version)));
}

/** From 1, or 0 without the effect. */
export function effectLevel(entity: Entity, name: string): number {
  return (effectsOf(entity).find((effect) => effectName(effect) === name)?.amplifier ?? -1) + 1;
}

/** Returns whether it took the place of any that was there. It makes no check of immunity. */
export function addEffect(entity: Entity, effect: StatusEffect): boolean {
  const effects = effectsOf(entity);
  const at = effects.findIndex(({ id }) => id === effect.id);
  const [merged, changed] = at < 0 ? [effect, true] : merge(effects[at], effect);
  writeAll(entity, at < 0 ? [...effects, merged] : effects.with(at, merged));
  if (changed) boost(entity, merged, merged.amplifier + 1);
  const absorption = effectName(effect) === 'absorption' ? ABSORPTION_PER_LEVEL * (effect.amplifier + 1) : 0;
  if (absorption > entity.number('AbsorptionAmount')) entity.set('AbsorptionAmount', tag.float(absorption));
  return changed;
}

/** Removes one, or all. Returns whether there was any. */
export function removeEffects(entity: Entity, id?: string): boolean {
  const { gone = [], kept = [] } = Object.groupBy(effectsOf(entity), (effect) =>
    id === undefined || effect.id === id ? 'gone' : 'kept',
  );
  writeAll(entity, kept);
  for (const effect of gone) boost(entity, effect, 0);
  return gone.length > 0;
}

/** Ends those whose time is up, and lets any that they hid take over. */
export function endSpentEffects(entity: Entity): void {
  const effects = effectsOf(entity);
  if (effects.every(isRunning)) return;
  const successor = ({ hidden }: StatusEffect): StatusEffect | undefined =>
    hidden && (isRunning(hidden) ? hidden : successor(hidden));
  writeAll(
    entity,
    effects.flatMap((effect) => (isRunning(effect) ? effect : (successor(effect) ?? []))),
  );
  for (const effect of effects)
    if (!isRunning(effect)) boost(entity, effect, (successor(effect)?.amplifier ?? -1) + 1);
}

/** Whether an effect heals or hurts in this turn, in which its duration has already gone down. */
export function actsNow(effect: StatusEffect, clock: number): boolean {
  return (effect.duration === INFINITE ? clock : effect.duration + 1) % intervalOf(effect) === 0;
}

export function ticksUntilEffectsAct(entity: Entity, clock: number): number {
  const waits = effectsOf(entity).map((effect) => {
    const interval = intervalOf(effect);
    if (effect.duration === INFINITE) return interval - (clock % interval);
    return Math.min(effect.duration, (effect.duration % interval) + 1);
  });
  return Math.min(...waits);
}

function intervalOf(effect: StatusEffect): number {
  const interval = INTERVALS.get(effectName(effect));
  return interval === undefined ? Infinity : Math.max(interval >> effect.amplifier, 1);
}

const isRunning = ({ duration }: StatusEffect): boolean => duration > 0 || duration === INFINITE;

function outlasts(a: StatusEffect, b: StatusEffect): boolean {
  return b.duration !== INFINITE && (a.duration === INFINITE || a.duration > b.duration);
}

/** The stronger wins, and hides the weaker if that lasts longer. Between equals, the longer wins. */
function merge(old: StatusEffect, fresh: StatusEffect): [merged: StatusEffect, changed: boolean] {
  const { showParticles, showIcon } = fresh;
  const looksOther =
    showParticles !== old.showParticles || showIcon !== old.showIcon || (old.ambient && !fresh.ambient);
  if (fresh.amplifier > old.amplifier)
    return [{ ...fresh, hidden: outlasts(old, fresh) ? old : old.hidden }, true];
  if (fresh.amplifier === old.amplifier && outlasts(fresh, old))
    return [{ ...fresh, hidden: old.hidden }, true];
  const hidden = outlasts(fresh, old) ? (old.hidden ? merge(old.hidden, fresh)[0] : fresh) : old.hidden;
  return [{ ...old, ambient: old.ambient && fresh.ambient, showParticles, showIcon, hidden }, looksOther];
}

function writeAll(entity: Entity, effects: readonly StatusEffect[]): void {
  entity.set(effectsKey(entity.type.version), writeEffects(effects, entity.type.version));
}

/** Sets an effect's modifier for a level, or takes it away for 0. */
function boost(entity: Entity, effect: StatusEffect, level: number): void {
  const name = effectName(effect);
  const row = BOOSTS.get(name);
  if (!row) return;
  const [attributeName, perLevel, operation, oldUuid, since] = row;
  const { version } = entity.type;
  const attribute =
    since && version < dataVersionOf(since) ? undefined : savedAttribute(entity, attributeName);
  if (attribute) {
    const id = `minecraft:${hasNamedModifiers(version) ? `effect.${name}` : oldUuid}`;
    const modifiers = attribute.modifiers.filter((modifier) => modifier.id !== id);
    if (level > 0)
      modifiers.push({
        id,
        name: `effect.minecraft.${name} ${level - 1}`,
        amount: perLevel * level,
        operation,
      });
    saveAttribute(entity, { ...attribute, modifiers });
  }
  if (name === 'health_boost') entity.setHealth(entity.number('Health'));
  if (name === 'absorption' && entity.number('AbsorptionAmount') > ABSORPTION_PER_LEVEL * level)
    entity.set('AbsorptionAmount', tag.float(ABSORPTION_PER_LEVEL * level));
}
