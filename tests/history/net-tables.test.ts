// Scores and documents, which are recorded once in each step, and the source lines that records remember.
import { describe, expect, it } from 'vitest';
import { changesDocument } from '#main/engine/history/kinds/documents.ts';
import { changesScore } from '#main/engine/history/kinds/scores.ts';
import { Documents } from '#main/engine/world/documents.ts';
import { command } from '#main/project/console/source.ts';
import { UserError } from '#shared/errors.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { compound, getCompound, getNumber, tag, withTags } from '#shared/nbt/tag.ts';
import { newProject } from '../support/project.ts';

const [FIRST, SECOND] = [1, 2].map((line) => ({ function: 'test:main', line }));

/** A project with a table of documents, and a command `act` that runs whatever it was last given. */
async function newBench() {
  const project = await newProject();
  const bench = {
    project,
    run: (...lines) => project.run(...lines),
    action: undefined,
    /** As one input. */
    act(action) {
      bench.action = action;
      return project.perform({ kind: 'command', text: 'act', origin: [0, 0, 0] });
    },
    everyTick(action) {
      bench.action = action;
      return project.run('schedule every 1 run act');
    },
    get length() {
      return project.workspace.history.recording.length;
    },
    async reopen() {
      await project.reopen();
      equip();
    },
    check: async () => expect((await project.request('project.check')).problems).toEqual([]),
  };
  function equip() {
    const { world, commands } = project.workspace;
    const { scores, journal } = world;
    const notes = world.register(new Documents({ name: 'notes', eventType: 'note' }, journal));
    Object.assign(bench, { world, scores, journal, notes });
    commands.register([command('act').runs('Acts', (_, { level }) => bench.action(level))]);
    project.workspace.reload();
  }
  equip();
  return bench;
}

function failing(journal, work) {
  const refuse = () => {
    work();
    throw new UserError('No');
  };
  expect(() => journal.atomically(refuse)).toThrow('No');
}

describe('source lines', () => {
  it('show in events and in "why", after a reopening too, and end with their step', async () => {
    const bench = await newBench();
    await bench.act((level) => {
      bench.journal.line = FIRST;
      bench.world.log({ type: 'message', text: 'Hello' });
      bench.journal.line = SECOND;
      level.set(0, 0, 0, bench.world.parseState('stone'));
    });
    await bench.run('setblock 5 0 0 dirt');
    await bench.reopen();
    expect(await bench.run('events message')).toMatchObject([FIRST]);
    const [change, input] = await bench.run('why 0 0 0');
    expect(change).toMatchObject({ kind: 'block', ...SECOND });
    expect(input).not.toHaveProperty('line');
    expect((await bench.run('why 5 0 0'))[0]).not.toHaveProperty('function');
  });
});

describe('scores', () => {
  it('are recorded once in a step, with the line of the last write', async () => {
    const bench = await newBench();
    const cell = bench.scores.cell('count', '#a');
    await bench.act(() => {
      bench.journal.line = FIRST;
      for (let turn = 0; turn < 1000; turn++) cell.set((cell.get() ?? 0) + 1);
      bench.journal.line = SECOND;
      cell.set(cell.get() + 2 ** 31);
      bench.journal.line = FIRST;
    });
    const events = await bench.run('events score');
    expect(events).toMatchObject([
      { holder: '#a', objective: 'count', before: null, after: 1000 - 2 ** 31, ...SECOND },
    ]);
    const record = bench.project.workspace.history.recording.record(events[0].record);
    expect([changesScore(record, 'count', '#a'), changesScore(record, 'count', '#b')]).toEqual([true, false]);
  });

  it('leave no trace where they come back, and none in the hash while there are none', async () => {
    const bench = await newBench();
    const empty = await bench.run('hash');
    await bench.act(() => bench.scores.set('o', 'kept', 1));
    const { length } = bench;
    await bench.act(() => {
      for (const value of [2, 1]) bench.scores.set('o', 'kept', value);
      bench.scores.set('o', 'gone', 1);
      bench.scores.reset('o', 'gone');
    });
    expect(bench.length).toBe(length);
    expect(await bench.run('hash')).not.toBe(empty);
    await bench.act(() => bench.scores.reset('o', 'kept'));
    expect([await bench.run('hash'), bench.scores.size]).toEqual([empty, 0]);
  });

  it('keep their cells through resets, rewinds and reloads', async () => {
    const bench = await newBench();
    const [cell, twin] = [bench.scores.cell('o', 'h'), bench.scores.cell('o', 'h')];
    await bench.everyTick(() => (bench.world.tick % 3 === 0 ? twin.reset() : cell.set(bench.world.tick)));
    for (const [tick, value] of [
      [4, 4],
      [3, undefined],
      [2, 2],
      [0, undefined],
      [8, 8],
    ]) {
      await bench.run(`tick goto ${tick}`);
      expect([cell.get(), twin.get()]).toEqual([value, value]);
    }
    await bench.project.workspace.act(() => bench.project.workspace.dryRun(() => cell.set(99)));
    expect(twin.get()).toBe(8);
    await bench.run('tick goto 10');
    expect(await bench.run('events between 10 10 score')).toMatchObject([{ after: 10 }]);
  });

  it('are listed by either name, in order, without those that are unset', async () => {
    const { act, scores } = await newBench();
    await act(() => {
      for (const [objective, holder] of ['yb', 'xb', 'xa', 'xc']) scores.set(objective, holder, 1);
      scores.reset('x', 'c');
      expect(scores.ofObjective('x').map(({ holder }) => holder)).toEqual(['a', 'b']);
      expect(scores.ofHolder('b').map(({ objective }) => objective)).toEqual(['x', 'y']);
      expect(scores.holders()).toEqual(['a', 'b']);
    });
  });
});

