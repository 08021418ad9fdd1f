import { expect, it, onTestFinished } from 'vitest';
import { BLOCK } from '#main/engine/history/kinds/blocks.ts';
import { scramble } from '#main/engine/world/random.ts';
import { command } from '#main/project/console/source.ts';
import { UserError } from '#shared/errors.ts';
import { withChurn } from '../support/churn.ts';
import { newProject } from '../support/project.ts';

/** Collects the headings in which blocks are replayed, until the test ends. */
function headingsReplayed() {
  const { replay } = BLOCK.change;
  const taken = new Set();
  BLOCK.change.replay = (record, world, heading) => {
    taken.add(heading);
    replay(record, world, heading);
  };
  onTestFinished(() => void (BLOCK.change.replay = replay));
  return taken;
}

it('jumps to the state that was simulated, by a trip that may go the wrong way first', async () => {
  const project = withChurn(await newProject());
  await project.run('schedule every 1 run churn');
  const ticks = Array.from({ length: 25 }, (_, index) => 1 + (scramble(index + 1) % 1200));
  const hashes = new Map();
  for (const tick of ticks.toSorted((a, b) => a - b))
    hashes.set(tick, await project.run(`tick goto ${tick}`, 'hash'));

  const taken = headingsReplayed();
  const headings = [];
  for (const tick of ticks) {
    taken.clear();
    expect(await project.run(`tick goto ${tick}`, 'hash')).toBe(hashes.get(tick));
    headings.push(taken.size);
  }
  expect(headings).toContain(2);
});

it('jumps through batches that are crowded with moves, and so summed up one by one', async () => {
  const project = await newProject();
  await project.run(
    ...Array.from({ length: 200 }, (_, at) => `summon tnt ${at % 15} 900 ${at % 14} {fuse:999}`),
  );
  const hashes = new Map();
  for (const tick of [0, 70, 150, 230]) hashes.set(tick, await project.run(`tick goto ${tick}`, 'hash'));
  const { recording } = project.workspace.history;
  expect(recording.chain.filter(({ start, end }) => end - start > 9000).length).toBeGreaterThan(7);
  expect(recording.routes.between(0, recording.length).map(({ info }) => info.kind)).toContain('summary');
  for (const tick of [0, 230, 70, 150])
    expect(await project.run(`tick goto ${tick}`, 'hash')).toBe(hashes.get(tick));
});

it('takes back a long failure without touching what came before it', async () => {
  const project = await newProject();
  const churnAndFail = (_, { level }) => {
    const states = ['stone', 'dirt'].map((text) => level.world.parseState(text));
    for (let i = 0; i < 14_000; i++) level.set(i & 7, 0, 0, states[(i >> 3) & 1]);
    throw new UserError('No luck');
  };
  project.workspace.commands.register([command('fail').runs('Fails', churnAndFail)]);
  await withChurn(project).run('schedule every 1 run churn', 'schedule every 7 run fail');

  // The code that goes on after a failure may be holding rows and entities, which a detour would replace.
  const taken = headingsReplayed();
  await project.run('tick step 70');
  expect([...taken]).toEqual(['backwards']);
});

it('does not reuse the memory of a batch that a reader holds', async () => {
  const project = withChurn(await newProject());
  await project.run('schedule every 1 run churn', 'tick step 20');
  const { recording } = project.workspace.history;
  const held = recording.record(recording.length - 1);
  const contents = () => [held.pos, held.value(0), held.value(1)];
  const before = contents();
  await project.run('tick step 400');
  expect(contents()).toEqual(before);
});
