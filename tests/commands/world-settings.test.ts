import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { dataPath, describeWithData } from '../support/data.ts';
import { importedProject, newProject, scratch, TestProject } from '../support/project.ts';

async function exported(project) {
  const target = join(scratch(), 'world');
  await project.request('files.export', { target });
  return importedProject(target);
}

it.each(['1.15.2', '1.21.4', '26.1'])('shows the settings that an export for %s has', async (gameVersion) => {
  const project = await newProject({ gameVersion });
  const settings = (of) => of.request('world.settings');
  const first = await settings(project);
  await project.run('setblock 0 63 0 stone');
  expect(await settings(await exported(project))).toEqual(first);
  expect(first.gameMode).toBe('creative');

  const rule = gameVersion === '26.1' ? 'raids false' : 'disableRaids true';
  const lines = [
    'worldname "Ça va"',
    'setworldspawn 5 70 -9',
    'defaultgamemode survival',
    'difficulty hard',
    `gamerule ${rule}`,
  ];
  await project.run(...lines);
  expect(await settings(await exported(project))).toEqual({
    unread: false,
    name: 'Ça va',
    spawn: { ...first.spawn, pos: [5, 70, -9] },
    gameMode: 'survival',
    difficulty: 'hard',
    rules: { ...first.rules, raids: 0 },
  });
  await project.run(...lines.map(() => 'undo'));
  expect(await settings(project)).toEqual(first);
});

it('exports what was set before the state of a world from release 0.1.0 was brought in', async () => {
  const path = join(scratch(), 'old.tickstone');
  copyFileSync(join(import.meta.dirname, '../fixtures/release-0.1.0/stored.tickstone'), path);
  const project = await TestProject.open({ path });
  await project.run('worldname "Mine"', 'scoreboard objectives add k dummy', 'scoreboard players set me k 3');
  expect(await project.request('world.settings')).toMatchObject({ unread: true });
  await project.perform({ kind: 'importWorld' });
  const map = await exported(project);
  expect(await map.request('world.settings')).toMatchObject({ name: 'Mine' });
  expect(await map.run('score me k')).toBe(3);
});

describeWithData('a world from before 1.13', () => {
  it('shows its own settings, and keeps changes to them', async () => {
    const project = await importedProject(dataPath('corpus', 'worlds', '1.12.2-showcase'));
    expect(await project.request('world.settings')).toMatchObject({ unread: false, gameMode: 'creative' });
    await project.run('defaultgamemode survival', 'gamerule randomTickSpeed 9', 'setworldspawn 1 2 3');
    expect(await (await exported(project)).request('world.settings')).toMatchObject({
      gameMode: 'survival',
      rules: { random_tick_speed: 9 },
      spawn: { pos: [1, 2, 3] },
    });
  });
});
