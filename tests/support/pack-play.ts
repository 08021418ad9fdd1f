// Plays an export in a second project, where the game's grammar, command limit and chunk loading hold.
import { join } from 'node:path';
import { expect } from 'vitest';
import { buildDatapack } from '#main/features/export/datapack/build.ts';
import { importedProject, scratch } from './project.ts';

export function packOf({ workspace }, tick = 0) {
  return workspace.act(() => workspace.dryRun(() => buildDatapack(workspace, tick, () => {})));
}

export const linesOf = (pack) =>
  [...pack.files].flatMap(([path, text]) => (path.endsWith('.mcfunction') ? text.trim().split('\n') : []));

/** The project's world with its pack, opened as a project of its own. */
export async function exportedMap(project, at = 0) {
  const target = join(scratch(), 'map');
  const { warnings } = await project.request('files.export', { target, format: 'world', withPack: true, at });
  return { map: await importedProject(target), warnings };
}

export async function expectNoFaults(map) {
  expect(await map.run('datapack check')).toMatchObject({ errors: [] });
  expect([await map.run('events error'), await map.run('events unloaded')]).toEqual([[], []]);
}

/** `sight` gives what must be the same in both after each tick. `meanwhile` acts on the map after a tick. */
export async function expectSamePlay(project, { ticks, sight, at = 0, start = true, meanwhile = {} }) {
  const { map, warnings } = await exportedMap(project, at);
  if (start) await map.run('game function test:start');
  for (let tick = 1; tick <= ticks; tick++) {
    await project.run(`tick goto ${at + tick}`);
    await map.run('tick step', ...(meanwhile[tick] ?? []));
    expect(await sight(map, tick), `${tick} ticks after the start`).toEqual(await sight(project, tick));
  }
  await expectNoFaults(map);
  return { map, warnings };
}
