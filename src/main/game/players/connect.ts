// Joins the players to the advancements, the runtime and the tick.
import { ParseError } from '#shared/mcfunction/errors.ts';
import type { Game } from '../game.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { sourceAt } from '../runtime/source.ts';
import { linkProgressTest, raiseTrigger } from './advancements/progress.ts';
import { advancementsOf } from './advancements/tree.ts';
import { noteDeath, noteHurt } from './combat.ts';
import { pickUp } from './inventory.ts';
import { playerPhase } from './turns.ts';

export function connectPlayers(game: Game, runtime: Runtime): void {
  const { entities, players, world } = game;
  players.triggers.isHeard = (trigger) => advancementsOf(game).listeningFor(trigger).length > 0;
  players.triggers.raise = (trigger, player, event) => raiseTrigger(game, trigger, player, event);
  players.run = (line, player, pos) => {
    const command = runtime.compile(line);
    const { yaw, pitch } = pos ? { yaw: 0, pitch: 0 } : player;
    if (!(command instanceof ParseError))
      runtime.run(
        command,
        { ...sourceAt(player.level, pos ?? player.pos), executor: player, yaw, pitch },
        line,
      );
  };
  entities.lookups.advancement = (id, wanted) => linkProgressTest(game, id, wanted);
  entities.lookups.give = (player, stack) => pickUp(game, player, stack);
  entities.onHurt.add((hurt) => noteHurt(game, hurt));
  entities.onDeath.add(({ entity, source }) => noteDeath(game, entity, source));
  world.phases.add('players', playerPhase(game));
}
