import { describe, expect, it, vi } from 'vitest';
import { MAX_CHANGE_ROUNDS } from '#main/engine/events.ts';
import { projectWithApi, textsOf } from '../support/extensions.ts';

describe('an action', () => {
  it('is scheduled once, a number of times or for a while, and told its firing', async () => {
    const { project, api, write } = await projectWithApi();
    const action = api.action('test:say', {
      run: ({ world, pos, id, data }) => world.say(`${world.dimension} ${pos} ${id} ${data.word}`),
    });
    await write((world) => {
      action.schedule(world.in('the_end'), { delay: 1, pos: [1, 2, 3], id: 7, data: { word: 'once' } });
      action.schedule(world, { every: 2, times: 2, data: { word: 'twice' } });
      action.schedule(world, { every: 3, duration: 5, data: { word: 'while' } });
      world.cancel(action.schedule(world, { delay: 1 }));
    });
    await project.run('tick step 10');
    expect(await textsOf(project, 'message')).toEqual([
      '1 minecraft:the_end 1,2,3 7 once',
      '2 minecraft:overworld 0,0,0 0 twice',
      '3 minecraft:overworld 0,0,0 0 while',
      '4 minecraft:overworld 0,0,0 0 twice',
    ]);
    for (const [options, error] of [
      [{ delay: 0 }, 'at least 1'],
      [{ in: 5 }, 'no option "in"'],
      [{ delay: 1, times: 2 }, 'needs every'],
      [{ delay: 1, pos: [0.5, 0, 0] }, 'whole numbers'],
    ])
      await expect(write((world) => action.schedule(world, options))).rejects.toThrow(error);
  });

  it('that fails is rolled back, named and counted, and the tick goes on', async () => {
    const { project, api, write } = await projectWithApi();
    const action = api.action('test:bad', {
      run: ({ world }) => world.setBlock([0, 0, 0], 'stone') && world.oops(),
    });
    await write((world) => action.schedule(world, { every: 1 }));
    expect(await project.run('schedule in 2 run setblock 1 0 0 dirt', 'tick step 2', 'count')).toEqual({
      'minecraft:dirt': 1,
    });
    expect((await textsOf(project, 'error'))[1]).toMatch(/^2 The extension probe failed: .*oops/);
    expect(project.notices).toHaveLength(1);
    expect((await project.request('extensions.list')).extensions[0].errors).toMatchObject([{ count: 2 }]);
  });

  it('lets asynchronous code write, as an input, where a kept world does not', async () => {
    const { project, api, write } = await projectWithApi();
    const action = api.action('test:put', { run: ({ world, pos, data }) => world.setBlock(pos, data.block) });
    let kept;
    await write((world) => void (kept = world));
    for (const world of [kept, kept.in('the_end'), api.world])
      expect(() => world.setBlock([0, 0, 0], 'stone')).toThrow('perform an action');
    await expect(write(async (world) => world.setBlock([0, 0, 0], 'stone'))).rejects.toThrow(
      'cannot be asynchronous',
    );

    await project.run('tick step');
    await action.perform({ pos: [1, 1, 1], data: { block: 'dirt' } });
    expect(await project.run('tick back', 'resimulate', 'tick step', 'count')).toEqual({
      'minecraft:dirt': 1,
    });
    expect(await project.run('undo', 'count')).toEqual({});
  });
});

