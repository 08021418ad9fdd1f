import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { scramble } from '#main/engine/world/random.ts';
import { recoverProject } from '#main/host/recover.ts';
import { addBusyPack } from '../support/busy-world.ts';
import { importedProject, newProject, oldProject, scratch, TestProject } from '../support/project.ts';

const PAGE = 8192;
const BOX = '0 0 0 47 15 47';

let made;

/** A closed project with something in every table, and what it shows. Each test gets a copy of its own. */
async function soundProject() {
  const { bytes, sight } = await (made ??= makeProject());
  const path = join(scratch(), 'test.tickstone');
  writeFileSync(path, bytes);
  return { path, sight };
}

async function makeProject() {
  const maker = await newProject();
  const schematic = join(scratch(), 'ground.schem');
  await maker.run('fill 0 0 0 47 7 47 60%stone,40%dirt');
  await maker.request('files.export', { target: schematic });

  const project = await importedProject(schematic);
  await project.run('select 0 0 0 3 3 3', 'copy', 'paste 20 9 20', 'storage set test:notes 1 2 3 {a:1}');
  await project.run(addBusyPack(), 'chunks delete 40 0');
  await project.run(
    'schedule every 3 run fill 0 8 0 15 9 15 50%glass,50%sand strict',
    'tick step 40',
    'setblock 40 12 40 gold_block',
  );
  await project.run('tick goto 20', 'setblock 41 12 40 chest{CustomName:"x"}', 'tick goto 60');
  const sight = await sightOf(project);
  await project.close();
  return { bytes: readFileSync(project.options.path), sight };
}

async function sightOf(project) {
  const sight = [await project.run('tick query')];
  for (const tick of [sight[0], 10, sight[0]])
    sight.push(await project.run(`tick goto ${tick}`, `count ${BOX}`), await project.run('hash'));
  return sight;
}

/** Only a new tick reads the pack's files. */
async function futureOf(path) {
  const project = await TestProject.open({ path });
  try {
    return [await sightOf(project), await project.run('tick step 3', 'hash')];
  } finally {
    await project.close();
  }
}

async function recovered(path) {
  const target = join(scratch(), 'recovered.tickstone');
  const before = readFileSync(path);
  const warnings = recoverProject(path, target, { force: false, reportProgress: () => {} });
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(target))).toHaveLength(1);
  const project = await TestProject.open({ path: target });
  expect((await project.request('project.check')).problems).toEqual([]);
  return { project, warnings };
}

function spoil(path, table, where = 'true') {
  const db = new Database(path);
  expect(
    db.prepare(`UPDATE ${table} SET checksum = checksum + 1 WHERE ${where}`).run().changes,
  ).toBeGreaterThan(0);
  db.close();
}

it.each([
  ['a project', async () => (await soundProject()).path, 60],
  ['a project of format 1', oldProject, 6],
])('never shows a wrong world, wherever %s is damaged', async (_, copy, usualRounds) => {
  const path = await copy();
  const sound = readFileSync(path);
  const sight = await futureOf(path);
  let noticed = 0;
  const rounds = Number(process.env.TICKSTONE_RUNS ?? usualRounds);
  for (let round = 0; round < rounds; round++) {
    // Pages are chosen evenly, so that the small tables and the indexes get their share.
    const page = scramble(round + 1) % (sound.length / PAGE);
    const places = Array.from({ length: PAGE }, (_, at) => page * PAGE + at).filter(
      (at) => at >= 100 && sound[at] !== 0,
    );
    const bytes = Buffer.from(sound);
    if (round % 6 === 0) bytes.fill(0, Math.max(page * PAGE, 100), (page + 1) * PAGE);
    else bytes[places[scramble(~round) % places.length]] ^= 1 << (round % 8);
    writeFileSync(path, bytes);

    try {
      expect(await futureOf(path), `round ${round}`).toEqual(sight);
    } catch (error) {
      if (!/^The project is damaged/.test(error.message)) throw error;
      noticed++;
    }
  }
  expect(noticed).toBeGreaterThan(rounds / 3);
});

