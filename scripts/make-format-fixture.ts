// Makes a small project that uses every table, record and operation, and notes what it shows along its history.
// Run it once for each new format. The fixtures of released formats are never made again.
import assert from 'node:assert/strict';
import { mkdtempSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RECORD_KINDS } from '#main/engine/history/record-kind.ts';
import { storeClip } from '#main/formats/clip-project.ts';
import { Project } from '#main/host/project.ts';
import type { Workspace } from '#main/project/workspace.ts';
import { ProjectFile } from '#main/store/project-file.ts';
import { MIGRATIONS, TABLES } from '#main/store/schema.ts';
import { operationSchema, type Operation } from '#shared/api/operations.ts';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { Clip } from '#shared/clip.ts';
import { perform, run } from '../bench/support/session.ts';

const FIXTURE = join(import.meta.dirname, '../tests/fixtures', `format-${MIGRATIONS.length}`);
const TIMER = join(import.meta.dirname, '../resources/extensions/timer.ts');

/** Enough records for a fold, and for a summary after it. */
const CLOCK = [
  'setblock 0 1 14 observer[facing=east]',
  'setblock 1 1 14 observer[facing=west]',
  'tick step 3000',
];

const SCRIPT = `
  break 0 1 14
  setblock 2 1 2 sticky_piston[facing=east]
  setblock 3 1 2 gold_block
  place block 1 1 2 lever[face=floor]
  setblock 1 1 4 stone
  setblock 2 1 4 redstone_wall_torch[facing=east]
  setblock 1 2 4 lever[face=floor]
  use 1 2 4
  setblock 6 2 2 chest{Items:[{Slot:0b,id:"minecraft:apple",count:3}]}
  setblock 6 1 2 hopper
  data merge block 6 2 2 {CustomName:"Larder 🍎"}
  setblock 8 1 2 stone_pressure_plate
  press 8 1 2
  fill 10 1 0 14 1 4 glass walls
  setblock 12 1 2 water
  forceload add 16 0
  tick step 3
  use 1 1 2
  sphere 4 8 8 2 70%stone,30%andesite
  line 0 12 0 6 12 3 0 oak_log
  hollow 2 6 6 6 10 10
  swap 2 6 6 6 10 10 stone dirt
  clone 0 12 0 1 12 1 0 14 0
  move 0 14 0 1 14 1 by 2 0 0
  stack 2 14 0 3 14 1 2 by 0 1 0
  delete 2 14 0 2 14 0
  select 10 1 0 14 1 0
  copy
  paste 10 5 0
  entity add armor_stand 4.5 1 6.5
  execute in the_nether run fill 0 0 0 15 15 15 netherrack strict
  function append show:rubble fill 0 20 0 3 20 3 50%stone,50%dirt
  schedule function show:rubble 2t
  function show:rubble
  schedule every 4 as bell run say Dong
  schedule in 900 as never run say Never
  schedule cancel never
  say Hello
  storage set show:notes 1 2 3 {big:9007199254740993L,bytes:[B;1b,2b],list:[1.5f]}
  marker add 1000 64 1000 Far 50
  cue notice Hello
  setblock 9 1 9 example:timer
  tick step 10
  bookmark add Gate
  breakpoint on change 3 1 2
  probe add 1 1 2
  setblock 14 1 14 diamond_block
  tick back 5
  setblock 13 1 14 emerald_block
  branch name 1 First
  tick step 20
  setblock 12 1 14 iron_block
  undo`;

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
    { kind: 'action', action: 'fixture:note', pos: [0, 0, 0], id: 7, data: '{}' },
  ];
  for (const operation of operations) await perform(project, operation);
}

function assertComplete({ file, world, history }: Workspace): void {
  const seen = new Set(TABLES.filter((table) => file.sql.get(`SELECT 1 FROM ${table}`)).map(String));
  for (const { kind } of file.history.readBatchInfos()) seen.add(kind);
  for (const { serial } of file.history.readInputRuns())
    seen.add((history.inputs.intent(serial).operation as Operation).kind);
  for (const record of history.recording.cursors(0, Infinity))
    while (record.next()) seen.add(record.kind.name);
  for (const { name } of file.sql.all<{ name: string }>('SELECT DISTINCT name FROM row_pages'))
    seen.add(name);
  const operations = operationSchema.options.map(({ shape }) => shape.kind.value);
  const wanted = [
    ...TABLES,
    ...world.tables.keys(),
    ...RECORD_KINDS.map(({ name }) => name),
    ...operations,
    'records',
    'summary',
    'fold',
  ];
  assert.deepEqual(
    wanted.filter((name) => !seen.has(name)),
    [],
    'The fixture must use these too',
  );
}

/** Commands that only look at the recording, each with its value. */
async function readingsOf(project: Project): Promise<[string, unknown][]> {
  const { tick, firstTick } = project.workspace.status;
  const lines = [
    'tick query',
    'hash',
    'count',
    'schedule list',
    'block 6 1 2',
    'storage list show:notes',
    'function show show:rubble',
  ];
  lines.push(
    'entity list',
    'branch list',
    'bookmark list',
    'breakpoint list',
    'probe list',
    'events message',
    'redo',
    'hash',
    'undo',
  );
  for (const at of [firstTick, tick - 1500, ...Array.from({ length: 30 }, (_, back) => tick - back)])
    lines.push(`tick goto ${at}`, 'hash');
  lines.push('branch switch 1', `tick goto ${tick - 15}`, 'hash', 'count');
  const readings: [string, unknown][] = [];
  for (const line of lines) readings.push([line, await run(project, line)]);
  return readings;
}

const folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
const path = join(folder, 'fixture.tickstone');
const ground = new Clip([32, 2, 16], NEWEST_TABLE);
for (let cell = 0; cell < 32 * 16; cell++)
  ground.set(cell >> 4, 0, cell & 15, ground.intern('minecraft:stone'));
ground.set(20, 1, 4, ground.intern('minecraft:redstone_lamp[lit=true]'));
ground.ticks.push({
  pos: [20, 1, 4],
  queue: 'block',
  target: 'minecraft:redstone_lamp',
  delay: 2,
  priority: 0,
});
ProjectFile.create(path, {}, (file) => storeClip(file, ground, 'Fixture'));

let project = await Project.open({ path, extensions: [TIMER] });
const { world, history } = project.workspace;
const note = (): void => world.log({ type: 'fixture', text: 'Noted' });
world.scheduler.actions.set('fixture:note', { label: 'Note', run: note });
world.events.afterTick.on(({ tick }) => void (tick % 1000 === 0 && note()));

for (const line of CLOCK) await run(project, line);
const { budget } = history;
await project.workspace.act(() => {
  history.budget = history.library.bytes - 1;
  history.budget = budget;
});
await run(project, 'tick step 14000');
for (const line of SCRIPT.trim().split(/\n */)) {
  if (line === 'tick step 10') await performTheRest(project);
  await run(project, line);
}
assertComplete(project.workspace);
await project.close();

copyFileSync(path, `${FIXTURE}.tickstone`);
project = await Project.open({ path });
writeFileSync(`${FIXTURE}.json`, `${JSON.stringify(await readingsOf(project))}\n`);
await project.close();
rmSync(folder, { recursive: true });
