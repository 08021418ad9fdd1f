import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importedProject, newProject, scratch } from '../support/project.ts';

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
    name: 'Ça va',
    spawn: { ...first.spawn, pos: [5, 70, -9] },
    gameMode: 'survival',
    difficulty: 'hard',
    rules: { ...first.rules, raids: 0 },
  });
  await project.run(...lines.map(() => 'undo'));
  expect(await settings(project)).toEqual(first);
});
