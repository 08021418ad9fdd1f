// The functions that the server calls by itself: `#load`, `#tick`, and those that are scheduled.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { NO_CAUSE } from '../../engine/history/records.ts';
import type { Game } from '../game.ts';
import { FUNCTION_ACTION, functionIn } from '../server/scheduled-functions.ts';
import { Failure } from './outcome.ts';
import type { Runtime } from './runtime.ts';
import { sourceAt, type Source } from './source.ts';

const SPAWN_CHUNK_RULE_FROM = dataVersionOf('1.20.5');
/** Before there was a rule for it. */
const OLD_SPAWN_CHUNK_RADIUS = 10;

/** At the lowest corner of the world spawn. */
export function serverSource({ level }: Game): Source {
  const { spawn } = level;
  return sourceAt(spawn.level, spawn.pos);
}

export function runServerFunctions(game: Game, runtime: Runtime): void {
  const { world, packs } = game;
  const { journal } = world;

  function callTag(id: string): void {
    for (const member of runtime.functions.tag(id) ?? []) {
      journal.beginStep('function', NO_CAUSE, 0, 0, 0, 0, member.id);
      runtime.call(member, serverSource(game));
    }
  }

  world.phases.add('functions', {
    nextDue: () =>
      packs.isLoadDue || runtime.functions.tag('minecraft:tick')?.length ? world.tick + 1 : Infinity,
    run() {
      world.clockAdvanced = false;
      try {
        if (packs.isLoadDue) {
          journal.beginStep('function', NO_CAUSE, 0, 0, 0, 0, '#minecraft:load');
          packs.finishLoad();
          loadStandingChunks(game);
          callTag('minecraft:load');
        }
        callTag('minecraft:tick');
      } finally {
        world.clockAdvanced = true;
      }
    },
  });

  world.scheduler.actions.set(FUNCTION_ACTION, {
    label: 'Run a function',
    describe: (data) => `function ${functionIn(data)}`,
    run(_level, { data }) {
      const name = functionIn(data);
      const functions = runtime.functions.lookUp({
        id: name.replace('#', ''),
        isTag: name.startsWith('#'),
      })();
      if (!(functions instanceof Failure))
        for (const each of functions) runtime.call(each, serverSource(game));
    },
  });
}

/** Those that a server has loaded as it starts: the forced ones and, until 1.21.9, those around the spawn. */
function loadStandingChunks({ world, chunks, level, rules, version }: Game): void {
  for (const each of world.levels)
    for (const [cx, cz] of chunks.forced(each)) chunks.loadAround(each, cx, cz, 0);
  const radius =
    version < SPAWN_CHUNK_RULE_FROM ? OLD_SPAWN_CHUNK_RADIUS : rules.number('spawn_chunk_radius');
  const { spawn } = level;
  if (radius > 0) chunks.loadAround(spawn.level, spawn.pos[0] >> 4, spawn.pos[2] >> 4, radius);
}
