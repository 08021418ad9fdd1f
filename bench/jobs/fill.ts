import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { chmodSync, cpSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Vec3 } from 'vec3';
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import { compare, time, type Benchmark, type Side } from '../measure.ts';
import { run } from '../support/session.ts';

const VERSION = '1.18.1';
const SIDE = 256;
const [LEFT, BOTTOM, NORTH] = [-128, -64, -128];
const BOX = [LEFT, BOTTOM, NORTH, LEFT + SIDE - 1, BOTTOM + SIDE - 1, NORTH + SIDE - 1].join(' ');
const STONE_SHARE = 0.7;

interface Point {
  x: number;
  y: number;
  z: number;
}

/** What is used of prismarine-chunk's columns and prismarine-world's worlds alike. */
interface Blocks {
  getBlockStateId(pos: Point): number;
  setBlockStateId(pos: Point, state: number): void;
}

interface PrismarineWorld extends Blocks {
  getColumnAt(pos: Point): Blocks;
}

// Their own declarations do not match what they export.
const load = createRequire(import.meta.url);
const { blocksByName } = load('minecraft-data')(VERSION);
const [STONE, ANDESITE]: number[] = [blocksByName.stone.defaultState, blocksByName.andesite.defaultState];

function checkCounts(stone: number, andesite: number): void {
  assert.equal(stone + andesite, SIDE ** 3);
  assert.ok(Math.abs(stone / SIDE ** 3 - STONE_SHARE) < 0.001);
}

function forEachCell(visit: (pos: Point) => void): void {
  const pos: Point = new Vec3(0, 0, 0);
  for (pos.y = BOTTOM; pos.y < BOTTOM + SIDE; pos.y++)
    for (pos.z = NORTH; pos.z < NORTH + SIDE; pos.z++)
      for (pos.x = LEFT; pos.x < LEFT + SIDE; pos.x++) visit(pos);
}

/** Starts with nothing decoded, sends block updates, and ends with the blocks and their history on disk. */
function ours(world: string, scratch: string): Side<Project, unknown> {
  return {
    name: 'ours',
    prepare() {
      const path = join(scratch, `${randomUUID()}.tickstone`);
      importProject(world, path);
      return Project.open({ path });
    },
    run: (project) => run(project, `fill ${BOX} 70%stone,30%andesite`),
    async verify(_, project) {
      project.workspace.reload();
      const counts = (await run(project, `count ${BOX}`)) as Record<string, number>;
      checkCounts(counts['minecraft:stone'], counts['minecraft:andesite']);
      await run(project, 'undo');
      assert.ok('minecraft:deepslate' in ((await run(project, `count ${BOX}`)) as object));
    },
    dispose: (project) => project.close(),
  };
}

/** Its chunks are loaded before the clock starts. */
function prismarine(
  name: string,
  regions: string,
  set: (world: PrismarineWorld, pos: Point, state: number) => void,
): Side<PrismarineWorld, void> {
  return {
    name,
    async prepare() {
      const provider = new (load('prismarine-provider-anvil').Anvil(VERSION))(regions);
      const world = new (load('prismarine-world')(VERSION))(null).sync;
      for (let cx = LEFT >> 4; cx < (LEFT + SIDE) >> 4; cx++)
        for (let cz = NORTH >> 4; cz < (NORTH + SIDE) >> 4; cz++)
          world.setColumn(cx, cz, await provider.load(cx, cz));
      await provider.close();
      return world;
    },
    run: (world) => forEachCell((pos) => set(world, pos, Math.random() < STONE_SHARE ? STONE : ANDESITE)),
    verify(_, world) {
      const counts = new Map<number, number>();
      forEachCell((pos) => {
        const state = world.getBlockStateId(pos);
        counts.set(state, (counts.get(state) ?? 0) + 1);
      });
      checkCounts(counts.get(STONE) ?? 0, counts.get(ANDESITE) ?? 0);
    },
  };
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  const world = join(data, 'corpus/worlds/1.18.1-terrain');
  // Its reader opens regions for writing.
  const regions = join(scratch, 'region');
  cpSync(join(world, 'region'), regions, { recursive: true });
  for (const file of readdirSync(regions)) chmodSync(join(regions, file), 0o644);

  const tickstone = await time(ours(world, scratch));
  const throughWorld = prismarine('prismarine-world, one run', regions, (blocks, pos, state) =>
    blocks.setBlockStateId(pos, state),
  );
  // Most of that time goes on building the blocks for an event, which this way round leaves out.
  const throughColumns = prismarine('its columns, with no events', regions, (blocks, pos, state) =>
    blocks.getColumnAt(pos).setBlockStateId({ x: pos.x & 15, y: pos.y, z: pos.z & 15 }, state),
  );
  const job = 'Fill 256³ of terrain with a 70/30 pattern';
  return [
    compare(job, tickstone, await time(throughWorld, 1), { faster: 5 }),
    compare(job, tickstone, await time(throughColumns, 3), { faster: 4 }),
  ];
};

export default benchmark;
