import { describe, expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const stateAt = async (project, pos) => (await project.run(`block ${pos}`)).state.replace('minecraft:', '');

describe('an input in the past', () => {
  it('carries the later inputs along, and keeps the old future as a branch', async () => {
    const project = await newProject();
    await project.run('tick step 20', 'setblock 0 0 0 gold_block', 'tick step 5');
    const oldFuture = await project.run('hash');
    await project.run('tick goto 10', 'setblock 1 0 0 stone', 'tick goto 19');
    expect(await stateAt(project, '0 0 0')).toBe('air');
    await project.run('tick step');
    expect(await project.run('count')).toEqual({ 'minecraft:gold_block': 1, 'minecraft:stone': 1 });

    await project.reopen();
    expect(await project.run('branch list')).toMatchObject([
      { id: 1, current: false },
      { id: 2, current: true },
    ]);
    expect(await project.run('branch switch 1', 'tick goto 25', 'hash')).toBe(oldFuture);
  });

  it('drops an old future that held only ticks', async () => {
    const project = await newProject();
    await project.run(
      'schedule every 1 run say tick',
      'tick step 50',
      'tick goto 10',
      'setblock 0 0 0 stone',
    );
    expect(await project.run('branch list')).toHaveLength(1);
    expect((await project.request('project.status')).endTick).toBe(10);
  });

  it('keeps a later cancel aimed at the same schedule', async () => {
    const project = await newProject();
    const token = await project.run('tick step 5', 'schedule every 100 as later run say a');
    await project.run(
      'tick step 5',
      `schedule cancel ${token}`,
      'tick goto 0',
      'schedule every 100 as earlier run say b',
    );
    expect(await project.run('tick goto 10', 'schedule list')).toMatchObject([{ name: 'earlier' }]);
  });

  it('reports a carried input that no longer applies', async () => {
    const project = await newProject();
    await project.run('schedule in 50 as gate run say open', 'tick step 20', 'schedule cancel gate');
    await project.run('tick goto 10', 'schedule cancel gate', 'tick goto 20');
    expect(project.notices).toEqual([
      expect.stringMatching(/"schedule cancel gate" at tick 20 no longer applies/),
    ]);
  });

  it('leaves the future alone if it fails or changes nothing', async () => {
    const project = await newProject();
    await project.run('tick step 20', 'setblock 0 0 0 stone', 'tick goto 5');
    await expect(project.run('schedule in 0 run say x')).rejects.toThrow();
    expect(await project.run('schedule cancel nobody')).toBe(0);
    expect(await project.request('project.status')).toMatchObject({ tick: 5, endTick: 20, branch: 1 });
  });
});

describe('undo and redo', () => {
  it('returns to the moment of the input, says so, and survives a reopen', async () => {
    const project = await newProject();
    await project.run('tick step 3', 'schedule every 2 run say hi', 'tick step 10');
    const end = await project.run('hash');
    expect(await project.run('undo')).toBe(3);
    expect(project.notices).toEqual([expect.stringContaining('from tick 13 to 3')]);
    expect(await project.run('schedule list')).toEqual([]);

    await project.reopen();
    expect(await project.run('redo')).toBe(3);
    expect((await project.request('project.status')).endTick).toBe(13);
    expect(await project.run('tick goto 13', 'hash')).toBe(end);
  });

  it('keeps the inputs that come after the playhead', async () => {
    const project = await newProject();
    await project.run(
      'setblock 0 0 0 stone',
      'tick step 9',
      'setblock 1 0 0 dirt',
      'tick goto 4',
      'undo',
      'tick goto 9',
    );
    expect(await project.run('count')).toEqual({ 'minecraft:dirt': 1 });
  });

  it('has nothing to redo after a new input', async () => {
    const project = await newProject();
    await project.run('setblock 0 0 0 stone', 'undo', 'setblock 0 0 0 dirt');
    await expect(project.run('redo')).rejects.toThrow(/nothing to redo/);
  });
});

describe('the recording', () => {
  async function recordCounter() {
    const project = await newProject();
    const runs = [];
    const install = (block) =>
      project.workspace.world.scheduler.actions.set('test:lay', {
        label: 'Lay',
        run: (level) => runs.push(level.set(level.world.tick, 0, 0, level.world.parseState(block))),
      });
    install('stone');
    await project.perform({ kind: 'schedule', task: { action: 'test:lay' }, timing: { every: 1 } });
    await project.run('tick step 5');
    return { project, runs, install };
  }

  it('is replayed, not computed again, until it is resimulated', async () => {
    const { project, runs, install } = await recordCounter();
    install('dirt');
    expect(await project.run('tick goto 0', 'tick goto 5', 'count')).toEqual({ 'minecraft:stone': 5 });
    expect(runs).toHaveLength(5);
    expect(await project.run('tick goto 2', 'resimulate', 'tick goto 5', 'count')).toEqual({
      'minecraft:stone': 2,
      'minecraft:dirt': 3,
    });
  });

  it('folds to stay within its budget, and still reaches every tick and undoes every input', async () => {
    const project = await newProject();
    await project.run('schedule every 1 run fill 0 0 0 15 15 15 50%stone,50%dirt strict', 'tick step 40');
    const early = await project.run('hash');
    await project.request('history.setBudget', { bytes: 2 ** 20 });
    const late = await project.run('tick step 3000', 'hash');
    await project.reopen();

    const status = await project.request('project.status');
    expect(status.firstTick).toBeGreaterThan(40);
    expect(status.historyBytes).toBeLessThanOrEqual(2 ** 20);
    expect((await project.request('project.check')).problems).toEqual([]);
    expect(await project.run('undo', 'count')).toEqual({});
    expect(await project.run('redo', 'tick goto 3040', 'hash')).toBe(late);
    expect(await project.run('tick goto 40', 'hash')).toBe(early);
  });
});
