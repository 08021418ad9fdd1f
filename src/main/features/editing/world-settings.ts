import type { WorldSettings } from '#shared/api/editing.ts';
import { quotedText } from '#shared/commands/arguments.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import type { Game } from '../../game/game.ts';
import { command, type WorldCommand } from '../../project/console/source.ts';
import { hasUnreadState } from '../datapacks/imported-state.ts';

export function settingsOf({ world, level: settings, rules }: Game): WorldSettings {
  const { level, ...spawn } = settings.spawn;
  return {
    unread: hasUnreadState(world),
    name: settings.name ?? world.info.name,
    spawn: { dimension: level.id, ...spawn },
    gameMode: settings.savedGameMode,
    difficulty: settings.difficulty,
    rules: Object.fromEntries(rules.all.map(({ id }) => [id, rules.number(id)])),
  };
}

export function worldNameOperations({ level: settings }: Game): OperationRunners<'nameWorld'> {
  return {
    nameWorld: {
      run: (_level, { name }) => (settings.name = name),
      describe: ({ name }) => `worldname ${JSON.stringify(name)}`,
    },
  };
}

export const worldNameCommand: WorldCommand = command('worldname')
  .argument('name', { ...quotedText, placeholder: '"NAME"' })
  .runs('Sets the name under which the game lists the exported world', ({ name }, { level, perform }) =>
    perform(level, { kind: 'nameWorld', name }),
  );
