import { tag } from '#shared/nbt/tag.ts';
import { VANILLA } from '../../game/packs/resources.ts';
import { listedPacks } from '../worlds/world-packs.ts';
import { summary, type SavedPart } from './part.ts';
import { inLevel } from './saved-files.ts';

/** It is read as the packs are installed, before any other part, since they may add dimensions. */
export const packList: SavedPart = {
  name: 'data packs',
  entries: ({ packs }) =>
    packs.installed.list().map(({ name, enabled }, place) => [name, summary(enabled, place)]),
  save(files, { packs }) {
    const installed = packs.installed.list();
    const list = (key: string, enabled: boolean): string[] => [
      ...listedPacks(files.get(inLevel()), key).filter(
        (id) => !(id.startsWith('file/') && packs.installed.get(id)),
      ),
      ...installed.filter((pack) => pack.enabled === enabled).map(({ name }) => `file/${name}`),
    ];
    const [enabled, disabled] = [list('Enabled', true), list('Disabled', false)];
    if (![...enabled, ...disabled].includes(VANILLA)) enabled.unshift(VANILLA);
    files.change(inLevel('DataPacks'), {
      Enabled: tag.list(enabled.map(tag.string)),
      Disabled: tag.list(disabled.map(tag.string)),
    });
  },
};