describe('recovery', () => {
  it.each(['sections', 'row_pages'])('builds damaged %s up again from the recording', async (table) => {
    const { path, sight } = await soundProject();
    spoil(path, table);
    const { project, warnings } = await recovered(path);
    expect(warnings).toEqual([]);
    expect(await sightOf(project)).toEqual(sight);
  });

  it.each(['batch_records', 'batches', 'states'])(
    'simulates again from the inputs where %s are damaged',
    async (table) => {
      const { path, sight } = await soundProject();
      spoil(path, table, 'id = 2');
      const { project, warnings } = await recovered(path);
      expect(warnings).toEqual([expect.stringContaining('simulated again')]);
      expect(await sightOf(project)).toEqual(sight);
      expect(await project.run('branch switch 1', 'tick goto 40', 'block 40 12 40')).toMatchObject({
        state: 'minecraft:gold_block',
      });
    },
  );

  it.each([
    ['intents', 'serial = 2'],
    ['attachments', 'rowid = 1'],
  ])('keeps the recording of an input whose %s are lost', async (table, where) => {
    const { path, sight } = await soundProject();
    spoil(path, table, where);
    const damaged = await TestProject.open({ path });
    expect((await damaged.request('project.check')).problems).toEqual([expect.stringContaining(table)]);
    await damaged.close();

    const { project, warnings } = await recovered(path);
    expect(warnings).toEqual([expect.stringContaining('1 of the inputs')]);
    expect(await sightOf(project)).toEqual(sight);
  });

  it("names a pack's lost file, runs on without it, and takes it back", async () => {
    const { path, sight } = await soundProject();
    spoil(path, 'attachments', "CAST(data AS TEXT) LIKE '$scoreboard%'");
    await expect(futureOf(path)).rejects.toThrow('The project is damaged');

    const { project, warnings } = await recovered(path);
    expect(warnings).toEqual([expect.stringMatching(/pack busy .* data\/t\/function\/note.mcfunction$/)]);
    expect(await sightOf(project)).toEqual(sight);
    expect((await project.run('tick step 2', 'datapack check')).files).toMatchObject([
      { file: 'data/t/function/note.mcfunction', message: expect.stringContaining('lost') },
    ]);
    await project.request('files.export', { target: join(scratch(), 'world') });
    expect((await project.run(addBusyPack(), 'datapack check')).files).toEqual([]);
    expect(await project.run('tick step', 'scoreboard players get h63 v')).toBe(63);
  });

  it('brings a damaged project of format 1 up to date', async () => {
    const [sight] = await futureOf(oldProject());
    const path = oldProject();
    spoil(path, 'sections');
    const { project, warnings } = await recovered(path);
    expect(warnings).toEqual([]);
    expect(await sightOf(project)).toEqual(sight);
  });

  it('keeps every edit where imported chunks are lost', async () => {
    const { path } = await soundProject();
    spoil(path, 'source_files', "path LIKE '%.mca'");
    const { project, warnings } = await recovered(path);
    expect(warnings).toContainEqual(expect.stringContaining('imported files were lost'));
    expect(await project.run('count 32 0 32 47 15 47')).toEqual({
      'minecraft:gold_block': 1,
      'minecraft:chest': 1,
    });
  });

  it('finds the inputs when the place of the playhead is lost', async () => {
    const { path } = await soundProject();
    spoil(path, 'documents', "key = 'head'");
    const { project } = await recovered(path);
    expect(await project.run('count 40 12 40 41 12 40')).toEqual({
      'minecraft:gold_block': 1,
      'minecraft:chest': 1,
    });
  });

  it('gives a sound project or a clear refusal, whichever page is wiped or cut off', async () => {
    const { path } = await soundProject();
    const sound = readFileSync(path);
    const copy = join(scratch(), 'damaged.tickstone');
    const refused = [];
    for (let page = 1; page < sound.length / PAGE; page++) {
      writeFileSync(
        copy,
        page % 3
          ? Buffer.from(sound).fill(0, page * PAGE, (page + 1) * PAGE)
          : sound.subarray(0, page * PAGE),
      );
      await recovered(copy).then(
        ({ project }) => project.close(),
        (error) => refused.push(error.message),
      );
    }
    expect([...new Set(refused)]).toEqual([expect.stringContaining('its description is lost')]);
  });

  it('loses only the rows of wiped pages, and finds the first row after them', async () => {
    const project = await newProject();
    await project.run(...Array.from({ length: 1000 }, (_, line) => `say ${line}`));
    await project.close();
    const { path } = project.options;
    const db = new Database(path);
    const leaves = db
      .prepare("SELECT * FROM dbstat WHERE name = 'intents' AND pagetype = 'leaf' ORDER BY path")
      .all();
    db.close();

    const wiped = leaves.slice(1, -2);
    const bytes = readFileSync(path);
    for (const { pageno } of wiped) bytes.fill(0, (pageno - 1) * PAGE, pageno * PAGE);
    writeFileSync(path, bytes);
    const lost = wiped.reduce((sum, { ncell }) => sum + ncell, 0);
    expect(lost).toBeGreaterThan(500);
    expect((await recovered(path)).warnings).toEqual([expect.stringContaining(`${lost} of the inputs`)]);
  });

  it('never writes over the damaged file', async () => {
    const { path } = await soundProject();
    expect(() => recoverProject(path, path, { force: true, reportProgress: () => {} })).toThrow(
      /another name/,
    );
    const link = join(scratch(), 'link');
    symlinkSync(dirname(path), link, 'junction');
    const alias = join(link, basename(path));
    expect(() => recoverProject(path, alias, { force: true, reportProgress: () => {} })).toThrow(
      /another name/,
    );
  });
});
