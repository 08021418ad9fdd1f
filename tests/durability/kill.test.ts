// Kills the command line at seeded moments. TICKSTONE_KILLS=1000 is the long run, and TICKSTONE_SEED varies it.
import { copyFileSync, existsSync, readdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { addBusyPack, CHUNKS, importedRow } from '../support/busy-world.ts';
import { jsonLines, startCli } from '../support/command-line.ts';
import { importedProject, newProject, oldProject, scratch, TestProject } from '../support/project.ts';

const KINDS_OF_WORK = 10;
const KILLS = Math.ceil(Number(process.env.TICKSTONE_KILLS ?? KINDS_OF_WORK) / KINDS_OF_WORK);
const SEED = Number(process.env.TICKSTONE_SEED ?? 1);
/** How many commands a process is sent. It is killed once it has acknowledged some, or none. */
const WINDOW = 5;

const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: SEED, numRuns });
const upTo = (max) => fc.integer({ min: 1, max });
const fraction = upTo(1000).map((part) => part / 1000);
const moments = sample(fc.tuple(fraction, fraction, fc.nat(WINDOW - 1)), KILLS);

const edit = fc
  .tuple(upTo(40), upTo(40), upTo(9))
  .map(([x, z, y]) => `fill 0 ${y} 0 ${x} 20 ${z} ${y}0%stone,10%dirt`);
const step = upTo(60).map((ticks) => `tick step ${ticks}`);
const rewind = fc.oneof(
  upTo(100).map((tick) => `tick goto ${tick}`),
  fc.constantFrom('undo', 'redo'),
);
const churn = (size) =>
  `schedule every 3 run fill 0 30 0 ${size} ${30 + size} ${size} 50%stone,30%dirt,20%glass`;

const scoring = fc.oneof(
  step,
  upTo(99).map((score) => `scoreboard players add * v ${score}`),
  upTo(9).map((size) => `data modify storage t:s k${size} set from storage t:s seen`),
);
const herding = fc.oneof(
  step,
  upTo(15).map((x) => `summon tnt ${x} 18 ${x} {fuse:${x}}`),
  upTo(15).map((x) => `execute at @e[limit=20] run summon minecart ${x} 20 4 {Passengers:[{id:"pig"}]}`),
  fc.constant('kill @e[limit=9,sort=random]'),
);
/** Each turn deletes more, brings one back with an edit, and now and then takes something back. */
const deleting = (turn) => [
  `chunks prune ${20 * turn + 10}t`,
  `setblock ${32 * turn} 20 0 stone`,
  `chunks delete ${16 * (CHUNKS - 1 - turn)} 0`,
  ...(turn % 2 ? ['undo'] : []),
];

async function budgeted() {
  const project = await newProject();
  await project.request('history.setBudget', { bytes: 2 ** 20 });
  await project.close();
  return project.options.path;
}

async function imported() {
  const project = await importedRow();
  await project.close();
  return project.options.path;
}

/** Each makes the project to start from, and gives the lines to run on it. */
const WORK = {
  edits: [budgeted, () => sample(edit, 30)],
  ticks: [budgeted, () => [churn(6), ...sample(step, 30)]],
  rewinds: [budgeted, () => [churn(4), 'tick step 100', ...sample(fc.oneof(rewind, edit), 30)]],
  folding: [
    budgeted,
    () => [
      churn(47),
      ...sample(
        upTo(18).map((ticks) => `tick step ${ticks}`),
        30,
      ),
    ],
  ],
  'packs and scores': [
    imported,
    () =>
      [1, 2, 3].flatMap((turn) => [
        addBusyPack(turn),
        'tick step',
        ...sample(scoring, 4),
        'datapack disable busy',
      ]),
  ],
  entities: [imported, () => ['forceload add 0 0', ...sample(herding, 20)]],
  'chunk deletion': [imported, () => [0, 1, 2, 3, 4, 5].flatMap(deleting)],
  // So short that every kill starts from the file as the release left it.
  'the migration from format 1': [
    oldProject,
    () => [addBusyPack(), 'tick step 9', 'chunks delete 0 0', 'tick back 20', 'summon pig'],
  ],
};

