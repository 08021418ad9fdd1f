import type { ArgsOf } from '#shared/mcfunction/command.ts';
import type { Game } from '../game.ts';
import type { Pack } from '../packs/pack-tables.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Linkers } from './linker.ts';

/** The game's own pack is always there, and counts. */
function enabledCount({ packs }: Game): number {
  return 1 + packs.installed.list().filter(({ enabled }) => enabled).length;
}

function packNamed(name: string, enabled: boolean, { packs }: Game): Pack | Failure {
  const pack = packs.installed.get(name);
  if (!pack) return new Failure(`Unknown data pack ${name}`);
  return pack.enabled === enabled
    ? pack
    : new Failure(`The data pack ${name} is ${enabled ? 'not' : 'already'} enabled`);
}

/** Among the other packs. */
function placeOf({ name, position }: ArgsOf<'datapack.enable'>, game: Game): number | Failure {
  if (!position || !('other' in position)) return position?.kind === 'first' ? 0 : Infinity;
  if (position.other === 'vanilla') return 0;
  const existing = packNamed(position.other, true, game);
  const own = game.packs.installed.get(name);
  if (existing instanceof Failure) return existing;
  const others = game.packs.installed.list().filter((pack) => pack !== own);
  return others.indexOf(existing) + Number(position.kind === 'after');
}

export const datapackCommands: Linkers = {
  reload:
    (_, { packs }) =>
    () => {
      packs.requestLoad();
      return 0;
    },

  'datapack.list':
    ({ which }, game) =>
    () => {
      const all = 1 + game.packs.installed.list().length;
      const enabled = enabledCount(game);
      return which === 'enabled' ? enabled : which === 'available' ? all - enabled : all;
    },

  'datapack.enable': (args, game) => () => {
    const pack = packNamed(args.name, false, game);
    const place = placeOf(args, game);
    if (pack instanceof Failure) return pack;
    if (place instanceof Failure) return place;
    game.packs.switchSoon(pack.name, true, place);
    return enabledCount(game) + 1;
  },

  'datapack.disable':
    ({ name }, game) =>
    () => {
      const pack = packNamed(name, true, game);
      if (pack instanceof Failure) return pack;
      game.packs.switchSoon(pack.name, false);
      return enabledCount(game) - 1;
    },
};
