import type { chunkRequests } from '#shared/api/chunks.ts';
import { time } from '#shared/commands/arguments.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import { deleteChunks } from '../../engine/edits/delete-chunks.ts';
import type { OperationRunners } from '../../engine/operation.ts';
import { DELETED_CHUNKS } from '../../engine/world/deleted-chunks.ts';
import type { Level } from '../../engine/world/level.ts';
import { column } from '../../project/console/arguments.ts';
import { command, type WorldCommand } from '../../project/console/source.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { readQuickly } from '../view/reading.ts';
import { chunksIn, factsOf, uneditedChunks, type ChunkRectangle } from './choosing.ts';

function remove(level: Level, chunks: readonly ChunkPos[]): number {
  deleteChunks(level, chunks);
  return chunks.length;
}

const operations: OperationRunners<'deleteChunks' | 'pruneChunks'> = {
  deleteChunks: {
    run: (level, { areas }) => remove(level, chunksIn(level, areas)),
    describe: ({ areas }) =>
      areas.length === 1
        ? `chunks delete ${areas[0]
            .flat()
            .map((chunk) => chunk * 16)
            .join(' ')}`
        : 'delete chunks',
  },
  pruneChunks: {
    run: (level, { ticks }) => remove(level, uneditedChunks(level, { by: 'inhabited', under: ticks })),
    describe: ({ ticks }) => `chunks prune ${ticks}t`,
  },
};

function areaBetween(one: readonly number[], other: readonly number[]): ChunkRectangle {
  const corner = (pick: typeof Math.min): ChunkPos => [
    pick(one[0], other[0]) >> 4,
    pick(one[1], other[1]) >> 4,
  ];
  return [corner(Math.min), corner(Math.max)];
}

const chunks = command('chunks');

const commands: WorldCommand[] = [
  chunks
    .literal('delete')
    .argument('from', column)
    .optional('to', column)
    .runs(
      'Deletes the chunks at these blocks, for the game to generate again',
      ({ from, to = from }, { level, perform }) =>
        perform(level, { kind: 'deleteChunks', areas: [areaBetween(from, to)] }),
    ),
  chunks
    .literal('prune')
    .argument('time', time())
    .runs('Deletes the unedited chunks that were inhabited for less than this', (args, { level, perform }) =>
      perform(level, { kind: 'pruneChunks', ticks: args.time }),
    ),
  chunks
    .literal('info')
    .argument('at', column)
    .runs(
      "Gives a chunk's inhabited time, when it was last saved, and whether it is finished",
      ({ at }, { level }) => factsOf(level, [at[0] >> 4, at[1] >> 4]) ?? null,
    ),
];

/** Choosing and deleting whole chunks. */
export function chunksFeature(workspace: Workspace): Feature<typeof chunkRequests> {
  const { world } = workspace;
  // Any number of sections may have gone or come back, so windows ask for everything again.
  workspace.committed.add(({ rows }) => rows.has(DELETED_CHUNKS.name) && workspace.touch('*'));
  return {
    operations,
    commands,
    requests: {
      'chunks.facts': ({ dimension, chunks: wanted }) =>
        readQuickly(wanted, (at) => factsOf(world.level(dimension), at) ?? null),
      'chunks.find'({ dimension, test }) {
        workspace.jobs.describe('Looking through the chunks');
        return uneditedChunks(world.level(dimension), test);
      },
    },
  };
}
