import fc from 'fast-check';
import { expect, it } from 'vitest';
import { command } from '#main/project/console/source.ts';
import { newProject } from '../support/project.ts';

const coordinate = fc.integer({ min: -20, max: 20 });
const pos = fc.tuple(coordinate, coordinate, coordinate).map((xyz) => xyz.join(' '));
const block = fc.constantFrom('stone', 'air', 'glass', 'chest{CustomName:"x"}');
const edit = fc.oneof(
  fc.tuple(pos, block).map(([at, state]) => `setblock ${at} ${state} strict`),
  fc
    .tuple(pos, pos, fc.constantFrom('stone', 'air', 'glass'))
    .map(([from, to, state]) => `fill ${from} ${to} ${state} strict`),
);
const name = fc.constantFrom('a', 'b');
const input = fc.oneof(
  edit,
  fc
    .tuple(fc.integer({ min: 1, max: 9 }), name, edit)
    .map(([every, as, line]) => `schedule every ${every} times 6 as ${as} run ${line}`),
  // Enough records to fill batches, so that jumps cross summaries.
  name.map((as) => `schedule every 1 as ${as} run churn`),
  name.map((as) => `schedule cancel ${as}`),
);
const move = fc.oneof(
  { weight: 5, arbitrary: fc.record({ input }) },
  { weight: 5, arbitrary: fc.record({ goTo: fc.nat(120) }) },
  {
    weight: 3,
    arbitrary: fc.constantFrom('undo', 'redo', 'resimulate', 'reopen').map((word) => ({ [word]: true })),
  },
);

/** A command that makes a few hundred block records, which differ from tick to tick. */
function withChurn(project) {
  const churn = (_, { level }) => {
    const states = ['stone', 'dirt', 'air'].map((text) => level.world.parseState(text));
    for (let i = 0; i < 300; i++)
      level.set((i % 30) - 15, Math.floor(i / 30), 0, states[(i + level.world.tick) % 3]);
  };
  project.workspace.commands.register([command('churn').runs('Churns', churn)]);
  return project;
}

/** The world that a straight run of these inputs gives, with no rewinding at all. */
async function straightHash(inputs, tick) {
  const project = withChurn(await newProject());
  const lines = inputs
    .filter((made) => made.tick <= tick)
    .flatMap((made) => [`tick goto ${made.tick}`, made.line]);
  const hash = await project.run(...lines, `tick goto ${tick}`, 'hash');
  await project.close();
  return hash;
}

it('gives the hash of a straight run after any edits, ticks, rewinds, undos and reopenings', async () => {
  const agrees = async (moves) => {
    // A tiny cache, so that chunks are spilled and read back all the time.
    const project = withChurn(await newProject({ cachedChunks: 3 }));
    let [inputs, undone, tick] = [[], [], 0];
    const past = () => inputs.findLastIndex((made) => made.tick <= tick) + 1;

    for (const move of moves) {
      if (move.goTo !== undefined) tick = await project.run(`tick goto ${move.goTo}`);
      if (move.resimulate) await project.run('resimulate');
      if (move.reopen) await project.reopen().then(() => withChurn(project));
      if (move.input && (await project.run(move.input)) !== 0) {
        inputs = inputs.toSpliced(past(), 0, { tick, line: move.input });
        undone = [];
      }
      if (move.undo && past() > 0) {
        const index = past() - 1;
        tick = inputs[index].tick;
        undone.push({ inputs, tick });
        inputs = inputs.toSpliced(index, 1);
        expect(await project.run('undo')).toBe(tick);
      }
      if (move.redo && undone.length > 0) {
        ({ inputs, tick } = undone.pop());
        expect(await project.run('redo')).toBe(tick);
      }
    }
    expect(await project.run('hash')).toBe(await straightHash(inputs, tick));
    expect(await project.run('tick goto 120', 'hash')).toBe(await straightHash(inputs, 120));
    expect((await project.request('project.check')).problems).toEqual([]);
    await project.close();
  };
  const numRuns = Number(process.env.TICKSTONE_RUNS ?? 12);
  await fc.assert(fc.asyncProperty(fc.array(move, { minLength: 12, maxLength: 30 }), agrees), {
    seed: 7,
    numRuns,
    endOnFailure: true,
  });
});