describe('the built-in events', () => {
  it('tell of entities that come, are picked up and go, but not of those that were taken back', async () => {
    const heard = [];
    const { project } = await projectWithApi(({ events }) => {
      events.entitySpawn.on(({ type, pos }) => void heard.push(`+${type} ${pos}`));
      events.itemPickup.on(({ count, item, pos }) => void heard.push(`${count} ${item} into ${pos}`));
      events.entityRemove.on(({ type }) => void heard.push(`-${type}`));
    });
    await project.run('setblock 0 0 0 hopper', 'summon item 0 3 0 {Item:{id:coal,count:2}}', 'tick step 20');
    expect(heard.splice(0)).toEqual([
      '+minecraft:item 0.5,3,0.5',
      '2 minecraft:coal into 0,0,0',
      '-minecraft:item',
    ]);
    await project.run(`entity remove ${await project.run('entity add marker 1.5 2 3.5')}`);
    expect(heard.splice(0)).toEqual(['+minecraft:marker 1.5,2,3.5', '-minecraft:marker']);
    await project.run(
      'function define t:f summon marker',
      'function append t:f assert block 0 0 0 dirt',
      'schedule in 1 run function t:f',
    );
    expect([await project.run('tick step', 'entity list'), heard]).toEqual([[], []]);
  });

  it('are each triggered once, and not again by replay', async () => {
    const heard = [];
    const { project } = await projectWithApi(({ events }) => {
      for (const [name, event] of Object.entries(events)) event.on(() => void heard.push(name));
    });
    const after = async (...lines) => (await project.run(...lines), heard.splice(0).join(' '));
    expect(heard.splice(0).join(' ')).toBe('commandRegistration projectLoad clientJoin');
    expect(await after('fill 0 0 0 40 40 40 stone')).toBe('blockPlace');
    expect(await after('fill 0 1 0 40 40 40 air')).toBe('blockBreak');
    expect(await after('setblock 0 1 0 chest{Lock:"a"}')).toBe('blockPlace blockEntityChanged');
    expect(await after('setblock 2 1 0 lever[face=floor]', 'use 2 1 0')).toBe('blockPlace blockUse');
    expect(await after('schedule every 1 as s run storage set a:b 0 0 0 {}')).toBe('scheduleMade');
    expect(await after('tick step')).toBe('beforeTick scheduleFired storageChanged afterTick');
    expect(await after('schedule cancel s')).toBe('scheduleCancelled');
    expect(await after('tick goto 0', 'tick step')).toBe('');
    expect(await after('extension reload')).toBe(
      'projectUnload commandRegistration projectLoad extensionsReloaded',
    );
    await project.close();
    expect(heard).toEqual(['clientQuit', 'projectUnload']);
  });

  it('give a bulk edit its box, and take back what a failing listener wrote', async () => {
    const { project, api } = await projectWithApi();
    class Handlers {
      boxes = [];
      blockPlace({ box }) {
        this.boxes.push(box);
      }
    }
    const handlers = new Handlers();
    api.events.blockPlace.on((_, world) => world.run('storage set a:b 0 0 0 {}') && world.oops());
    api.listen(handlers);
    expect(await project.run('fill 3 2 1 0 0 0 stone')).toBe(24);
    expect(handlers.boxes).toEqual([{ min: [0, 0, 0], max: [3, 2, 1] }]);
    expect(await project.run('storage list a:b')).toEqual([]);
    expect(() => api.listen({ blockPlaced() {} })).toThrow('no event "blockPlaced"');
  });

  it('stop listeners that answer one another for ever', async () => {
    const { project, api } = await projectWithApi();
    const storage = api.storage('test:n');
    api.events.storageChanged.on(({ pos }, world) =>
      storage.set(world, pos, { n: storage.get(world, pos).n + 1 }),
    );
    await project.run('storage set test:n 0 0 0 {n:0}');
    expect(storage.get(api.world, [0, 0, 0])).toEqual({ n: MAX_CHANGE_ROUNDS });
    expect(await textsOf(project, 'error')).toEqual([
      expect.stringContaining(`${MAX_CHANGE_ROUNDS} times over`),
    ]);
  });

  it('reach an asynchronous reader in order, until its extension unloads', async () => {
    const { project, api } = await projectWithApi();
    const ticks = [];
    const reading = (async () => {
      for await (const { tick } of api.events.afterTick.stream()) ticks.push(tick);
    })();
    await project.run('tick step 3');
    await project.run('extension reload', 'tick step');
    await reading;
    expect(ticks).toEqual([1, 2, 3]);
    expect(project.workspace.world.events.afterTick.hasListeners).toBe(false);
  });
});

describe('a command', () => {
  it('has aliases, typed and custom arguments, positioned errors and suggestions', async () => {
    const { project, api } = await projectWithApi();
    const { args } = api;
    const ratio = args.custom((reader) => reader.readInt() / (reader.expect(':'), reader.readInt()));
    const flavour = args.suggesting(args.text, async () => [{ text: 'mint', tooltip: 'Fresh' }, 'lime']);
    api
      .command('mix', 'mx')
      .argument('flavour', flavour)
      .argument('ratio', ratio)
      .argument('pos', args.pos)
      .optional('nbt', args.nbt)
      .runs('Mixes', (given) => given);
    expect(await project.run('execute positioned 1 2 3 run mx "a b" 1:4 ~ ~1 ~ {n:5L}')).toEqual({
      flavour: 'a b',
      ratio: 0.25,
      pos: [1, 3, 3],
      nbt: { n: '5' },
    });
    await expect(project.run('mix a 1/4 0 0 0')).rejects.toMatchObject({ cursor: 7 });
    expect((await project.request('console.advise', { line: 'mix m', cursor: 5 })).completions).toEqual([
      { text: 'mint', tooltip: 'Fresh', start: 4 },
    ]);
    expect(() => api.command('fill').runs('', () => {})).toThrow('already a command called fill');
  });

  it('may be asynchronous at the console, and only there', async () => {
    const { project, api } = await projectWithApi();
    const action = api.action('test:put', { run: ({ world }) => world.setBlock([0, 0, 0], 'stone') });
    api
      .command('slow')
      .requires('console')
      .runs('', async (_, { run }) => {
        await new Promise(setImmediate);
        await action.perform();
        return run('tick step 2');
      });
    expect(await project.run('slow')).toBe(2);
    expect(await project.run('count')).toEqual({ 'minecraft:stone': 1 });
    await expect(project.run('schedule in 1 run slow')).rejects.toThrow('only at the console');
  });

  it('that never answers can be cancelled', async () => {
    const { project, api } = await projectWithApi();
    api
      .command('never')
      .requires('console')
      .runs('', () => new Promise(() => project.request('job.cancel')));
    await expect(project.run('never')).rejects.toThrow('Cancelled');
    expect(await project.run('tick step')).toBe(1);
  });
});

