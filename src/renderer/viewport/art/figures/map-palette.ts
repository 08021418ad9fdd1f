/** The game's base colours, from number 1. */
const BASES =
  `7fb238 f7e9a3 c7c7c7 ff0000 a0a0ff a7a7a7 007c00 ffffff a4a8b8 976d4d 707070 4040ff 8f7748 fffcf5 d87f33
  b24cd8 6699d8 e5e533 7fcc19 f27fa5 4c4c4c 999999 4c7f99 7f3fb2 334cb2 664c33 667f33 993333 191919 faee4d 5cdbd5
  4a80ff 00d93a 815631 700200 d1b1a1 9f5224 95576c 706c8a ba8524 677535 a04d4e 392923 876b62 575c5c 7a4958 4c3e5c
  4c3223 4c522a 8e3c2e 251610 bd3031 943f61 5c191d 167e86 3a8e8c 562c3e 14b485 646464 d8af93 7fa796`.split(
    /\s+/,
  );
/** Out of 255, by a colour's lowest two bits. */
const SHADES = [180, 220, 255, 135];
/** It has the colour of paper, so that mipmaps give no dark fringe. */
const CLEAR = [220, 201, 160, 0];

const PALETTE = BASES.flatMap((base) =>
  SHADES.map((shade) => [
    ...[0, 2, 4].map((at) => Math.floor((parseInt(base.slice(at, at + 2), 16) * shade) / 255)),
    255,
  ]),
);

/** As RGBA. What has not been explored is clear. */
export function mapColour(number: number): readonly number[] {
  return PALETTE[number - SHADES.length] ?? CLEAR;
}