async function stateOf(project) {
  const { tick, undo, canRedo } = await project.request('project.status');
  return { hash: await project.run('hash'), tick, undo, canRedo };
}

async function expectSound(project) {
  expect((await project.request('project.check')).problems).toEqual([]);
}

describe('a process killed during', { timeout: 120_000 * KILLS }, () => {
  it.each(Object.entries(WORK))(
    '%s keeps every acknowledged change',
    async (name, [makeStart, makeScript]) => {
      const [folder, start, script] = [scratch(), await makeStart(), makeScript()];
      const path = join(folder, 'killed.tickstone');
      const firstOf = (progress) => Math.round(progress * (script.length - WINDOW));

      // An undisturbed run gives every state, and the files from which the killed runs set out.
      const before = (line) => join(folder, `before-${line}`);
      copyFileSync(start, before(0));
      const model = await TestProject.open({ path: start });
      const [states, durations] = [[await stateOf(model)], []];
      for (const line of script) {
        const started = performance.now();
        await model.request('console.run', { lines: [line] });
        durations.push(performance.now() - started);
        states.push(await stateOf(model));
        if (!moments.some(([progress]) => firstOf(progress) === durations.length)) continue;
        await model.close();
        copyFileSync(start, before(durations.length));
        await model.reopen();
      }
      expect(new Set(states.map(({ hash }) => hash)).size).toBeGreaterThan(script.length / 2);
      if (name === 'folding') expect((await model.request('project.status')).firstTick).toBeGreaterThan(0);

      for (const [progress, delay, awaited] of moments) {
        const first = firstOf(progress);
        copyFileSync(before(first), path);
        const cli = startCli(folder, ['run', path, '-', '--json', '--keep-going']);
        cli.child.stdin.write(`${script.slice(first, first + WINDOW).join('\n')}\n`);
        // Opening makes the log, and migrates next.
        await vi.waitUntil(() => existsSync(`${path}-wal`), { interval: 2, timeout: 100_000 });
        for (let seen = 0; seen < awaited; seen++)
          expect(await cli.nextLine(), cli.output.stderr).toMatch(/^\{"ok":/);
        // A process that has just started is slower than the model was.
        await setTimeout(delay * 2 * durations[first + awaited]);
        cli.child.kill('SIGKILL');

        const acknowledged = first + jsonLines((await cli.ended).stdout).length;
        const project = await TestProject.open({ path });
        expect(states.slice(acknowledged, first + WINDOW + 1)).toContainEqual(await stateOf(project));
        await expectSound(project);
        await project.close();
      }
    },
  );

  it.each(['import', 'export'])('%s leaves the whole target or none', async (name) => {
    const source = await newProject();
    await source.run('fill 0 0 0 159 23 159 50%stone,30%dirt,20%glass');
    const count = await source.run('count');
    const world = join(scratch(), 'world');
    await source.request('files.export', { target: world });
    await source.close();

    const folder = scratch();
    const target = join(folder, 'target');
    /** Starts the work, and resolves when it first writes to the folder. */
    async function begin() {
      rmSync(target, { recursive: true, force: true });
      const writing = Promise.withResolvers();
      const watcher = watch(folder, writing.resolve);
      const cli = startCli(folder, [name, name === 'import' ? world : source.options.path, target]);
      await Promise.race([writing.promise, cli.ended]);
      watcher.close();
      return cli;
    }
    async function expectWhole() {
      const project = await (name === 'import'
        ? TestProject.open({ path: target })
        : importedProject(target));
      expect(await project.run('count')).toEqual(count);
      await expectSound(project);
      await project.close();
    }

    const undisturbed = await begin();
    const started = performance.now();
    expect((await undisturbed.ended).status).toBe(0);
    const duration = performance.now() - started;
    await expectWhole();

    for (const [progress] of moments) {
      const cli = await begin();
      await setTimeout(progress * duration);
      cli.child.kill('SIGKILL');
      await cli.ended;
      if (existsSync(target)) await expectWhole();
    }
    await (
      await begin()
    ).ended;
    expect(readdirSync(folder), 'the next attempt clears up').toEqual(['target']);
    await source.reopen();
    await expectSound(source);
  });
});
