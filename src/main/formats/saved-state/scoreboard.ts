import { dataVersionOf } from '#shared/blocks/versions.ts';
import { textToStored } from '#shared/mcfunction/text/encode.ts';
import { COLOR_NAMES, plainText } from '#shared/mcfunction/text/text.ts';
import {
  compound,
  compoundList,
  EMPTY_COMPOUND,
  getCompound,
  getCompounds,
  getList,
  getNumber,
  getString,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { mergeTags } from '../../engine/edits/tags.ts';
import { newTeam } from '../../game/commands/teams.ts';
import type { Game } from '../../game/game.ts';
import { criterionOf } from '../../game/scoreboard/scoreboard.ts';
import { without } from '../tags.ts';
import { entriesOf, flag, type SavedPart } from './part.ts';
import { inFile, type Place, type SavedFiles } from './saved-files.ts';

const SLOTS = ['list', 'sidebar', 'below_name', ...COLOR_NAMES.map((color) => `sidebar.team.${color}`)];
const NAMED_SLOTS_FROM = dataVersionOf('1.20.2');
/** Newer versions leave these out. */
const USUAL_OBJECTIVE = compound({ CriteriaName: tag.string('dummy'), RenderType: tag.string('integer') });

const placeIn = (files: SavedFiles, ...keys: string[]): Place =>
  inFile(files.dataFile('scoreboard'), ...keys);
const nameOf = (saved: Compound): string => getString(saved, 'Name') ?? '';
/** An objective's name has no space in it. */
const scoreKey = (saved: Compound): string => `${getString(saved, 'Objective')} ${nameOf(saved)}`;
const slotKey = (slot: string, version: number): string =>
  version < NAMED_SLOTS_FROM ? `slot_${SLOTS.indexOf(slot)}` : slot;

/** Replaces, adds or removes the changed items of one of the scoreboard's lists. */
function listSaver(
  list: string,
  keyOf: (saved: Compound) => string,
  itemOf: (game: Game, key: string) => Compound | undefined,
): SavedPart['save'] {
  return (files, game, changed) => {
    const items = new Map<string, Compound | undefined>(
      getCompounds(files.get(placeIn(files)), list).map((saved) => [keyOf(saved), saved]),
    );
    for (const key of changed) items.set(key, itemOf(game, key));
    files.change(placeIn(files), {
      [list]: compoundList([...items.values()].filter((item) => item !== undefined)),
    });
  };
}

export const objectives: SavedPart = {
  name: 'objectives',
  load(files, { scoreboard }) {
    for (const saved of getCompounds(files.get(placeIn(files)), 'Objectives'))
      scoreboard.objectives.set(nameOf(saved), mergeTags(USUAL_OBJECTIVE, without(saved, 'Name')));
  },
  entries: ({ scoreboard }) => entriesOf(scoreboard.objectives),
  save: listSaver('Objectives', nameOf, ({ scoreboard }, name) => {
    const objective = scoreboard.objectives.get(name);
    return objective && withTags(objective, { Name: tag.string(name) });
  }),
};

function savedScore({ scoreboard }: Game, key: string): Compound | undefined {
  const space = key.indexOf(' ');
  const [objective, holder] = [key.slice(0, space), key.slice(space + 1)];
  const score = scoreboard.scores.get(objective, holder);
  if (score === undefined) return undefined;
  return withTags(scoreboard.detailsOf(holder, objective), {
    Name: tag.string(holder),
    Objective: tag.string(objective),
    Score: tag.int(score),
    Locked: flag(!scoreboard.isTriggerEnabled(holder, objective)),
  });
}

export const scores: SavedPart = {
  name: 'scores',
  load(files, { scoreboard }) {
    for (const saved of getCompounds(files.get(placeIn(files)), 'PlayerScores')) {
      const [holder, name] = [nameOf(saved), getString(saved, 'Objective') ?? ''];
      const objective = scoreboard.objectives.get(name);
      if (!objective) continue;
      scoreboard.scores.set(name, holder, (getNumber(saved, 'Score') ?? 0) | 0);
      if (criterionOf(objective) === 'trigger' && !getNumber(saved, 'Locked'))
        scoreboard.setTriggerEnabled(holder, name, true);
      for (const key of ['display', 'format'])
        if (saved.has(key)) scoreboard.setDetail(holder, name, key, saved.get(key));
    }
  },
  *entries({ scoreboard }) {
    for (const holder of scoreboard.scores.holders()) {
      for (const { objective, value } of scoreboard.scores.ofHolder(holder)) {
        const details = scoreboard.detailsOf(holder, objective);
        const score = tag.int(value);
        yield [
          `${objective} ${holder}`,
          details.size > 0 ? tag.compound(withTags(details, { score })) : score,
        ];
      }
    }
  },
  save: listSaver('PlayerScores', scoreKey, savedScore),
};

function savedTeam({ scoreboard: { teams } }: Game, name: string): Compound | undefined {
  const settings = teams.settings.get(name);
  return (
    settings &&
    withTags(settings, { Name: tag.string(name), Players: tag.list(teams.members(name).map(tag.string)) })
  );
}

export const teams: SavedPart = {
  name: 'teams',
  load(files, { scoreboard, version }) {
    for (const saved of getCompounds(files.get(placeIn(files)), 'Teams')) {
      const name = nameOf(saved);
      const usual = newTeam(textToStored(plainText(name), version), version);
      scoreboard.teams.settings.set(name, new Map([...usual, ...without(saved, 'Name', 'Players')]));
      for (const member of getList(saved, 'Players'))
        if (member.type === 'string') scoreboard.teams.join(member.value, name);
    }
  },
  entries: (game) =>
    game.scoreboard.teams.settings
      .keys()
      .map((name) => [name, tag.compound(savedTeam(game, name) ?? EMPTY_COMPOUND)]),
  save: listSaver('Teams', nameOf, savedTeam),
};

export const displaySlots: SavedPart = {
  name: 'score displays',
  load(files, { scoreboard }) {
    const saved = getCompound(files.get(placeIn(files)), 'DisplaySlots');
    for (const slot of SLOTS) {
      const objective = getString(saved, slot) ?? getString(saved, slotKey(slot, 0));
      if (objective && scoreboard.objectives.get(objective)) scoreboard.setDisplay(slot, objective);
    }
  },
  entries: ({ scoreboard }) => scoreboard.displays,
  save(files, { scoreboard, version }, changed) {
    const slots = changed.map((slot): [string, Tag | undefined] => [
      slotKey(slot, version),
      scoreboard.displays.get(slot),
    ]);
    files.change(placeIn(files, 'DisplaySlots'), Object.fromEntries(slots));
  },
};
