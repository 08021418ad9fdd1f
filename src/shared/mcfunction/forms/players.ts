import { blockPos, HERE } from '../arguments/coordinates.ts';
import { idOf } from '../arguments/ids.ts';
import { integer, restOfLine, uuid } from '../arguments/primitives.ts';
import { entity, player, players, SELF } from '../arguments/selector.ts';
import { after, choice, flag, keyword, none, oneOf, optional, seq, since } from '../syntax.ts';
import { gameMode } from './common.ts';
import { spawnRotation } from './world.ts';

const advancement = idOf('advancement');
const advancements = oneOf(
  keyword('everything'),
  keyword('only', { advancement, criterion: optional(restOfLine) }),
  seq({ kind: choice('from', 'through', 'until'), advancement }),
);

const unit = choice('points', 'levels');
const profile = oneOf(
  keyword('name', { name: restOfLine }),
  keyword('id', { uuid }),
  since('26.1', keyword('entity', { entity })),
);

export const PLAYER_FORMS = {
  advancement: seq('advancement', {
    action: choice('grant', 'revoke'),
    targets: players,
    selection: advancements,
  }),
  /** `*`, for all recipes, gives none. */
  recipe: seq('recipe', {
    action: choice('give', 'take'),
    targets: players,
    recipe: oneOf(after('*', none), idOf('recipe')),
  }),
  'experience.add': seq('experience add', {
    targets: players,
    amount: integer(),
    unit: optional(unit, 'points'),
  }),
  'experience.set': seq('experience set', {
    targets: players,
    amount: integer(0),
    unit: optional(unit, 'points'),
  }),
  'experience.query': seq('experience query', { target: player, unit }),
  gamemode: seq('gamemode', { mode: gameMode, targets: optional(players, SELF) }),
  spawnpoint: seq('spawnpoint', {
    targets: optional(players, SELF),
    pos: optional(blockPos, HERE),
    rotation: spawnRotation,
  }),
  spectate: since('1.15', seq('spectate', { target: optional(entity), player: optional(player, SELF) })),
  list: seq('list', { uuids: flag('uuids') }),
  fetchprofile: since('1.21.9', seq('fetchprofile', { profile })),
};
