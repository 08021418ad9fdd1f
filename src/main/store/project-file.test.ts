import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { DEFAULT_DIMENSIONS } from '#shared/project.ts';
import { ProjectFile } from './project-file.ts';

let folder, path;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
  path = join(folder, "Robert'); DROP TABLE.tickstone");
  ProjectFile.create(path, {}, () => ({
    name: 'First',
    dataVersion: 1,
    dimensions: DEFAULT_DIMENSIONS,
    spawn: [0, 0, 0],
  }));
});
afterEach(() => rmSync(folder, { recursive: true }));

function tamper(sql) {
  const db = new Database(path);
  db.exec(sql);
  db.close();
}

function expectRefused(reason) {
  const before = readFileSync(path);
  expect(() => ProjectFile.open(path)).toThrow(reason);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(folder)).toHaveLength(1);
}

function inAnotherProcess(code) {
  const program = `import { ProjectFile } from ${JSON.stringify(import.meta.resolve('./project-file.ts'))};
    const path = process.argv[1];
    try { ${code} } catch (error) { console.log(error.message); }`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', program, path], { encoding: 'utf8' });
}

it('keeps what was committed and nothing else, in one file', () => {
  const file = ProjectFile.open(path);
  expect(file.sql.get('PRAGMA journal_mode')).toEqual({ journal_mode: 'wal' });
  expect(file.sql.get('PRAGMA checkpoint_fullfsync')).toEqual({ checkpoint_fullfsync: 1 });
  file.history.writeValue('kept', 1);
  file.sql.commit();
  file.history.writeValue('lost', 2);
  file.sql.close();
  expect(readdirSync(folder)).toHaveLength(1);

  const again = ProjectFile.open(path);
  expect([again.history.readValue('kept'), again.history.readValue('lost')]).toEqual([1, undefined]);
  again.sql.close();
});

it('refuses a second process, even one told to replace the file', () => {
  const file = ProjectFile.open(path);
  expect(inAnotherProcess('ProjectFile.open(path)')).toMatch(/open in another process/);
  expect(inAnotherProcess('ProjectFile.create(path, { force: true }, () => ({}))')).toMatch(
    /open in another process/,
  );
  expect(file.readInfo().name).toBe('First');
  file.sql.close();
});

it.each([
  ['an empty file', ''],
  ['a text file', 'hello '.repeat(100)],
])('refuses %s, and leaves it untouched', (_, text) => {
  writeFileSync(path, text);
  expectRefused(/not a Tickstone project/);
});

it("refuses another program's database, and leaves it untouched", () => {
  tamper('PRAGMA application_id = 5');
  expectRefused(/not a Tickstone project/);
});

it('refuses a project from a newer release, and leaves it untouched', () => {
  tamper('PRAGMA user_version = 999');
  expectRefused(/newer release/);
});

it('refuses a project into which a trigger has been put', () => {
  tamper('CREATE TRIGGER sly AFTER INSERT ON documents BEGIN DELETE FROM batches; END');
  expectRefused(/"sly" in its schema/);
});

it('notices a changed row', () => {
  tamper(`UPDATE documents SET json = '{"name":"Forged"}' WHERE key = 'info'`);
  const file = ProjectFile.open(path);
  expect(() => file.readInfo()).toThrow(/damaged.*checksum/);
  file.sql.close();
});

it.each([
  ['trailing.tickstone ', /with a space/],
  ['long'.repeat(62), /shorter/],
])('refuses a name that it could not open again', (name, reason) => {
  expect(() => ProjectFile.create(join(folder, name), {}, () => ({}))).toThrow(reason);
  expect(readdirSync(folder)).toHaveLength(1);
});

it('replaces a project only by force, and only with a whole one', () => {
  const failing = () => {
    throw new Error('half way');
  };
  expect(() => ProjectFile.create(path, {}, () => ({}))).toThrow(/already exists/);
  expect(() => ProjectFile.create(path, { force: true }, failing)).toThrow('half way');
  expect(readdirSync(folder)).toHaveLength(1);
  expect(inAnotherProcess('console.log(ProjectFile.open(path).readInfo().name)')).toBe('First\n');
});

it('clears up what a killed attempt left, and nothing else', () => {
  const others = ['other.0123abcd.partial', 'next.partial'];
  for (const name of ['next.0123abcd.partial', 'next.0123abcd.partial-journal', ...others])
    writeFileSync(join(folder, name), '');
  const info = { name: 'Next', dataVersion: 1, dimensions: DEFAULT_DIMENSIONS, spawn: [0, 0, 0] };
  ProjectFile.create(join(folder, 'next'), {}, () => info);
  expect(
    readdirSync(folder)
      .filter((name) => name.includes('partial'))
      .sort(),
  ).toEqual(others.sort());
});
