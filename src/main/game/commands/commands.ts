// The game's commands. A new family is one file and one line here.
import { assertionCommands } from './assertions.ts';
import { attributeCommands } from './attributes.ts';
import { cloneCommands } from './blocks/clone.ts';
import { blockSubcommands } from './blocks/conditions.ts';
import { biomeCommands } from './blocks/fill-biome.ts';
import { fillCommands } from './blocks/fill.ts';
import { templateCommands } from './blocks/place-template.ts';
import { borderCommands } from './border.ts';
import { bossbarCommands } from './bossbars.ts';
import { chatCommands } from './chat.ts';
import { chunkCommands } from './chunks.ts';
import { dataCommands } from './data.ts';
import { datapackCommands } from './datapacks.ts';
import { entityCommands, entitySubcommands } from './entities.ts';
import { healthCommands } from './health.ts';
import { itemCommands } from './items/item.ts';
import { lootCommands } from './items/loot.ts';
import type { Linkers, SubcommandLinkers } from './linker.ts';
import { objectiveCommands } from './objectives.ts';
import { dummyCommands } from './players/dummy.ts';
import { progressCommands } from './players/progress.ts';
import { playerSettingCommands } from './players/settings.ts';
import { signalCommands } from './players/signals.ts';
import { randomCommands } from './random.ts';
import { scheduleCommands } from './schedule.ts';
import { scoreCommands } from './scores.ts';
import { settingCommands } from './settings.ts';
import { sightAndSoundCommands } from './sights-and-sounds.ts';
import { stopwatchCommands } from './stopwatches.ts';
import { sourceSubcommands } from './subcommands.ts';
import { teamCommands } from './teams.ts';
import { teleportCommands } from './teleport.ts';
import { timeCommands } from './time.ts';

export const COMMANDS: Linkers = {
  ...assertionCommands,
  ...attributeCommands,
  ...biomeCommands,
  ...borderCommands,
  ...bossbarCommands,
  ...chatCommands,
  ...chunkCommands,
  ...cloneCommands,
  ...dataCommands,
  ...datapackCommands,
  ...dummyCommands,
  ...entityCommands,
  ...fillCommands,
  ...healthCommands,
  ...itemCommands,
  ...lootCommands,
  ...objectiveCommands,
  ...playerSettingCommands,
  ...progressCommands,

  ...randomCommands,
  ...scheduleCommands,
  ...scoreCommands,
  ...settingCommands,
  ...sightAndSoundCommands,
  ...signalCommands,
  ...stopwatchCommands,
  ...teamCommands,
  ...teleportCommands,
  ...templateCommands,
  ...timeCommands,
};

export const SUBCOMMANDS: SubcommandLinkers = {
  ...blockSubcommands,
  ...entitySubcommands,
  ...sourceSubcommands,
};
