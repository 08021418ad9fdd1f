import type { GameOutcome } from '#shared/api/game.ts';
import { UserError } from '#shared/errors.ts';
import { connectLoot } from '../../game/loot/connect.ts';
import { connectPlayers } from '../../game/players/connect.ts';
import { runServerFunctions } from '../../game/runtime/server-functions.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { gameCommands } from './commands.ts';
import { sourceFor } from './sources.ts';

/** The game's own commands, and the functions of data packs. */
export function gameFeature(workspace: Workspace): Feature {
  const { game, runtime, commands } = workspace;
  connectLoot(game);
  connectPlayers(game, runtime);
  runServerFunctions(game, runtime);
  return {
    commands: gameCommands(workspace),
    operations: {
      game: {
        run(level, { text, origin, mustSucceed }): GameOutcome | number {
          const run = runtime.run(commands.gameLines.link(text), sourceFor(game, level, origin), text);
          const { success, result, failure } = run;
          if (!mustSucceed) return { success, result };
          if (failure && run.successes === 0) throw new UserError(failure.message);
          return result;
        },
        whenStopped: 'read',
        check: (_level, { text }) => void commands.gameLines.link(text),
        describe: ({ text }) => text,
      },
    },
    requests: {},
  };
}
