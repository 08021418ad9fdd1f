import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { PackReport } from '#shared/api/game.ts';
import type { TestView } from '#shared/api/testing.ts';
import { fromErrorData, UserError } from '#shared/errors.ts';
import { packLocation } from '../formats/datapack/read-pack.ts';
import { writeOneFile } from '../formats/output/output.ts';
import { forceOption } from './options.ts';
import { makeProject, withProject, type Ask } from './projects.ts';
import { print, printable, report } from './terminal.ts';
import { junitReport, lcovReport, type FinishedTest } from './test-reports.ts';

interface TestOptions {
  readonly gameVersion?: string;
  readonly filter?: string;
  readonly json?: boolean;
  readonly junit?: string;
  readonly coverage?: string;
  readonly keep?: string;
  readonly force?: boolean;
}

export function addTest(program: Command): void {
  program
    .command('test')
    .description('run the PackTest tests of data packs, a world or a project, and change none of them')
    .argument('<SOURCE...>', 'data packs in load order, or one world or project')
    .option('--game-version <V>', 'the game version (default: what the first pack.mcmeta implies)')
    .option('--filter <GLOB>', 'run only the tests whose whole id matches, where * matches anything')
    .option('--json', 'print one line of JSON for each test')
    .option('--junit <FILE>', 'write a JUnit report')
    .option('--coverage <FILE>', 'write which lines ran, as LCOV')
    .option('--keep <FOLDER>', 'save each failed test as a project, paused at the failure')
    .addOption(forceOption())
    .action(async (sources: string[], options: TestOptions) => {
      for (const file of [options.junit, options.coverage]) if (file) checkFree(file, options);
      const scratch = mkdtempSync(join(tmpdir(), 'tickstone-test-'));
      try {
        await runTests(
          sources.map((source) => resolve(source)),
          join(scratch, 'test.tickstone'),
          options,
        );
      } finally {
        rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
      }
    });
}

async function runTests(sources: readonly string[], path: string, options: TestOptions): Promise<void> {
  const [first, ...others] = sources;
  if (/\.tickstone$/i.test(first)) copyProject(first, path);
  else await makeProject(path, { kind: 'import', source: first, gameVersion: options.gameVersion });

  const { finished, loadErrors } = await withProject(path, [], async (ask) => {
    for (const source of others) await runLine(ask, `datapack add ${JSON.stringify(source)}`);
    const { errors } = (await runLine(ask, 'datapack check tests')) as PackReport;
    const loadErrors = errors.map((error) => `${error.function}, line ${error.line}: ${error.message}`);
    for (const error of loadErrors) report(`error: ${error}`);

    const tests = (await ask('tests.list', {})).filter(({ id }) => matches(id, options.filter ?? '*'));
    if (tests.length === 0)
      throw new UserError(`There is no test${options.filter ? ` that matches ${options.filter}` : ''}`);
    await ask('tests.prepare', {});
    const finished = await runEach(tests, ask, options);
    if (options.coverage) {
      const lcov = lcovReport(await ask('tests.coverage', {}), (each) =>
        join(folderOfPack(each.pack, sources), each.path),
      );
      writeOneFile(resolve(options.coverage), Buffer.from(lcov));
    }
    return { finished, loadErrors };
  });

  if (options.junit) writeOneFile(resolve(options.junit), Buffer.from(junitReport(finished, loadErrors)));
  const failed = finished.filter(({ ok }) => !ok);
  for (const test of failed) if (options.keep) await keep(test, path, options.keep, options);
  report(`${finished.length - failed.length} of ${finished.length} tests passed`);
  if (loadErrors.length > 0 || failed.some(({ optional }) => !optional)) process.exitCode = 1;
}

async function runEach(tests: readonly TestView[], ask: Ask, { json }: TestOptions): Promise<FinishedTest[]> {
  const finished: FinishedTest[] = [];
  for (const [index, test] of tests.entries()) {
    const [first, last] = [-1, 1].map((side) => tests[index + side]?.batch !== test.batch);
    const result = await ask('tests.run', { id: test.id, first, last });
    const { id, ok, ticks, error } = result;
    const plain = ok ? `pass  ${id}` : `${test.optional ? 'fail (optional)' : 'FAIL'}  ${id}: ${error}`;
    await print(
      `${json ? JSON.stringify({ id, ok, ticks, error, optional: test.optional }) : printable(plain)}\n`,
    );
    finished.push({ ...test, ...result });
  }
  return finished;
}

async function keep(
  { id, tick }: FinishedTest,
  project: string,
  folder: string,
  options: TestOptions,
): Promise<void> {
  const kept = join(resolve(folder), `${id.replaceAll(':', '-').replaceAll('/', '.')}.tickstone`);
  checkFree(kept, options);
  mkdirSync(folder, { recursive: true });
  copyProject(project, kept);
  await withProject(kept, [], (ask) => runLine(ask, `tick goto ${tick}`));
  report(`Kept ${kept}`);
}

async function runLine(ask: Ask, line: string): Promise<unknown> {
  const [outcome] = await ask('console.run', { lines: [line] });
  if (!outcome.ok) throw fromErrorData(outcome.error);
  return outcome.value;
}

/** A project that is open, or was not closed, has its latest changes in a second file. */
function copyProject(from: string, to: string): void {
  if (!existsSync(from)) throw new UserError(`There is no project at ${from}`);
  rmSync(`${to}-wal`, { force: true });
  for (const suffix of ['', '-wal']) if (existsSync(from + suffix)) copyFileSync(from + suffix, to + suffix);
}

function checkFree(path: string, { force }: TestOptions): void {
  if (existsSync(path) && !force) throw new UserError(`${path} already exists. Add --force to replace it.`);
}

function matches(id: string, glob: string): boolean {
  return new RegExp(`^${glob.split('*').map(RegExp.escape).join('.*')}$`).test(id);
}

function folderOfPack(name: string, sources: readonly string[]): string {
  const given = sources.map(packLocation).find((source) => basename(source) === name);
  const inWorld = join(sources[0], 'datapacks', name);
  return given ?? (existsSync(inWorld) ? inWorld : name);
}
