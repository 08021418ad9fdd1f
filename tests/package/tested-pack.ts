import { expect } from 'vitest';
import { jsonLines } from '../support/command-line.ts';
import { packFolder } from '../support/data-packs.ts';

const FILES = {
  'data/map/function/build.mcfunction': 'setblock ~ ~ ~ gold_block',
  'data/map/test/gold.mcfunction': 'function map:build\nassert block ~ ~ ~ gold_block',
  'data/map/test/iron.mcfunction': 'function map:build\nassert block ~ ~ ~ iron_block',
};

/** Has an installed `tickstone` test a pack in which one test passes and one fails. */
export async function expectToTestPacks(tickstone) {
  const { status, stdout, stderr } = await tickstone(['test', packFolder('map', FILES), '--json']);
  expect(jsonLines(stdout), stderr).toMatchObject([
    { id: 'map:gold', ok: true },
    { id: 'map:iron', ok: false },
  ]);
  expect(status).toBe(1);
}
