import assert from 'node:assert/strict';
import { join } from 'node:path';
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import { Client } from '#renderer/client/client.ts';
import { Mirror } from '#renderer/client/mirror.ts';
import { BUILT_IN_ART } from '#renderer/viewport/art/built-in.ts';
import { Mesher, type SectionMesh } from '#renderer/viewport/meshing/mesher.ts';
import { gather } from '#renderer/viewport/meshing/neighbourhood.ts';
import { UNITS_PER_BLOCK } from '#renderer/viewport/meshing/quad-buffer.ts';
import { isOpaque, WHOLE_SIDE, type Look } from '#renderer/viewport/models/look.ts';
import { Looks } from '#renderer/viewport/models/looks.ts';
import type { Transport } from '#shared/api/contract.ts';
import { AIR } from '#shared/blocks/states.ts';
import { DIRECTIONS, opposite, STEP_X, STEP_Y, STEP_Z, type Direction } from '#shared/direction.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { OVERWORLD } from '#shared/project.ts';
import { compare, time, timed, type Benchmark } from '../measure.ts';
import { DeepslateMesher } from '../support/deepslate-mesher.ts';

const CHUNKS = Array.from({ length: 64 }, (_, index): ChunkPos => [(index & 7) - 4, (index >> 3) - 4]);
/** Both sides are checked by how many of this block's faces they draw. */
const WITNESS = 'minecraft:stone';

async function mirrorOf(world: string, scratch: string): Promise<Mirror> {
  const path = join(scratch, 'world.tickstone');
  await importProject(world, path);
  const project = await Project.open({ path });
  const client = { id: 'bench', push: (): void => {} };
  const request = async (method: never, params: never) => ({
    ok: true,
    value: await project.request(method, params, client),
  });
  const mirror = new Mirror(new Client({ request, onPush: () => () => {} } as Transport));
  mirror.watch({ dimension: OVERWORLD, centre: [0, 0], radius: 7.5 });
  await mirror.sync();
  await project.close();
  return mirror;
}

function sectionsOf(mirror: Mirror): Pos[] {
  return CHUNKS.flatMap(([cx, cz]) =>
    [...(mirror.chunk(cx, cz)?.sections.keys() ?? [])].map((sy): Pos => [cx, sy, cz]),
  );
}

/** Block by block. */
function countBareFaces(
  mirror: Mirror,
  looks: Looks,
  hides: (neighbour: Look, side: Direction) => boolean,
): number {
  const witness = mirror.states.internText(WITNESS);
  let faces = 0;
  for (const [sx, sy, sz] of sectionsOf(mirror)) {
    for (let cell = 0; cell < 4096; cell++) {
      const [x, y, z] = [16 * sx + (cell & 15), 16 * sy + (cell >> 8), 16 * sz + ((cell >> 4) & 15)];
      if (mirror.get(x, y, z) !== witness) continue;
      for (const side of DIRECTIONS) {
        if (!hides(looks.get(mirror.get(x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]) ?? AIR), side))
          faces++;
      }
    }
  }
  return faces;
}

/** In block faces, of the quads that have this texture. */
function areaOf(meshes: readonly SectionMesh[], layer: number): number {
  let area = 0;
  for (const { positions } of meshes.map(({ solid }) => solid)) {
    for (let at = 0; at < positions.length; at += 16) {
      if (positions[at + 3] !== layer) continue;
      const spans = [0, 1, 2].map((axis) => Math.abs(positions[at + 8 + axis] - positions[at + axis]));
      area += spans.reduce((product, span) => product * (Math.round(span / UNITS_PER_BLOCK) || 1), 1);
    }
  }
  return area;
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  const mirror = await mirrorOf(join(data, 'corpus/worlds/1.18.1-terrain'), scratch);
  const reference = new Looks(mirror.states, BUILT_IN_ART);
  const witness = mirror.states.internText(WITNESS);
  const shielded = countBareFaces(
    mirror,
    reference,
    ({ shields }, side) => shields[opposite(side)] === WHOLE_SIDE,
  );
  assert.ok(shielded > 0);

  const ours = await time({
    name: 'ours',
    prepare: () => sectionsOf(mirror),
    // From nothing: textures are painted and models baked within the time.
    run(sections) {
      const looks = new Looks(mirror.states, BUILT_IN_ART);
      const mesher = new Mesher();
      mesher.learn(looks.since(0));
      return { looks, meshes: sections.map((pos) => mesher.mesh(gather(mirror, pos))) };
    },
    verify: ({ looks, meshes }) => assert.equal(areaOf(meshes, looks.get(witness).quads[0].layer), shielded),
  });

  // It takes long enough that once is steady, and a chunk at a time keeps it within memory.
  const deepslate = new DeepslateMesher(mirror, reference, BUILT_IN_ART);
  let [ms, faces] = [0, 0];
  for (const chunk of CHUNKS) {
    const mesh = deepslate.prepare(chunk);
    const start = performance.now();
    const meshes = mesh();
    ms += performance.now() - start;
    const blocks = meshes.flatMap(({ quads }) => quads).map(({ v1 }) => v1.blockPos);
    faces += blocks.filter((pos) => pos && mirror.get(pos.x, pos.y, pos.z) === witness).length;
  }
  assert.equal(faces, countBareFaces(mirror, reference, isOpaque));

  return [compare('Mesh the central 8×8 chunks', ours, timed('deepslate', [ms]), { faster: 10 })];
};

export default benchmark;
