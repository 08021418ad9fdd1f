// Records what a built release answers, and has it store a project, under tests/fixtures/release-VERSION.
// It asks what tests/release/questions/VERSION holds: only what the pins of earlier releases do not.
// Usage: node scripts/pin-release.ts FOLDER, where FOLDER is a checkout of the release after `npm run build`.
import assert from 'node:assert/strict';
import { copyFileSync, cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import nbt from 'prismarine-nbt';
import { promisedOfAnswers, promisedOfCall } from '../tests/release/promised.ts';
import { Sandbox } from '../tests/release/sandbox.ts';

if (!process.argv[2]) throw new Error('Name the folder of a built release');
const build = resolve(process.argv[2]);
const { version, bin } = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
const launcher = join(build, bin.tickstone);
const QUESTIONS = join(import.meta.dirname, '../tests/release/questions', version);
const PINS = join(import.meta.dirname, '../tests/fixtures', `release-${version}`);

const linesOf = (...path: string[]): string[] =>
  readFileSync(join(QUESTIONS, ...path), 'utf8')
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));

function write(name: string, items: readonly unknown[]): void {
  mkdirSync(dirname(join(PINS, name)), { recursive: true });
  writeFileSync(join(PINS, `${name}.jsonl`), items.map((item) => `${JSON.stringify(item)}\n`).join(''));
}

/** The build's own lists of its forms and flags, by which a test finds any that has no pin. */
async function pinSurface(): Promise<void> {
  using sandbox = new Sandbox(launcher);
  await sandbox.call('new empty.tickstone');
  const print = async (line: string): Promise<string> => (await sandbox.call(line)).stdout;
  const helps = (await print('run empty.tickstone -c help'))
    .match(/^\w+/gm)
    ?.map((name) => `-c "help ${name}"`);
  write('forms', (await print(`run empty.tickstone ${helps?.join(' ')}`)).match(/^.*?(?=: )/gm) ?? []);

  const flags: string[][] = [];
  const names = [''];
  for (const name of names) {
    const [options, subcommands = ''] = (await print(`${name} --help`)).split('Commands:');
    const own = options.match(/(?<=^ {2}(-\w, )?)--?\w[\w-]*/gm) ?? [];
    flags.push([name, ...own.filter((flag) => name === '' || !['-h', '--help'].includes(flag))]);
    for (const [word] of subcommands.matchAll(/(?<=^ {2})\w+/gm)) {
      if (word !== 'help') names.push(`${name} ${word}`.trim());
    }
  }
  write('flags', [...flags, ['help']]);
}

async function pinCalls(): Promise<void> {
  using sandbox = new Sandbox(launcher);
  const results = [];
  for (const line of linesOf('calls.txt')) results.push(promisedOfCall(await sandbox.call(line)));
  write('calls', results);
}

async function pinScript(file: string): Promise<void> {
  using sandbox = new Sandbox(launcher);
  await sandbox.call('new a.tickstone');
  const answers = await sandbox.converse('a.tickstone', linesOf('console', file));
  write(`console/${basename(file, '.mcfunction')}`, promisedOfAnswers(answers));
}

/** A small world in the folder `town`, with a data pack that its level.dat enables. */
async function makeWorld(sandbox: Sandbox): Promise<void> {
  await sandbox.call('new town.tickstone --game-version 1.21.4');
  await sandbox.call('run town.tickstone -c "fill 0 0 0 15 0 15 stone"');
  await sandbox.call('export town.tickstone town');
  cpSync(join(sandbox.folder, 'world-pack'), join(sandbox.folder, 'town/datapacks/town'), {
    recursive: true,
  });
  const path = join(sandbox.folder, 'town/level.dat');
  const { parsed } = await nbt.parse(readFileSync(path));
  const DataPacks = nbt.comp({ Enabled: nbt.list(nbt.string(['vanilla', 'file/town'])) });
  Object.assign(parsed.value.Data?.value ?? {}, { DataPacks });
  writeFileSync(path, gzipSync(nbt.writeUncompressed(parsed)));
}

async function pinStoredProject(): Promise<void> {
  using sandbox = new Sandbox(launcher);
  const [path, stored] = [join(sandbox.folder, 'a.tickstone'), join(PINS, 'stored.tickstone')];
  await makeWorld(sandbox);
  await sandbox.call('import town a.tickstone');
  const made = await sandbox.converse('a.tickstone', linesOf('stored/making.mcfunction'));
  assert.deepEqual(
    made.filter(({ ok }) => !ok),
    [],
  );
  copyFileSync(path, stored);

  for (const file of readdirSync(join(QUESTIONS, 'stored'))) {
    if (file === 'making.mcfunction') continue;
    copyFileSync(stored, path);
    const answers = await sandbox.converse('a.tickstone', linesOf('stored', file));
    write(`stored/${basename(file, '.mcfunction')}`, promisedOfAnswers(answers));
  }
}

await pinSurface();
await pinCalls();
for (const file of readdirSync(join(QUESTIONS, 'console'))) await pinScript(file);
await pinStoredProject();
