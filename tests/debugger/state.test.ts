import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { packFolder } from '../support/data-packs.ts';
import { newProject, scratch } from '../support/project.ts';

async function running(tick, load = []) {
  const project = await newProject();
  const pack = packFolder('map', {
    'data/minecraft/tags/function/load.json': { values: ['map:load'] },
    'data/minecraft/tags/function/tick.json': { values: ['map:tick'] },
    'data/map/function/load.mcfunction': ['scoreboard objectives add n dummy', ...load].join('\n'),
    'data/map/function/tick.mcfunction': tick.join('\n'),
  });
  await project.run(`datapack add ${JSON.stringify(pack)}`, 'tick step 3');
  return project;
}

const pageOf = (project, kind, more = {}) =>
  project.request('state.rows', { kind, search: '', changedOnly: false, toggled: [], limit: 100, ...more });
const rowsOf = async (...question) => (await pageOf(...question)).rows;
const brief = (rows) => rows.map(({ name, value, changed }) => `${name}=${value}${changed ? '*' : ''}`);
const set = (project, { setter }, value) =>
  project.perform({ kind: 'game', text: `${setter} ${value}`, origin: [0, 0, 0], mustSucceed: true });
const why = async (project, { subject }) =>
  (await project.request('why.chain', { state: subject, until: 1e9, fold: false, limit: 1 })).rows[0];

it('lists scores, and marks what the last tick or input changed, in both directions', async () => {
  const project = await running(['scoreboard players add #time n 1'], ['scoreboard players set Ann n 7']);
  const rows = await rowsOf(project, 'score');
  expect(brief(rows)).toEqual(['#time=3*', 'Ann=7']);
  expect(await why(project, rows[1])).toMatchObject({ tick: 1, function: 'map:load', line: 2 });

  await set(project, rows[1], '-2');
  expect(brief(await rowsOf(project, 'score'))).toEqual(['#time=3', 'Ann=-2*']);
  expect(brief(await rowsOf(project, 'score', { search: 'ANN -2' }))).toEqual(['Ann=-2*']);
  expect(await pageOf(project, 'score', { offset: 1, limit: 1 })).toMatchObject({
    total: 2,
    rows: [{ name: 'Ann' }],
  });
  await project.run('tick goto 1');
  expect(brief(await rowsOf(project, 'score'))).toEqual(['#time=1*', 'Ann=7*']);
  await project.run('tick goto 2');
  expect(brief(await rowsOf(project, 'score', { changedOnly: true }))).toEqual(['#time=2*']);
});

it('follows a function line by line, and so does the screen', async () => {
  const project = await running([
    'scoreboard players add a n 1',
    'tellraw @a "Half"',
    'scoreboard players add b n 1',
  ]);
  const chatLines = async () => (await project.request('players.screen')).chat.length;
  await project.run('tick goto 2', 'breakpoint on line map:tick 2', 'breakpoint next');
  expect([...brief(await rowsOf(project, 'score')), await chatLines()]).toEqual(['a=3*', 'b=2', 2]);
  await project.run('step line over');
  expect((await project.request('players.screen')).chat.map(({ age }) => age)).toEqual([2, 1, 0]);
});

it('shows storage as a tree, and as its leaves when searched, each of which can be set', async () => {
  const project = await running(
    ['execute store result storage map:s round.tick int 1 run scoreboard players add #time n 1'],
    ['data merge storage map:s {"odd.\\"key":[I;4,5],round:{name:"one"}}'],
  );
  const tree = await rowsOf(project, 'data');
  expect(brief(tree)).toEqual(['map:s=2 keys*', 'odd."key=2 items', 'round=2 keys*']);
  const opened = await rowsOf(project, 'data', { toggled: [tree[2].node.key] });
  expect(brief(opened.slice(3))).toEqual(['name="one"', 'tick=3*']);
  expect(await rowsOf(project, 'data', { toggled: [tree[0].node.key] })).toHaveLength(1);
  expect(await why(project, tree[0])).toMatchObject({ tick: 3, function: 'map:tick' });

  const [, item] = await rowsOf(project, 'data', { search: 'odd' });
  expect(await why(project, item)).toMatchObject({ tick: 1, function: 'map:load' });
  await set(project, item, '9');
  expect(brief(await rowsOf(project, 'data', { changedOnly: true }))).toEqual(['"odd.\\"key"[1]=9*']);
});

it.each(['1.20.4', undefined])(
  'sets and explains entities, bossbars and rules, in %s',
  async (gameVersion) => {
    const project = await newProject({ gameVersion });
    await project.run(
      'game summon marker 1 2 3 {Tags:[gate]}',
      'dummy Ann spawn',
      'bossbar add map:bar "Bar"',
    );
    for (const [kind, search, value] of [
      ['entity', 'gate', '4.00 5.00 6.00'],
      ['entity', 'Ann', '7.25 8.00 9.00'],
      ['bossbar', 'name', '"New"'],
      ['bossbar', 'visible', 'false'],
      ['bossbar', 'players', 'Ann'],
      ['rule', 'raids', gameVersion ? 'true' : 'false'],
    ]) {
      const [row] = await rowsOf(project, kind, { search });
      await set(project, row, value);
      expect(brief(await rowsOf(project, kind, { changedOnly: true }))).toEqual([`${row.name}=${value}*`]);
      expect(await why(project, row)).toHaveProperty('record');
    }
    const rule = gameVersion ? 'disableRaids' : 'raids';
    expect((await project.run(`why gamerule ${rule}`)).at(-1).text).toContain(`gamerule ${rule}`);
    expect((await project.run('why bossbar map:bar')).at(-1).text).toContain('players Ann');
    await expect(project.run('why gamerule flying')).rejects.toThrow('no game rule flying');
  },
);

it('probes a score, back to before it was set', async () => {
  const project = await running(['scoreboard players remove #time n 1']);
  await project.run('probe add score #time n as clock', 'scoreboard players reset #time n');
  await project.reopen();
  const { initial, edges, value } = await project.run('probe read 1');
  expect([initial, ...edges.map((edge) => `${edge.tick}:${edge.value}`), value]).toEqual([
    '',
    '1:-1',
    '2:-2',
    '3:-3',
    '3:',
    '',
  ]);
  const path = join(scratch(), 'scores.vcd');
  await project.run(`probe export ${JSON.stringify(path)}`);
  expect(readFileSync(path, 'utf8')).toContain(`b${'1'.repeat(31)}0 p1`);
});

it('removes a pack as an input', async () => {
  const project = await running(['scoreboard players add #time n 1']);
  expect(await project.run('datapack remove map')).toEqual([]);
  expect(await project.run('tick step 2', 'score #time n')).toBe(3);
  await project.run('undo');
  expect(await project.request('datapacks.list')).toMatchObject([
    { name: 'map', enabled: true, imported: false },
  ]);
});
