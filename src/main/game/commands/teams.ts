import type { ArgsOf } from '#shared/mcfunction/command.ts';
import { textToStored } from '#shared/mcfunction/text/encode.ts';
import { plainText } from '#shared/mcfunction/text/text.ts';
import { compound, compoundsEqual, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { countOr, Failure, type Outcome } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import type { Linkers } from './linker.ts';
import { linkHolders } from './score-holders.ts';
import { storedText } from './text.ts';

type Setting = ArgsOf<'team.modify'>['setting'];

/** The key under which the game saves each setting. */
const KEYS: Record<Setting['kind'], string> = {
  displayName: 'DisplayName',
  prefix: 'MemberNamePrefix',
  suffix: 'MemberNameSuffix',
  friendlyFire: 'AllowFriendlyFire',
  seeFriendlyInvisibles: 'SeeFriendlyInvisibles',
  nametagVisibility: 'NameTagVisibility',
  deathMessageVisibility: 'DeathMessageVisibility',
  collisionRule: 'CollisionRule',
  color: 'TeamColor',
};

function savedValue({ value }: Setting, source: Source, game: Game): Tag | undefined {
  if (typeof value === 'boolean') return tag.byte(Number(value));
  if (typeof value === 'string') return value === 'reset' ? undefined : tag.string(value);
  return storedText(value, source, game);
}

export function newTeam(displayName: Tag, version: number): Compound {
  const nothing = textToStored(plainText(''), version);
  const yes = tag.byte(1);
  const always = tag.string('always');
  return compound({
    DisplayName: displayName,
    MemberNamePrefix: nothing,
    MemberNameSuffix: nothing,
    AllowFriendlyFire: yes,
    SeeFriendlyInvisibles: yes,
    NameTagVisibility: always,
    DeathMessageVisibility: always,
    CollisionRule: always,
  });
}

function withTeam(
  name: string,
  game: Game,
  act: (source: Source, settings: Compound) => Outcome,
): Executable {
  const unknown = new Failure(`Unknown team ${name}`);
  return (source) => {
    const settings = game.scoreboard.teams.settings.get(name);
    return settings ? act(source, settings) : unknown;
  };
}

export const teamCommands: Linkers = {
  'team.list'({ team }, game) {
    const { teams } = game.scoreboard;
    return team === undefined
      ? () => teams.settings.size
      : withTeam(team, game, () => teams.members(team).length);
  },

  'team.add':
    ({ team, displayName = plainText(team) }, game) =>
    (source) => {
      const { settings } = game.scoreboard.teams;
      if (settings.get(team)) return new Failure(`The team ${team} already exists`);
      settings.set(team, newTeam(storedText(displayName, source, game), game.version));
      return settings.size;
    },

  'team.remove': ({ team }, game) =>
    withTeam(team, game, () => {
      const { teams } = game.scoreboard;
      teams.empty(team);
      teams.settings.set(team, undefined);
      return teams.settings.size;
    }),

  'team.empty': ({ team }, game) =>
    withTeam(team, game, () =>
      countOr(game.scoreboard.teams.empty(team), new Failure('The team is already empty')),
    ),

  'team.join'({ team, members }, game) {
    const holders = linkHolders(members, game);
    return withTeam(team, game, (source) => {
      const names = holders(source);
      if (names instanceof Failure) return names;
      for (const name of names) game.scoreboard.teams.join(name, team);
      return names.length;
    });
  },

  'team.leave'({ members }, game) {
    const holders = linkHolders(members, game);
    return (source) => {
      const names = holders(source);
      if (names instanceof Failure) return names;
      for (const name of names) game.scoreboard.teams.leave(name);
      return names.length;
    };
  },

  'team.modify': ({ team, setting }, game) =>
    withTeam(team, game, (source, settings) => {
      const changed = withTags(settings, { [KEYS[setting.kind]]: savedValue(setting, source, game) });
      const isAffix = setting.kind === 'prefix' || setting.kind === 'suffix';
      if (!isAffix && compoundsEqual(changed, settings))
        return new Failure('The team already has that setting');
      game.scoreboard.teams.settings.set(team, changed);
      return Number(isAffix);
    }),
};
