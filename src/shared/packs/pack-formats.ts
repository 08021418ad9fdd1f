export type PackFormat = readonly [major: number, minor: number];

/** From each DataVersion on, the data pack format that the game expects. */
const PACK_FORMATS: readonly (readonly [dataVersion: number, major: number, minor?: number])[] = [
  [1519, 4],
  [2225, 5],
  [2578, 6],
  [2724, 7],
  [2860, 8],
  [2975, 9],
  [3105, 10],
  [3337, 12],
  [3463, 15],
  [3578, 18],
  [3698, 26],
  [3837, 41],
  [3953, 48],
  [4080, 57],
  [4189, 61],
  [4325, 71],
  [4435, 80],
  [4438, 81],
  [4554, 88],
  [4671, 94, 1],
  [4786, 101, 1],
  [4903, 107, 1],
  [5023, 121],
];

export function packFormatOf(dataVersion: number): PackFormat {
  const [, major, minor = 0] = PACK_FORMATS.findLast(([first]) => first <= dataVersion) ?? PACK_FORMATS[0];
  return [major, minor];
}

export function compareFormats(a: PackFormat, b: PackFormat): number {
  return a[0] - b[0] || a[1] - b[1];
}
