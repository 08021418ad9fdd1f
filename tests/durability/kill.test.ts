// Kills the command line at seeded moments. TICKSTONE_KILLS=200 is the long run, and TICKSTONE_SEED varies it.
import { copyFileSync, existsSync, readdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { jsonLines, startCli } from '../support/command-line.ts';
import { importedProject, newProject, scratch, TestProject } from '../support/project.ts';

const KINDS_OF_WORK = 6;
const KILLS = Math.ceil(Number(process.env.TICKSTONE_KILLS ?? KINDS_OF_WORK) / KINDS_OF_WORK);
const SEED = Number(process.env.TICKSTONE_SEED ?? 1);
/** How many commands may be sent and not yet acknowledged. */
const AHEAD = 4;

const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: SEED, numRuns });
const upTo = (max) => fc.integer({ min: 1, max });
const fraction = upTo(1000).map((part) => part / 1000);
const moments = sample(fc.tuple(fraction, fraction), KILLS);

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

const SCRIPTS = {
  edits: sample(edit, 30),
  ticks: [churn(6), ...sample(step, 30)],
  rewinds: [churn(4), 'tick step 100', ...sample(fc.oneof(rewind, edit), 30)],
  folding: [
    churn(47),
    ...sample(
      upTo(18).map((ticks) => `tick step ${ticks}`),
      30,
    ),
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
  it.each(Object.entries(SCRIPTS))('%s keeps every acknowledged change', async (name, script) => {
    const folder = scratch();
    const [blank, path] = [join(folder, 'blank'), join(folder, 'killed.tickstone')];
    const model = await newProject();
    await model.request('history.setBudget', { bytes: 2 ** 20 });
    await model.close();
    copyFileSync(model.options.path, blank);
    await model.reopen();
    const states = [await stateOf(model)];
    for (const line of script) {
      await model.request('console.run', { lines: [line] });
      states.push(await stateOf(model));
    }
    expect(new Set(states.map(({ hash }) => hash)).size).toBeGreaterThan(script.length / 2);
    if (name === 'folding') expect((await model.request('project.status')).firstTick).toBeGreaterThan(0);

    for (const [progress, delay] of moments) {
      copyFileSync(blank, path);
      const cli = startCli(folder, ['run', path, '-', '--json', '--keep-going']);
      let sent = 0;
      for (let seen = 0; seen < progress * (script.length - AHEAD); seen++) {
        while (sent < seen + AHEAD) cli.child.stdin.write(`${script[sent++]}\n`);
        expect(await cli.nextLine(), cli.output.stderr).toMatch(/^\{"ok":/);
      }
      cli.child.stdin.write(`${script[sent++]}\n`);
      await setTimeout(delay * 25);
      cli.child.kill('SIGKILL');

      const acknowledged = jsonLines((await cli.ended).stdout).length;
      const project = await TestProject.open({ path });
      expect(states.slice(acknowledged, sent + 1)).toContainEqual(await stateOf(project));
      await expectSound(project);
      await project.close();
    }
  });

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
