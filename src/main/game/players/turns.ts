// The players' phase of a tick. One that stands idle writes nothing, unless an objective counts time.
import { tag, tagsEqual, type Tag } from '#shared/nbt/tag.ts';
import { NO_CAUSE } from '../../engine/history/records.ts';
import type { TickPhase } from '../../engine/ticking/phases.ts';
import type { Entity } from '../entities/entity.ts';
import { blockOf } from '../entities/hitbox.ts';
import { effectsOf } from '../entities/living/effects.ts';
import { PLAYER_STATE } from '../entities/types/player-fields.ts';
import type { Game } from '../game.ts';
import { gameModeOf } from './game-mode.ts';
import { tickHunger } from './hunger.ts';

const LOCATION_INTERVAL = 20;

/** The criteria that show a player's state. As in the game, a score is written only when the state changes. */
const READINGS = Object.entries<(player: Entity) => number>({
  health: (player) => Math.ceil(player.number('Health') + player.number('AbsorptionAmount')),
  food: (player) => player.number('foodLevel'),
  air: (player) => player.number('Air'),
  armor: (player) => Math.floor(player.attribute('armor')),
  xp: (player) => player.number('XpTotal'),
  level: (player) => player.number('XpLevel'),
});

/** Keeps the value, and returns whether it differs from that of the last turn. */
function hasChanged(player: Entity, key: string, value: Tag): boolean {
  if (tagsEqual(value, player.get(key))) return false;
  player.set(key, value);
  return true;
}

function report({ scoreboard }: Game, player: Entity): void {
  const before = player.get(PLAYER_STATE.readings);
  const values = READINGS.map(([, read]) => read(player));
  if (!hasChanged(player, PLAYER_STATE.readings, tag.intArray(values))) return;
  READINGS.forEach(([criterion], at) => {
    if (before?.type !== 'intArray' || before.value[at] !== values[at])
      scoreboard.raise(criterion, player.holder, () => values[at]);
  });
}

function countTime({ players }: Game, player: Entity): void {
  for (const name of ['play_time', 'play_one_minute', 'total_world_time', 'time_since_rest'])
    players.count(player, 'custom', name);
  if (player.alive) players.count(player, 'custom', 'time_since_death');
  if (player.is('crouching')) players.count(player, 'custom', 'sneak_time');
}

function raiseTriggers({ players: { triggers }, time }: Game, player: Entity): void {
  const from = String(player.get(PLAYER_STATE.dimension)?.value);
  if (hasChanged(player, PLAYER_STATE.dimension, tag.string(player.level.id)))
    triggers.raise('changed_dimension', player, { from });
  const effects = effectsOf(player).map(({ id, amplifier }) => `${id} ${amplifier}`);
  if (hasChanged(player, PLAYER_STATE.effects, tag.string(effects.join())))
    triggers.raise('effects_changed', player);
  triggers.raise('tick', player);
  if (time.elapsed % LOCATION_INTERVAL === 0) triggers.raise('location', player);
  if (!triggers.isHeard('enter_block') || gameModeOf(player) === 'spectator') return;
  const [x, feet, z] = blockOf(player);
  for (let y = feet; y < player.y + player.size.height; y++)
    triggers.raise('enter_block', player, { pos: [x, y, z] });
}

export function playerPhase(game: Game): TickPhase {
  const { world, entities, players, rules } = game;
  return {
    nextDue: () => (entities.players().length > 0 ? world.tick + 1 : Infinity),
    run() {
      if (entities.table.size === 0) return;
      for (const player of [...entities.players()]) {
        if (player.removed) continue;
        world.journal.beginStep('entity', NO_CAUSE, player.level.index, ...blockOf(player), player.id);
        if (!player.alive && rules.isOn('immediate_respawn')) players.respawn(player);
        players.loadSurroundings(player);
        if (player.alive) tickHunger(game, player);
        countTime(game, player);
        report(game, player);
        raiseTriggers(game, player);
      }
    },
  };
}
