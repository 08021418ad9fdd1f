// Two square loops, as structure files that both engines read: items in water, and minecarts on powered rails.

/** East, south, west and north, in the order of travel. */
const HEADINGS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const CORNERS = ['south_east', 'south_west', 'north_west', 'north_east'];
/** A stream and the dry cell after it, which items slide across. */
const STREAM = 8;

interface Cell {
  readonly x: number;
  readonly z: number;
  readonly side: number;
  /** How far it is from the corner at which its side begins. */
  readonly along: number;
}

function ringOf(length: number): Cell[] {
  let [x, z] = [1, 1];
  return HEADINGS.flatMap(([dx, dz], side) =>
    Array.from({ length }, (_, along) => {
      const cell = { x, z, side, along };
      [x, z] = [x + dx, z + dz];
      return cell;
    }),
  );
}

function structure(length: number, blocks: Map<string, string>, entities: string[]): string {
  const palette = [...new Set(blocks.values())];
  const placed = [...blocks].map(([pos, state]) => `{pos: [${pos}], state: ${palette.indexOf(state)}}`);
  const size = `[${length + 3}, 3, ${length + 3}]`;
  return `{DataVersion: 4903, size: ${size}, palette: [${palette}], blocks: [${placed}], entities: [${entities}]}`;
}

const state = (name: string, properties?: string): string =>
  `{Name: "minecraft:${name}"${properties ? `, Properties: {${properties}}` : ''}}`;

/** Spread evenly round the ring, and moving along it. */
function spread(ring: Cell[], count: number, y: number, speed: number, data: string): string[] {
  return Array.from({ length: count }, (_, at) => {
    const distance = (at * ring.length) / count;
    const { x, z, side } = ring[Math.floor(distance)];
    const [dx, dz] = HEADINGS[side];
    const doubles = (values: number[]): string => `[${values.map((value) => `${value.toFixed(4)}d`)}]`;
    const pos = doubles([x + 0.5 + dx * (distance % 1), y, z + 0.5 + dz * (distance % 1)]);
    return `{blockPos: [${x}, 1, ${z}], pos: ${pos}, nbt: {${data}, Motion: ${doubles([dx * speed, 0, dz * speed])}}}`;
  });
}

/** The stacks are full, so that they do not merge. */
export function waterLoop(count: number, length = 32): string {
  const ring = ringOf(length);
  const blocks = new Map<string, string>();
  for (const { x, z } of ring)
    for (const dx of [-1, 0, 1])
      for (const dz of [-1, 0, 1])
        for (const y of [1, 2]) blocks.set(`${x + dx}, ${y}, ${z + dz}`, state('glass'));
  for (const { x, z, along } of ring) {
    const level = along % STREAM;
    blocks.set(`${x}, 0, ${z}`, state('blue_ice'));
    blocks.set(`${x}, 1, ${z}`, level < STREAM - 1 ? state('water', `level: "${level}"`) : state('air'));
    blocks.delete(`${x}, 2, ${z}`);
  }
  const item = 'id: "minecraft:item", Item: {id: "minecraft:redstone", count: 64}';
  return structure(length, blocks, spread(ring, count, 1, 0.1, item));
}

export function railLoop(count: number, length = count): string {
  const ring = ringOf(length);
  const blocks = new Map<string, string>();
  for (const { x, z, side, along } of ring) {
    const shape = along === 0 ? CORNERS[side] : side % 2 ? 'north_south' : 'east_west';
    const properties = `shape: "${shape}", waterlogged: "false"`;
    blocks.set(`${x}, 0, ${z}`, state('redstone_block'));
    blocks.set(
      `${x}, 1, ${z}`,
      along === 0 ? state('rail', properties) : state('powered_rail', `powered: "true", ${properties}`),
    );
  }
  return structure(length, blocks, spread(ring, count, 1.0625, 0.4, 'id: "minecraft:minecart"'));
}
