// The game's commands. A new family is one file and one line here.
import { borderCommands } from './border.ts';
import { bossbarCommands } from './bossbars.ts';
import { chunkCommands } from './chunks.ts';
import { dataCommands } from './data.ts';
import type { Linkers, SubcommandLinkers } from './linker.ts';
import { objectiveCommands } from './objectives.ts';
import { randomCommands } from './random.ts';
import { scheduleCommands } from './schedule.ts';
import { scoreCommands } from './scores.ts';
import { settingCommands } from './settings.ts';
import { sourceSubcommands } from './subcommands.ts';
import { teamCommands } from './teams.ts';
import { timeCommands } from './time.ts';

export const COMMANDS: Linkers = {
  ...borderCommands,
  ...bossbarCommands,
  ...chunkCommands,
  ...dataCommands,
  ...objectiveCommands,
  ...randomCommands,
  ...scheduleCommands,
  ...scoreCommands,
  ...settingCommands,
  ...teamCommands,
  ...timeCommands,
};

export const SUBCOMMANDS: SubcommandLinkers = {
  ...sourceSubcommands,
};
