// Effects and damage.
import { builtInTags } from '#shared/tags/built-in-tags.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import { hurt } from '../entities/damage.ts';
import { INFINITE, type StatusEffect } from '../entities/living/effect-list.ts';
import { addEffect, isInstant, removeEffects } from '../entities/living/effects.ts';
import { canHaveEffect } from '../entities/living/traits.ts';
import { Failure } from '../runtime/outcome.ts';
import { positionOf } from './coordinates.ts';
import type { Linkers } from './linker.ts';
import { linkCounting, linkEntity, NO_ENTITY } from './targets.ts';

const USUAL_SECONDS = 30;

const UNAFFECTED = new Failure('They are all immune to that effect, or have a stronger one');
const NO_EFFECT = new Failure('None of them has such an effect');
const INVULNERABLE = new Failure('That entity is invulnerable to that damage');

function durationOf(effect: string, seconds: number | 'infinite' | undefined): number {
  if (seconds === 'infinite') return INFINITE;
  return isInstant(effect) ? (seconds ?? 1) : (seconds ?? USUAL_SECONDS) * TICKS_PER_SECOND;
}

export const healthCommands: Linkers = {
  'effect.give'({ targets, effect: id, seconds, amplifier, hideParticles }, game) {
    const duration = durationOf(id, seconds);
    const shown = !hideParticles;
    const effect: StatusEffect = {
      id,
      amplifier,
      duration,
      ambient: false,
      showParticles: shown,
      showIcon: shown,
    };
    return linkCounting(
      targets,
      game,
      UNAFFECTED,
      (entity) => canHaveEffect(entity, id) && addEffect(entity, effect),
    );
  },
  'effect.clear': ({ targets, effect }, game) =>
    linkCounting(targets, game, NO_EFFECT, (entity) => entity.type.living && removeEffects(entity, effect)),

  damage({ target, amount, type, origin }, game) {
    const unknown = new Failure(`Unknown damage type ${type}`);
    const isTheGames = builtInTags('damage_type', game.version).registered.has(type);
    if (!isTheGames && game.packs.json('damage_type', type) === undefined) return () => unknown;
    const named = origin?.kind === 'by' ? [target, origin.entity, origin.cause] : [target];
    const finders = named.flatMap((each) => (each ? linkEntity(each, game) : []));
    return (source) => {
      const found = finders.flatMap((find) => {
        const entity = find(source);
        return entity instanceof Failure ? [] : entity;
      });
      if (found.length < finders.length) return NO_ENTITY;
      const [victim, direct, attacker = direct] = found;
      const pos = origin?.kind === 'at' ? positionOf(origin.pos, source) : undefined;
      return hurt(game.entities, victim, { type, direct, attacker, pos }, amount) ? 1 : INVULNERABLE;
    };
  },
};
