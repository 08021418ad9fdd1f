import type { ArgsOf } from '#shared/mcfunction/command.ts';
import {
  compound,
  compoundsEqual,
  getList,
  getNumber,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { uuidTag } from '../entities/uuid.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { Failure, type Outcome } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import type { Linkers } from './linker.ts';
import { linkEntities } from './targets.ts';
import { storedText } from './text.ts';

type Setting = ArgsOf<'bossbar.set'>['setting'];

/** The key under which the game saves each setting. */
export const BOSSBAR_KEYS: Record<Setting['kind'], string> = {
  name: 'Name',
  color: 'Color',
  style: 'Overlay',
  value: 'Value',
  max: 'Max',
  visible: 'Visible',
  players: 'Players',
};

export const NEW_BOSSBAR = compound({
  Color: tag.string('white'),
  Overlay: tag.string('progress'),
  Value: tag.int(0),
  Max: tag.int(100),
  Visible: tag.byte(1),
  DarkenScreen: tag.byte(0),
  PlayBossMusic: tag.byte(0),
  CreateWorldFog: tag.byte(0),
  Players: tag.list([]),
});

export function unknownBossbar(id: string): Failure {
  return new Failure(`There is no bossbar ${id}`);
}

function withBossbar(id: string, game: Game, act: (bar: Compound, source: Source) => Outcome): Executable {
  const unknown = unknownBossbar(id);
  return (source) => {
    const bar = game.bossbars.get(id);
    return bar ? act(bar, source) : unknown;
  };
}

function linkSetting(setting: Setting, game: Game): (source: Source) => Tag {
  if (setting.kind === 'players') {
    const select = setting.value ? linkEntities(setting.value, game) : () => [];
    return (source) =>
      tag.list(
        select(source)
          .map(({ uuid }) => uuid)
          .sort()
          .map(uuidTag),
      );
  }
  const { value } = setting;
  if (typeof value === 'object') return (source) => storedText(value, source, game);
  if (typeof value === 'string') return () => tag.string(value);
  return () => (typeof value === 'number' ? tag.int(value) : tag.byte(Number(value)));
}

function fieldOf(bar: Compound, field: Setting['kind']): number {
  return field === 'players' ? getList(bar, 'Players').length : (getNumber(bar, BOSSBAR_KEYS[field]) ?? 0);
}

export const bossbarCommands: Linkers = {
  'bossbar.list':
    (_, { bossbars }) =>
    () =>
      bossbars.size,

  'bossbar.add':
    ({ id, name }, game) =>
    (source) => {
      const { bossbars } = game;
      if (bossbars.get(id)) return new Failure(`The bossbar ${id} already exists`);
      bossbars.set(id, withTags(NEW_BOSSBAR, { Name: storedText(name, source, game) }));
      return bossbars.size;
    },

  'bossbar.remove': ({ id }, game) =>
    withBossbar(id, game, () => {
      game.bossbars.set(id, undefined);
      return game.bossbars.size;
    }),

  'bossbar.get': ({ id, field }, game) => withBossbar(id, game, (bar) => fieldOf(bar, field)),

  'bossbar.set'({ id, setting }, game) {
    const valueFor = linkSetting(setting, game);
    const unchanged = new Failure('The bossbar already has that setting');
    return withBossbar(id, game, (bar, source) => {
      const changed = withTags(bar, { [BOSSBAR_KEYS[setting.kind]]: valueFor(source) });
      if (compoundsEqual(changed, bar)) return unchanged;
      game.bossbars.set(id, changed);
      return setting.kind === 'visible' ? 0 : fieldOf(changed, setting.kind);
    });
  },
};
