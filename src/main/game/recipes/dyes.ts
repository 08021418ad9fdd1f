/** Each dye's colour on leather, and in a firework. */
export const DYES = new Map<string, readonly [cloth: number, firework: number]>([
  ['white', [0xf9fffe, 0xf0f0f0]],
  ['orange', [0xf9801d, 0xeb8844]],
  ['magenta', [0xc74ebd, 0xc354cd]],
  ['light_blue', [0x3ab3da, 0x6689d3]],
  ['yellow', [0xfed83d, 0xdecf2a]],
  ['lime', [0x80c71f, 0x41cd34]],
  ['pink', [0xf38baa, 0xd88198]],
  ['gray', [0x474f52, 0x434343]],
  ['light_gray', [0x9d9d97, 0xababab]],
  ['cyan', [0x169c9c, 0x287697]],
  ['purple', [0x8932b8, 0x7b2fbe]],
  ['blue', [0x3c44aa, 0x253192]],
  ['brown', [0x835432, 0x51301a]],
  ['green', [0x5e7c16, 0x3b511a]],
  ['red', [0xb02e26, 0xb3312c]],
  ['black', [0x1d1d21, 0x1e1b1b]],
]);

export function coloursOfDye(name: string): readonly [cloth: number, firework: number] | undefined {
  return name.endsWith('_dye') ? DYES.get(name.slice(0, -'_dye'.length)) : undefined;
}

export const isDye = (name: string): boolean => coloursOfDye(name) !== undefined;

/** The mean of the colours, made as bright as they are on average. */
export function blend(colours: readonly number[]): number {
  const channels = colours.map((colour) => [16, 8, 0].map((shift) => (colour >> shift) & 0xff));
  const meanOf = (values: number[]): number =>
    Math.floor(values.reduce((sum, each) => sum + each) / values.length);
  const mean = [0, 1, 2].map((channel) => meanOf(channels.map((each) => each[channel])));
  const brightness = Math.fround(
    channels.reduce((sum, each) => sum + Math.max(...each), 0) / channels.length,
  );
  const peak = Math.max(...mean, 1);
  return mean.reduce((colour, each) => (colour << 8) | Math.fround(Math.fround(each * brightness) / peak), 0);
}
