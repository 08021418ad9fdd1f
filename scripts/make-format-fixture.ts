// Makes a small project that uses every table, record and operation, and notes what it shows along its history.
// Run it once for each new format. The fixtures of released formats are never made again.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { storeClip } from '#main/formats/clip-project.ts';
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import { ProjectFile } from '#main/store/project-file.ts';
import { MIGRATIONS } from '#main/store/schema.ts';
import type { Operation } from '#shared/api/operations.ts';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { Clip } from '#shared/clip.ts';
import { perform, run } from '../bench/support/session.ts';
import { storable, storedIn } from './format-fixture/contents.ts';

const FIXTURE = join(import.meta.dirname, '../tests/fixtures', `format-${MIGRATIONS.length}`);
const TIMER = join(import.meta.dirname, '../resources/extensions/timer.ts');
const PACKS = join(import.meta.dirname, '../tests/release/files');

/** Enough records for a fold, and for a summary after it. */
const CLOCK = [
  'setblock 0 1 14 observer[facing=east]',
  'setblock 1 1 14 observer[facing=west]',
  'tick step 3000',
];

const linesOf = (script: string): string[] =>
  readFileSync(join(import.meta.dirname, 'format-fixture', `${script}.mcfunction`), 'utf8')
    .split('\n')
    .filter((line) => line !== '');

async function runAll(project: Project, lines: readonly string[]): Promise<void> {
  for (const line of lines) await run(project, line);
}

/** The operations that no command makes as simply. */
async function performTheRest(project: Project): Promise<void> {
  const id = String(await run(project, 'entity add pig 5.5 1 6.5'));
  const token = String(await run(project, 'schedule in 500 run say Later'));
  const clip = String(await run(project, 'clipboard attach'));
  const operations: Operation[] = [
    { kind: 'setEntityData', id, nbt: '{NoAI:1b}', merge: true },
    { kind: 'moveEntity', id, pos: [6.5, 1, 6.5] },
    { kind: 'removeEntity', id },
    { kind: 'reschedule', token, delay: 400 },
    { kind: 'placeStructure', clip, pos: [10, 7, 0], knownShape: false },
    { kind: 'setFields', pos: [9, 1, 9], block: 'example:timer', values: { interval: 3 } },
    { kind: 'lay', blocks: [{ pos: [22, 1, 14], block: 'rail' }], updates: true },
    { kind: 'setSlot', pos: [6, 2, 2], slot: 9, stack: { item: 'stick', count: 2 }, updates: true },
    { kind: 'action', action: 'fixture:note', pos: [0, 0, 0], id: 7, data: '{}' },
  ];
  for (const operation of operations) await perform(project, operation);
}

/** Commands that only look at the recording, each with its value. */
async function readingsOf(project: Project): Promise<[string, unknown][]> {
  const { tick, firstTick } = project.workspace.status;
  const lines = linesOf('readings');
  for (const at of [firstTick, tick - 1500, ...Array.from({ length: 30 }, (_, back) => tick - back)])
    lines.push(`tick goto ${at}`, 'hash');
  lines.push('branch switch 1', `tick goto ${tick - 15}`, 'hash', 'count');
  const readings: [string, unknown][] = [];
  for (const line of lines) readings.push([line, await run(project, line)]);
  return readings;
}

/** Only an imported world has a saved state, and chunks to prune. So the ground is exported as one, and imported. */
async function importGround(path: string): Promise<void> {
  const ground = new Clip([80, 2, 16], NEWEST_TABLE);
  const stone = ground.intern('minecraft:stone');
  for (let cell = 0; cell < 32 * 16; cell++) ground.set(cell >> 4, 0, cell & 15, stone);
  // Nothing edits this block's chunk, so it is pruned.
  ground.set(70, 0, 0, stone);
  ground.set(20, 1, 4, ground.intern('minecraft:redstone_lamp[lit=true]'));
  ground.ticks.push({
    pos: [20, 1, 4],
    queue: 'block',
    target: 'minecraft:redstone_lamp',
    delay: 2,
    priority: 0,
  });

  const [draft, world] = ['draft.tickstone', 'Fixture'].map((name) => join(dirname(path), name));
  ProjectFile.create(draft, {}, (file) => storeClip(file, ground, 'Fixture'));
  const exporting = await Project.open({ path: draft });
  await run(exporting, `export ${JSON.stringify(world)} world`);
  await exporting.close();

  importProject(world, path);
  const importing = await Project.open({ path });
  const {
    file,
    world: { info },
  } = importing.workspace;
  // Where the world lay on this machine is no part of the fixture.
  await importing.workspace.act(() =>
    file.history.writeValue('info', { ...info, source: { ...info.source, path: 'Fixture' } }),
  );
  await importing.close();
}

const folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
const path = join(folder, 'fixture.tickstone');
await importGround(path);
process.chdir(PACKS);
let project = await Project.open({ path, extensions: [TIMER] });
const { world, history } = project.workspace;
const note = (): void => world.log({ type: 'fixture', text: 'Noted' });
world.scheduler.actions.set('fixture:note', { label: 'Note', run: note });
world.events.afterTick.on(({ tick }) => void (tick % 1000 === 0 && note()));

await runAll(project, CLOCK);
const budget = history.budget.bytes;
await project.workspace.act(() => {
  history.budget.bytes = history.library.bytes - 1;
  history.budget.bytes = budget;
});
await run(project, 'tick step 14000');
await runAll(project, [...linesOf('blocks'), ...linesOf('game'), 'chunks prune 1s']);
await performTheRest(project);
await runAll(project, linesOf('branches'));
await perform(project, { kind: 'startTest', id: 'arena:round' });
await run(project, 'tick step 2');
// A test under way and a load that is due each have a table that is otherwise empty.
await perform(project, { kind: 'startTest', id: 'arena:wrong' });
await runAll(project, ['tick step 2', 'reload', 'setblock 12 1 14 iron_block', 'undo']);

const stored = storedIn(project.workspace);
const missing = storable(project.workspace).filter((name) => !stored.has(name));
assert.deepEqual(missing, [], 'The fixture must use these too');
await project.close();

const db = new Database(path);
db.exec('VACUUM');
db.close();
for (const local of [tmpdir(), dirname(import.meta.dirname)])
  assert(!readFileSync(path).includes(local), `The fixture must not hold the path ${local}`);
copyFileSync(path, `${FIXTURE}.tickstone`);
project = await Project.open({ path });
writeFileSync(`${FIXTURE}.json`, `${JSON.stringify(await readingsOf(project))}\n`);
await project.close();
rmSync(folder, { recursive: true });
