import { bossbar } from '../arguments/ids.ts';
import { boolean, integer, objective, team } from '../arguments/primitives.ts';
import { criterion, displaySlot, scoreOperator, teamColor } from '../arguments/scoreboard.ts';
import { players, scoreHolder, scoreHolders, SELF } from '../arguments/selector.ts';
import { choice, keyword, oneOf, optional, seq, since, type ValueOf } from '../syntax.ts';
import { style, text } from '../text/parse.ts';

const numberFormat = oneOf(keyword('blank'), keyword('fixed', { text }), keyword('styled', { style }));
export type NumberFormat = ValueOf<typeof numberFormat>;

const objectiveSetting = oneOf(
  keyword('displayname', { value: text }),
  keyword('rendertype', { value: choice('integer', 'hearts') }),
  since('1.20.3', keyword('displayautoupdate', { value: boolean })),
  since('1.20.3', keyword('numberformat', { value: optional(numberFormat) })),
);

const teamSetting = oneOf(
  seq({ kind: choice('displayName', 'prefix', 'suffix'), value: text }),
  seq({ kind: choice('friendlyFire', 'seeFriendlyInvisibles'), value: boolean }),
  seq({
    kind: choice('nametagVisibility', 'deathMessageVisibility'),
    value: choice('always', 'never', 'hideForOtherTeams', 'hideForOwnTeam'),
  }),
  keyword('collisionRule', { value: choice('always', 'never', 'pushOtherTeams', 'pushOwnTeam') }),
  keyword('color', { value: teamColor }),
);

const bossbarSetting = oneOf(
  keyword('name', { value: text }),
  keyword('color', { value: choice('pink', 'blue', 'red', 'green', 'yellow', 'purple', 'white') }),
  keyword('style', { value: choice('progress', 'notched_6', 'notched_10', 'notched_12', 'notched_20') }),
  keyword('value', { value: integer(0) }),
  keyword('max', { value: integer(1) }),
  keyword('visible', { value: boolean }),
  keyword('players', { value: optional(players) }),
);

const scores = { targets: scoreHolders, objective };

export const SCOREBOARD_FORMS = {
  'scoreboard.objectives.list': seq('scoreboard objectives list'),
  'scoreboard.objectives.add': seq('scoreboard objectives add', {
    objective,
    criterion,
    displayName: optional(text),
  }),
  'scoreboard.objectives.remove': seq('scoreboard objectives remove', { objective }),
  'scoreboard.objectives.setdisplay': seq('scoreboard objectives setdisplay', {
    slot: displaySlot,
    objective: optional(objective),
  }),
  'scoreboard.objectives.modify': seq('scoreboard objectives modify', {
    objective,
    setting: objectiveSetting,
  }),
  'scoreboard.players.list': seq('scoreboard players list', { target: optional(scoreHolder) }),
  'scoreboard.players.get': seq('scoreboard players get', { target: scoreHolder, objective }),
  'scoreboard.players.set': seq('scoreboard players set', scores, { score: integer() }),
  'scoreboard.players.add': seq('scoreboard players add', scores, { score: integer(0) }),
  'scoreboard.players.remove': seq('scoreboard players remove', scores, { score: integer(0) }),
  'scoreboard.players.reset': seq('scoreboard players reset', {
    targets: scoreHolders,
    objective: optional(objective),
  }),
  'scoreboard.players.enable': seq('scoreboard players enable', scores),
  'scoreboard.players.operation': seq('scoreboard players operation', scores, {
    operator: scoreOperator,
    sources: scoreHolders,
    sourceObjective: objective,
  }),
  'scoreboard.players.display.name': since(
    '1.20.3',
    seq('scoreboard players display name', scores, { name: optional(text) }),
  ),
  'scoreboard.players.display.numberformat': since(
    '1.20.3',
    seq('scoreboard players display numberformat', scores, { format: optional(numberFormat) }),
  ),
  trigger: seq(
    'trigger',
    { objective },
    { change: optional(seq({ mode: choice('add', 'set'), value: integer() }), { mode: 'add', value: 1 }) },
  ),

  'team.list': seq('team list', { team: optional(team) }),
  'team.add': seq('team add', { team, displayName: optional(text) }),
  'team.remove': seq('team remove', { team }),
  'team.empty': seq('team empty', { team }),
  'team.join': seq('team join', { team, members: optional(scoreHolders, SELF) }),
  'team.leave': seq('team leave', { members: scoreHolders }),
  'team.modify': seq('team modify', { team, setting: teamSetting }),

  'bossbar.list': seq('bossbar list'),
  'bossbar.add': seq('bossbar add', { id: bossbar, name: text }),
  'bossbar.remove': seq('bossbar remove', { id: bossbar }),
  'bossbar.get': seq('bossbar get', { id: bossbar, field: choice('value', 'max', 'visible', 'players') }),
  'bossbar.set': seq('bossbar set', { id: bossbar, setting: bossbarSetting }),
};