describe('documents', () => {
  const wide = new Map(Array.from({ length: 20_000 }, (_, index) => [`key${index}`, tag.int(index)]));

  it('cost history and the store only what changed', async () => {
    const bench = await newBench();
    const { file } = bench.project.workspace;
    const stored = () => file.state.readRowPages('notes').map(({ length }) => length);
    await bench.act(() => bench.notes.set('big', compound({ wide: tag.compound(wide) })));
    const [pages, { bytes }] = [stored(), bench.project.workspace.history.library];
    await bench.act(() => {
      const changed = withTags(getCompound(bench.notes.get('big'), 'wide'), { key7: tag.int(-1) });
      bench.notes.set('big', compound({ wide: tag.compound(changed) }));
    });
    expect(stored()).toEqual([...pages, expect.toSatisfy((length) => length < 50)]);
    const { library, recording } = bench.project.workspace.history;
    expect(library.bytes - bytes).toBeLessThan(200);

    const [, { text, record }] = await bench.run('events note');
    expect(text).toBe('big: wide.key7 changed');
    const touches = (key) => changesDocument(recording.record(record), bench.notes, 'big', ['wide', key]);
    expect([touches('key7'), touches('key8')]).toEqual([true, false]);
  });

  it('are rewritten in the store before their patches pile up', async () => {
    const bench = await newBench();
    for (let turn = 0; turn < 20; turn++)
      await bench.act(() => bench.notes.set('n', compound({ text: tag.string(String(turn).repeat(2000)) })));
    expect(bench.project.workspace.file.state.readRowPages('notes').length).toBeLessThan(8);
    await bench.reopen();
    expect(bench.notes.get('n')).toEqual(compound({ text: tag.string('19'.repeat(2000)) }));
  });

  it('take no notice of the order of keys', async () => {
    const bench = await newBench();
    await bench.act(() => bench.notes.set('n', parseSnbtCompound('{a:1,b:[{c:1,d:2}]}')));
    const before = [await bench.run('hash'), bench.length];
    await bench.act(() => bench.notes.set('n', parseSnbtCompound('{b:[{d:2,c:1}],a:1}')));
    expect([await bench.run('hash'), bench.length]).toEqual(before);
  });
});

describe('both', () => {
  it('lose what a roll-back takes back, and keep what came before it', async () => {
    const bench = await newBench();
    const { scores, notes, journal } = bench;
    const write = (value) => {
      scores.set('o', 'h', value);
      notes.set('n', compound({ value: tag.int(value) }));
    };
    const read = () => [scores.get('o', 'h'), getNumber(notes.get('n'), 'value')];
    await bench.act(() => {
      write(1);
      failing(journal, () => write(2));
      expect(read()).toEqual([1, 1]);
    });
    const refused = bench.act(() => {
      write(3);
      throw new UserError('No');
    });
    await expect(refused).rejects.toThrow('No');
    expect([read(), notes.keys()]).toEqual([[1, 1], ['n']]);
    await bench.check();
  });

  it('hash alike at a tick by any route, through summaries, folds and reopenings', async () => {
    const bench = await newBench();
    await bench.everyTick(() => {
      const { scores, notes, world } = bench;
      const { tick } = world;
      for (let index = 0; index < 100; index++)
        scores.set('o', `#${index}`, Math.imul(tick * index, 0x9e3779b9));
      scores.set('o', `entity ${tick}`, tick);
      scores.reset('o', `entity ${tick - 5}`);
      const queue = notes.get('queue')?.get('items').value ?? [];
      notes.set('queue', compound({ items: tag.list([...queue.slice(-20), tag.int(tick)]) }));
      notes.set(`entity ${tick}`, compound({ born: tag.int(tick) }));
      notes.set(`entity ${tick - 5}`, undefined);
    });
    const hashes = new Map();
    for (const tick of [0, 3, 170, 333, 399, 400])
      hashes.set(tick, await bench.run(`tick goto ${tick}`, 'hash'));
    expect([bench.scores.size, bench.notes.size]).toEqual([105, 6]);
    const kinds = () => bench.project.workspace.file.history.readBatchInfos().map(({ kind }) => kind);
    expect(kinds()).toContain('summary');

    const revisit = async (...ticks) => {
      await bench.reopen();
      for (const tick of ticks)
        expect(await bench.run(`tick goto ${tick}`, 'hash'), `${tick}`).toBe(hashes.get(tick));
      await bench.check();
    };
    await revisit(400, 0, 399, 3, 333, 170, 400);
    const { workspace } = bench.project;
    await workspace.act(() => void (workspace.history.budget.bytes = workspace.history.library.bytes / 2));
    expect(kinds()).toContain('fold');
    await revisit(400, 333, 3);
  });
});
