import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines, runCli } from '../support/command-line.ts';
import { packFolder } from '../support/data-packs.ts';
import { functionFiles } from '../support/game.ts';
import { scratch, TestProject } from '../support/project.ts';

const TESTS = {
  waits: [
    '# @environment t:frozen',
    'schedule function t:set 3t',
    'await score n v matches 1',
    'await delay 2t',
    'assert score env v matches 1',
  ],
  ground: [
    'assert block ~1 ~ ~ barrier',
    'assert block ~ ~1 ~ barrier',
    'summon marker',
    'assert entity @e[type=marker] inside',
  ],
  player: [
    '# @dummy',
    'assert entity @s[type=player]',
    'tellraw @s "a 12"',
    'assert chat "(?i)A \\\\d+" @s',
    'assert not chat "b"',
    'succeed',
    'fail "late"',
  ],
  wrong: ['setblock ~ ~ ~ stone', 'function t:check'],
  slow: ['# @timeout 4', '# @optional', 'await block ~ ~ ~ stone'],
};

function packWithTests(folder, more = {}) {
  const tests = Object.entries(TESTS).map(([name, lines]) => [
    `data/t/test/${name}.mcfunction`,
    lines.join('\r\n'),
  ]);
  const functions = functionFiles({
    '#minecraft:load': ['t:load'],
    't:load': ['scoreboard objectives add v dummy'],
    't:set': ['# Sets', 'return run scoreboard players set n v 1', 'say never'],
    't:env': ['scoreboard players set env v 1'],
    't:check': ['assert block ~ ~ ~ dirt'],
    ...more,
  });
  const environment = { 'data/t/test_environment/frozen.json': { type: 'function', setup: 't:env' } };
  return packFolder('pack', { ...Object.fromEntries(tests), ...functions, ...environment }, folder);
}

test('reports each test, writes JUnit and LCOV, and keeps a failure', async () => {
  const folder = scratch();
  const pack = packWithTests(folder);
  const flags = ['--json', '--junit', 'junit.xml', '--coverage', 'lcov.info', '--keep', 'kept'];
  const { status, stdout } = await runCli(folder, ['test', 'pack', ...flags]);

  expect(jsonLines(stdout)).toMatchObject([
    { id: 't:ground', ok: true, ticks: 1, error: null },
    { id: 't:player', ok: true },
    { id: 't:slow', ok: false, ticks: 5, error: expect.stringMatching(/^Line 3: Timed out after 4 ticks/) },
    { id: 't:wrong', ok: false, error: expect.stringMatching(/^t:check, line 1: .*found minecraft:stone/) },
    { id: 't:waits', ok: true, ticks: 6 },
  ]);
  expect(status).toBe(1);
  expect(readFileSync(join(folder, 'junit.xml'), 'utf8')).toContain(
    'tests="5" failures="1" errors="0" skipped="1"',
  );
  expect(readFileSync(join(folder, 'lcov.info'), 'utf8')).toContain(
    `${join('pack/data/t/function/set.mcfunction')}\nDA:2,1\nDA:3,0\nLF:2\nLH:1\n`,
  );
  expect(readdirSync(pack).sort()).toEqual(['data', 'pack.mcmeta']);

  const kept = await TestProject.open({ path: join(folder, 'kept', 't-wrong.tickstone') });
  expect((await kept.run('events test.failed')).at(-1)).toMatchObject({
    test: 't:wrong',
    tick: await kept.run('tick query'),
  });
});

test('passes if only optional tests fail, and fails with no test or a function that does not load', async () => {
  const [folder, broken] = [scratch(), scratch()];
  packWithTests(folder);
  packWithTests(broken, { 't:bad': ['sey hello'] });
  const [optional, none, unloaded] = await Promise.all([
    runCli(folder, ['test', 'pack', '--filter', 't:s*']),
    runCli(folder, ['test', 'pack', '--filter', 'slow']),
    runCli(broken, ['test', 'pack', '--filter', '*ground']),
  ]);
  expect(optional).toMatchObject({ status: 0, stdout: expect.stringContaining('t:slow') });
  expect(none).toMatchObject({ status: 1, stderr: expect.stringContaining('no test that matches slow') });
  expect(unloaded).toMatchObject({ status: 1, stderr: expect.stringContaining('t:bad, line 1') });
});
