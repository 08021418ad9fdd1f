// What history costs for each block that changes, with its steps, pending ticks and summaries.
import { join } from 'node:path';
import { BLOCK } from '#main/engine/history/kinds/blocks.ts';
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import type { Benchmark, Figure } from '../measure.ts';
import { DOOR } from '../support/circuits.ts';
import { run } from '../support/session.ts';
import { loadOurs } from '../support/simulators.ts';

function figure(what: string, bytes: number, changes: number): Figure {
  return { job: `History for each block change: ${what}`, ours: `${(bytes / changes).toPrecision(2)} bytes` };
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  const door = await loadOurs(DOOR, data, scratch);
  const { recording, library } = door.project.workspace.history;
  const [start, bytesAtStart] = [recording.length, library.bytes];
  await door.perform(DOOR.steps);
  let changes = 0;
  for (let number = start; number < recording.length; number++)
    if (recording.record(number)?.kind === BLOCK) changes++;
  const ofDoor = figure('the 6×6 door', library.bytes - bytesAtStart, changes);
  await door.close();

  const path = join(scratch, 'terrain.tickstone');
  importProject(join(data, 'corpus/worlds/1.18.1-terrain'), path);
  const terrain = await Project.open({ path });
  const filled = Number(await run(terrain, 'fill -64 -64 -64 63 63 63 70%stone,30%andesite'));
  const ofFill = figure('a 70/30 fill of terrain', terrain.workspace.history.library.bytes, filled);
  await terrain.close();
  return [ofDoor, ofFill];
};

export default benchmark;