describe('a block with fields', () => {
  const fields = {
    level: { type: 'number', integer: true, min: 0, max: 15, property: 'level' },
    mode: { type: 'enum', values: ['low', 'high'], property: 'mode' },
    tags: { type: 'list', of: { type: 'string' } },
  };
  const at = { dimension: 'overworld', pos: [0, 0, 0] };

  it("checks a client's change, and keeps the tags that it does not know", async () => {
    const { project, api } = await projectWithApi();
    api.block('test:dial', { fields });
    await project.run('setblock 0 0 0 test:dial[mode=high]{level:3,CustomName:"Mine"}');
    const set = (values, block = 'test:dial') =>
      project.perform({ kind: 'setFields', pos: [0, 0, 0], block, values });
    await expect(set({ tags: ['a'], level: 16 })).rejects.toThrow('level must be at most 15');
    await expect(set({ id: 'chest' })).rejects.toThrow('no field "id"');
    await expect(set({}, 'test:other')).rejects.toThrow('no longer test:other');
    expect(await set({ tags: ['b'] })).toBe(1);
    expect((await project.request('fields.get', at)).values).toEqual({ level: 3, mode: 'high', tags: ['b'] });
    expect(await project.run('block 0 0 0')).toEqual({
      state: 'test:dial[level=3,mode=high]',
      nbt: expect.stringContaining('CustomName:"Mine"'),
    });
  });

  it('reaches clients and listeners once in a tick, however often it is set', async () => {
    const { project, api } = await projectWithApi();
    const [changed, listener] = [vi.fn(), vi.fn()];
    const dial = api.block('test:dial', { fields, changed });
    await project.run('setblock 0 0 0 test:dial');
    api.events.blockEntityChanged.on(listener);
    api.events.beforeTick.on((_, world) => {
      for (let level = 1; level <= 9; level++) dial.at(world, [0, 0, 0]).set({ level });
    });
    project.pushes.length = 0;
    await project.run('tick step');
    expect(project.pushes.filter(({ payload }) => payload?.topics?.includes('blockEntities'))).toHaveLength(
      1,
    );
    expect(listener).toHaveBeenCalledOnce();
    expect(changed).toHaveBeenCalledExactlyOnceWith(expect.anything(), { level: 0, mode: 'low', tags: [] });
  });

  it('takes and gives redstone, and keeps its fields when a piston pushes at it', async () => {
    const { project, api } = await projectWithApi();
    api.block('test:dial', {
      fields,
      neighbourChanged: (dial) => dial.set({ level: dial.world.power(dial.pos) }),
    });
    api.block('test:source', { fields: { power: { type: 'number' } }, signal: ({ power }) => power });
    await project.run(
      'setblock 0 0 0 test:dial{tags:["kept"]}',
      'setblock 0 1 0 test:source',
      'fields 0 1 0 set power 6',
    );
    await project.run('setblock -1 0 0 piston[facing=east]', 'setblock -2 0 0 redstone_block', 'tick step 5');
    expect(await project.run('fields 0 0 0')).toEqual({ level: 6, mode: 'low', tags: ['kept'] });
  });

  it('is placed in every cell of a large fill', async () => {
    const { project, api } = await projectWithApi();
    const placed = vi.fn();
    api.block('test:cell', { placed });
    await project.run('fill 0 0 0 39 39 39 test:cell');
    expect(placed.mock.calls.length).toBe(64_000);
  });

  it.each([
    [{ id: { type: 'string' } }, 'cannot have a field called id'],
    [{ n: { type: 'number', property: 'n' } }, 'To mirror a property'],
    [{ n: { type: 'number', max: 1, default: 2 } }, 'default of n must be at most 1'],
    [{ n: { type: 'text' } }, 'The fields of test:bad are wrong'],
  ])('is refused with the fields %j', async (bad, error) => {
    const { api } = await projectWithApi();
    expect(() => api.block('test:bad', { fields: bad })).toThrow(error);
  });
});
