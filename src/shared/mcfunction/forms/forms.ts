import { BLOCK_FORMS } from './blocks.ts';
import { DATA_FORMS } from './data.ts';
import { ENTITY_FORMS } from './entities.ts';
import { FUNCTION_FORMS } from './functions.ts';
import { ITEM_FORMS } from './items.ts';
import { DUMMY_FORMS, TEST_FORMS } from './packtest.ts';
import { PLAYER_FORMS } from './players.ts';
import { PRESENTATION_FORMS } from './presentation.ts';
import { SCOREBOARD_FORMS } from './scoreboard.ts';
import { OPERATOR_FORMS, SERVER_FORMS } from './server.ts';
import { WORLD_FORMS } from './world.ts';

/** Every form by its id, but for the two that hold a command: `execute` and `return.run`. */
export const FORMS = {
  ...BLOCK_FORMS,
  ...DATA_FORMS,
  ...ENTITY_FORMS,
  ...FUNCTION_FORMS,
  ...ITEM_FORMS,
  ...PLAYER_FORMS,
  ...PRESENTATION_FORMS,
  ...SCOREBOARD_FORMS,
  ...WORLD_FORMS,
  ...SERVER_FORMS,
  ...OPERATOR_FORMS,
  ...TEST_FORMS,
  ...DUMMY_FORMS,
};

export const ALIASES = { tp: 'teleport', xp: 'experience', tell: 'msg', w: 'msg', tm: 'teammsg' };
