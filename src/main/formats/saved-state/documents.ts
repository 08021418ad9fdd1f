// The parts that the game saves as compounds by id.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { compound, getNumber, numberOf, tag } from '#shared/nbt/tag.ts';
import { NEW_BOSSBAR } from '../../game/commands/bossbars.ts';
import { changesOf, compoundsIn, entriesOf, flag, long, summary, type SavedPart } from './part.ts';
import { inFile, inLevel, type Place, type SavedFiles } from './saved-files.ts';

const STORAGE_FILE = {
  together: /^data\/command_storage_([a-z0-9_.-]+)\.dat$/,
  apart: /^data\/([a-z0-9_.-]+)\/command_storage\.dat$/,
};
const MS_PER_TICK = 50;
const SEEDING_FROM = dataVersionOf('1.20.2');

function storagePlace({ apart }: SavedFiles, namespace: string): Place {
  return inFile(
    apart ? `data/${namespace}/command_storage.dat` : `data/command_storage_${namespace}.dat`,
    'contents',
  );
}

export const commandStorage: SavedPart = {
  name: 'command storage',
  load(files, { storage }) {
    const pattern = STORAGE_FILE[files.apart ? 'apart' : 'together'];
    for (const namespace of files.paths().flatMap((path) => pattern.exec(path)?.[1] ?? [])) {
      for (const [path, data] of compoundsIn(files.get(storagePlace(files, namespace))))
        if (data.size > 0) storage.set(`${namespace}:${path}`, data);
    }
  },
  entries: ({ storage }) => entriesOf(storage),
  save(files, { storage }, changed) {
    for (const [namespace, ids] of Map.groupBy(changed, (id) => id.split(':')[0])) {
      const changes = ids.map((id) => [id.slice(namespace.length + 1), storage.root(id)]);
      files.change(storagePlace(files, namespace), Object.fromEntries(changes));
    }
  },
};

const bossbarPlace = (files: SavedFiles): Place =>
  files.apart ? inFile(files.dataFile('custom_boss_events')) : inLevel('CustomBossEvents');

export const bossbars: SavedPart = {
  name: 'bossbars',
  load(files, game) {
    for (const [id, saved] of compoundsIn(files.get(bossbarPlace(files))))
      game.bossbars.set(id, new Map([...NEW_BOSSBAR, ['Visible', flag(false)], ...saved]));
  },
  entries: (game) => entriesOf(game.bossbars),
  save: (files, game, changed) => files.change(bossbarPlace(files), changesOf(game.bossbars, changed)),
};

const seedingPlace = (files: SavedFiles, ...keys: string[]): Place =>
  inFile(files.dataFile('random_sequences'), ...keys);
const sequencePlace = (files: SavedFiles): Place =>
  files.version < SEEDING_FROM ? seedingPlace(files) : seedingPlace(files, 'sequences');

export const randomSequences: SavedPart = {
  name: 'random sequences',
  load(files, { randomSequences: sequences }) {
    const seeding = files.get(seedingPlace(files));
    sequences.seeding = {
      salt: getNumber(seeding, 'salt') ?? 0,
      includeWorldSeed: getNumber(seeding, 'include_world_seed') !== 0,
      includeSequenceId: getNumber(seeding, 'include_sequence_id') !== 0,
    };
    for (const [id, state] of compoundsIn(files.get(sequencePlace(files)))) sequences.states.set(id, state);
  },
  entries: ({ randomSequences: { states, seeding } }) => [
    ...entriesOf(states),
    ['', summary(...Object.values(seeding))],
  ],
  save(files, { randomSequences: { states, seeding }, version }, changed) {
    files.change(sequencePlace(files), changesOf(states, changed.filter(Boolean)));
    if (version < SEEDING_FROM) return;
    const sequences = files.get(sequencePlace(files)) ?? compound({});
    files.change(seedingPlace(files), {
      salt: tag.int(seeding.salt),
      include_world_seed: flag(seeding.includeWorldSeed),
      include_sequence_id: flag(seeding.includeSequenceId),
      sequences: tag.compound(sequences),
    });
  },
};

const stopwatchPlace = (files: SavedFiles): Place => inFile(files.dataFile('stopwatches'), 'stopwatches');

export const stopwatches: SavedPart = {
  name: 'stopwatches',
  load(files, game) {
    for (const [id, ms] of files.get(stopwatchPlace(files)) ?? []) {
      const startedAt = game.time.elapsed - (numberOf(ms) ?? 0) / MS_PER_TICK;
      game.stopwatches.set(id, compound({ startedAt: tag.double(startedAt) }));
    }
  },
  entries: (game) =>
    game.stopwatches.keys().map((id) => {
      const ticks = game.time.elapsed - (getNumber(game.stopwatches.get(id), 'startedAt') ?? 0);
      return [id, long(Math.round(ticks * MS_PER_TICK))];
    }),
  save(files, game, changed) {
    const now = new Map(this.entries(game));
    files.change(stopwatchPlace(files), Object.fromEntries(changed.map((id) => [id, now.get(id)])));
  },
};
