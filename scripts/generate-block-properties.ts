// Works out from minecraft-data what the simulation must know of each block's shape, and of items.
import { writeFileSync } from 'node:fs';
import minecraftData from 'minecraft-data';
import { format } from 'prettier';

/** Newest first. The older ones supply the names that have since been dropped. */
const VERSIONS = ['26.1', '1.21.4', '1.20.1', '1.16.5', '1.13.2'];

type Cuboid = readonly number[];
/** In sixteenths, across a face: the first axis from and to, then the second. */
type Patch = readonly [number, number, number, number];

/** For each direction in the game's order: its axis, and how far along it to slice. */
const FACES = [1, 2, 0].flatMap((axis) => [1e-7, 1 - 1e-7].map((depth) => ({ axis, depth })));
const WHOLE: Patch[] = [[0, 16, 0, 16]];
const POST: Patch[] = [[7, 9, 7, 9]];
const SIDE_CENTRE: Patch[] = [[7, 9, 0, 10]];
const RIM: Patch[] = [
  [0, 16, 0, 2],
  [0, 16, 14, 16],
  [0, 2, 0, 16],
  [14, 16, 0, 16],
];
/** Where the north, south, west and east arms of a wall below would touch it. */
const WALL_ARMS: Patch[] = [
  [7, 9, 0, 9],
  [7, 9, 7, 16],
  [0, 9, 7, 9],
  [7, 16, 7, 9],
];

function covers(cuboids: readonly Cuboid[], face: number, patches: readonly Patch[]): boolean {
  const { axis, depth } = FACES[face];
  const [first, second] = axis === 1 ? [0, 2] : [2 - axis, 1];
  const spans = (cuboid: Cuboid, along: number, at: number): boolean =>
    cuboid[along] <= at && at <= cuboid[along + 3];
  const sliced = cuboids.filter((cuboid) => spans(cuboid, axis, depth));
  const samples = (from: number, to: number): number[] =>
    Array.from({ length: 2 * (to - from) }, (_, step) => (from + step / 2 + 0.25) / 16);
  return patches.every(([u0, u1, v0, v1]) =>
    samples(u0, u1).every((u) =>
      samples(v0, v1).every((v) =>
        sliced.some((cuboid) => spans(cuboid, first, u) && spans(cuboid, second, v)),
      ),
    ),
  );
}

function profileOf(cuboids: readonly Cuboid[]): object {
  const faces = (test: (face: number) => boolean): number =>
    FACES.reduce((bits, _, face) => bits | (Number(test(face)) << face), 0);
  const extent = [0, 1, 2].map(
    (axis) =>
      Math.max(...cuboids.map((each) => each[axis + 3])) - Math.min(...cuboids.map((each) => each[axis])),
  );
  return {
    empty: cuboids.length === 0,
    // The game's own test of whether a block counts as solid.
    bulky: (extent[0] + extent[1] + extent[2]) / 3 >= 0.7291666 || extent[1] >= 1,
    closed: faces((face) => covers(cuboids, face, WHOLE)),
    centre: faces((face) => covers(cuboids, face, face < 2 ? POST : SIDE_CENTRE)),
    rim: faces((face) => covers(cuboids, face, face < 2 ? RIM : WHOLE)),
    overhangs: faces((face) => face >= 2 && covers(cuboids, 0, [WALL_ARMS[face - 2]])),
  };
}

/** Numbers distinct values in the order in which they are met. */
function numbering(): { values: unknown[]; of(value: unknown): number } {
  const values: unknown[] = [];
  const numbers = new Map<string, number>();
  return {
    values,
    of(value) {
      const key = JSON.stringify(value);
      if (!numbers.has(key)) numbers.set(key, values.push(value) - 1);
      return numbers.get(key) ?? 0;
    },
  };
}

function propertiesOf(block: minecraftData.IndexedBlock, offset: number): Record<string, string> {
  const entries = (block.states ?? []).toReversed().map(({ name, type, values, num_values: count }) => {
    const chosen = offset % count;
    offset = Math.floor(offset / count);
    return [name, String(type === 'bool' ? chosen === 0 : (values?.[chosen] ?? chosen))];
  });
  return Object.fromEntries(entries);
}

const profiles = numbering();
const shapes = numbering();
const [boxes, unions, solidShapes] = [numbering(), numbering(), numbering()];

const numberProfile = (cuboids: Cuboid[]): number => profiles.of(profileOf(cuboids));
/** Each box is in sixteenths. */
const numberUnion = (cuboids: Cuboid[]): number =>
  unions.of(cuboids.map((cuboid) => boxes.of(cuboid.map((face) => face * 16))));

/** A number for each of a block's shapes, keyed by only the properties that make a difference to them. */
function shapeOf(
  data: minecraftData.IndexedData,
  block: minecraftData.IndexedBlock,
  numberOf: (cuboids: Cuboid[]) => number,
): object {
  const ids = [data.blockCollisionShapes.blocks[block.name]].flat();
  const states = Array.from({ length: block.maxStateId - block.minStateId + 1 }, (_, offset) => ({
    properties: propertiesOf(block, offset),
    profile: numberOf(data.blockCollisionShapes.shapes[ids[offset] ?? ids[0]]),
  }));
  const keyed = (by: string[]): [string, number][] =>
    states.map(({ properties, profile }) => [by.map((name) => properties[name]).join(), profile]);
  let by = Object.keys(states[0].properties).sort();
  for (const name of by) {
    const fewer = by.filter((other) => other !== name);
    const table = new Map(keyed(fewer));
    if (keyed(fewer).every(([key, profile]) => table.get(key) === profile)) by = fewer;
  }
  const usual = states[block.defaultState - block.minStateId].profile;
  return { by, usual, others: Object.fromEntries(keyed(by).filter(([, profile]) => profile !== usual)) };
}

function traitOf({ hardness, material = '' }: minecraftData.IndexedBlock): string {
  if ((hardness ?? -1) < 0) return 'unbreakable';
  if (/pickaxe|incorrect_for/.test(material)) return 'stone';
  return material === 'mineable/axe' ? 'wood' : 'other';
}

const blocks: Record<string, [shape: number, trait: string]> = {};
const solids: Record<string, [shape: number, blastResistance: number]> = {};
const stackSizes: Record<string, number> = {};
for (const version of VERSIONS) {
  const data = minecraftData(version);
  for (const block of data.blocksArray) {
    blocks[block.name] ??= [shapes.of(shapeOf(data, block, numberProfile)), traitOf(block)];
    solids[block.name] ??= [solidShapes.of(shapeOf(data, block, numberUnion)), block.resistance ?? 0];
  }
  for (const { name, stackSize } of data.itemsArray) stackSizes[name] ??= stackSize;
}

const json = JSON.stringify({
  profiles: profiles.values,
  shapes: shapes.values,
  blocks,
  smallStacks: Object.fromEntries(Object.entries(stackSizes).filter(([, size]) => size !== 64)),
});
writeFileSync(
  new URL('../src/main/game/blocks/properties/properties.generated.json', import.meta.url),
  await format(json, { parser: 'json', printWidth: 2000 }),
);
writeFileSync(
  new URL('../src/main/game/blocks/properties/boxes.generated.json', import.meta.url),
  await format(
    JSON.stringify({
      boxes: boxes.values,
      unions: unions.values,
      shapes: solidShapes.values,
      blocks: solids,
    }),
    { parser: 'json', printWidth: 2000 },
  ),
);
