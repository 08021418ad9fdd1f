import assert from 'node:assert/strict';
import { closeSync, cpSync, fsyncSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { importProject } from '#main/host/import-project.ts';
import { ProjectFile } from '#main/store/project-file.ts';
import { compare, time, type Benchmark } from '../measure.ts';
import { tileWorld } from '../support/corpus.ts';

const RUNS = 3;

const benchmark: Benchmark = async ({ scratch, data }) => {
  const [world, copy, project] = ['world', 'copy', 'world.tickstone'].map((name) => join(scratch, name));
  tileWorld(data, world, 2 ** 30);
  const paths = ['level.dat', ...readdirSync(join(world, 'region')).map((name) => `region/${name}`)];
  const verifyFiles = (read: (path: string) => Buffer): void => {
    for (const path of paths) assert.ok(read(path).equals(readFileSync(join(world, path))), path);
  };

  const ours = await time(
    {
      name: 'ours',
      prepare: () => rmSync(project, { force: true }),
      run: () => importProject(world, project),
      verify(warnings) {
        assert.deepEqual(warnings, []);
        const { source, sql } = ProjectFile.open(project);
        verifyFiles((path) => source.read(path));
        sql.close();
      },
    },
    RUNS,
  );
  const copying = await time(
    {
      name: 'copying with fsync',
      prepare: () => rmSync(copy, { recursive: true, force: true }),
      run() {
        cpSync(world, copy, { recursive: true });
        for (const path of paths) {
          const descriptor = openSync(join(copy, path), 'r+');
          fsyncSync(descriptor);
          closeSync(descriptor);
        }
      },
      verify: () => verifyFiles((path) => readFileSync(join(copy, path))),
    },
    RUNS,
  );
  return [compare('Import a 1 GB world', ours, copying, { within: 3 })];
};

export default benchmark;
