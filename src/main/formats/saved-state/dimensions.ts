// What each dimension saves of its own.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import {
  compound,
  compoundList,
  getCompounds,
  getNumber,
  getString,
  tag,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Game } from '../../game/game.ts';
import { MAX_BORDER_SIZE } from '../../game/server/border.ts';
import { getLongs } from '../tags.ts';
import { long, summary, type SavedPart } from './part.ts';
import { inFile, inLevel, type Place, type SavedFiles } from './saved-files.ts';

const TICKETS_FROM = dataVersionOf('1.21.5');
const BORDER_FILES_FROM = dataVersionOf('1.21.9');
const BORDER_IN_TICKS_FROM = dataVersionOf('1.21.11');
const FORCED = 'minecraft:forced';
/** The ticket level at which entities tick. */
const FORCED_LEVEL = 31;

const chunksPlace = (files: SavedFiles, { id }: Level): Place =>
  inFile(files.dataFile(files.apart ? 'chunk_tickets' : 'chunks', id));
const isForced = (ticket: Compound): boolean => getString(ticket, 'type') === FORCED;

/** In either form, since the game converts a file only once it has changed. */
function forcedIn(saved: Compound | undefined): ChunkPos[] {
  const packed = Array.from(getLongs(saved, 'Forced') ?? [], (both): ChunkPos => [
    Number(BigInt.asIntN(32, both)),
    Number(both >> 32n),
  ]);
  const tickets = getCompounds(saved, 'tickets')
    .filter(isForced)
    .map((ticket) => ticket.get('chunk_pos'));
  return [
    ...packed,
    ...tickets.flatMap((pos): ChunkPos[] =>
      pos?.type === 'intArray' && pos.value.length === 2 ? [[pos.value[0], pos.value[1]]] : [],
    ),
  ];
}

export const forcedChunks: SavedPart = {
  name: 'forced chunks',
  load(files, { world, chunks }) {
    for (const level of world.levels)
      for (const [cx, cz] of forcedIn(files.get(chunksPlace(files, level))))
        chunks.setForced(level, cx, cz, true);
  },
  entries: ({ world, chunks }) =>
    world.levels.flatMap((level) =>
      chunks.forced(level).map((pos) => [`${level.id} ${pos}`, summary()] as const),
    ),
  save(files, { world, chunks, version }, changed) {
    const keys = new Set(changed);
    for (const level of world.levels.filter(({ id }) => changed.some((key) => key.startsWith(`${id} `)))) {
      const saved = files.get(chunksPlace(files, level));
      const isChanged = (pos: ChunkPos): boolean => keys.has(`${level.id} ${pos}`);
      const forced = [
        ...forcedIn(saved).filter((pos) => !isChanged(pos)),
        ...chunks.forced(level).filter(isChanged),
      ];
      const tickets = [
        ...getCompounds(saved, 'tickets').filter((ticket) => !isForced(ticket)),
        ...forced.map((pos) =>
          compound({ type: tag.string(FORCED), chunk_pos: tag.intArray(pos), level: tag.int(FORCED_LEVEL) }),
        ),
      ];
      const packed = BigInt64Array.from(forced, ([cx, cz]) => (BigInt(cz) << 32n) | BigInt(cx >>> 0));
      files.change(
        chunksPlace(files, level),
        version < TICKETS_FROM
          ? { Forced: tag.longArray(packed) }
          : { Forced: undefined, tickets: compoundList(tickets) },
      );
    }
  },
};

/** Each value's key in `level.dat` and in a file of its own, and its type in that. In `level.dat` only the time is not a double. */
const BORDER_FIELDS = {
  centerX: ['BorderCenterX', 'center_x', tag.double],
  centerZ: ['BorderCenterZ', 'center_z', tag.double],
  damagePerBlock: ['BorderDamagePerBlock', 'damage_per_block', tag.double],
  safeZone: ['BorderSafeZone', 'safe_zone', tag.double],
  warningBlocks: ['BorderWarningBlocks', 'warning_blocks', tag.int],
  warningTime: ['BorderWarningTime', 'warning_time', tag.int],
  sizeNow: ['BorderSize', 'size', tag.double],
  size: ['BorderSizeLerpTarget', 'lerp_target', tag.double],
  ticksLeft: ['BorderSizeLerpTime', 'lerp_time', long],
} as const;

type BorderField = keyof typeof BORDER_FIELDS;

const FIELDS = Object.keys(BORDER_FIELDS) as BorderField[];
/** What one tick comes to in the older forms, which counted seconds and milliseconds. */
const OLD_UNITS: Partial<Record<BorderField, number>> = { warningTime: 1 / 20, ticksLeft: 50 };

const unitOf = (field: BorderField, version: number): number =>
  version < BORDER_IN_TICKS_FROM ? (OLD_UNITS[field] ?? 1) : 1;
const borderedLevels = ({ world, version }: Game): readonly Level[] =>
  version < BORDER_FILES_FROM ? world.levels.slice(0, 1) : world.levels;
const borderPlace = (files: SavedFiles, { id }: Level): Place =>
  files.version < BORDER_FILES_FROM ? inLevel() : inFile(files.dataFile('world_border', id));

function borderValues(game: Game, level: Level): number[] {
  const border = game.borderOf(level);
  return FIELDS.map((field) =>
    field === 'sizeNow' || field === 'ticksLeft' ? border[field] : border.get(field),
  );
}

export const borders: SavedPart = {
  name: 'the world border',
  followsTime: true,
  load(files, game) {
    for (const level of borderedLevels(game)) {
      const saved =
        files.get(borderPlace(files, level)) ??
        (level.index === 0 ? files.get(inLevel('world_border')) : undefined);
      const values = FIELDS.flatMap((field) => {
        const [oldKey, key] = BORDER_FIELDS[field];
        const value = getNumber(saved, oldKey) ?? getNumber(saved, key);
        return value === undefined ? [] : [[field, value / unitOf(field, game.version)] as const];
      });
      const {
        sizeNow = MAX_BORDER_SIZE,
        size = sizeNow,
        ticksLeft = 0,
        ...settings
      } = Object.fromEntries(values);
      const border = game.borderOf(level);
      border.set(settings);
      border.resize(sizeNow, 0);
      if (ticksLeft > 0) border.resize(size, Math.ceil(ticksLeft));
    }
  },
  entries: (game) => borderedLevels(game).map((level) => [level.id, summary(borderValues(game, level))]),
  save(files, game, changed) {
    const { version } = game;
    for (const level of borderedLevels(game).filter(({ id }) => changed.includes(id))) {
      const tags = borderValues(game, level).map((ticks, at): [string, Tag] => {
        const [oldKey, key, write] = BORDER_FIELDS[FIELDS[at]];
        const value = ticks * unitOf(FIELDS[at], version);
        if (version >= BORDER_FILES_FROM) return [key, write(write === tag.int ? Math.round(value) : value)];
        return [oldKey, write === long ? long(value) : tag.double(value)];
      });
      files.change(borderPlace(files, level), Object.fromEntries(tags));
    }
  },
};
