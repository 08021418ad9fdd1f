import { MAX_COORDINATE } from '#shared/geometry.ts';

interface Destination {
  readonly x: number;
  readonly y?: number;
  readonly z: number;
}

/** Finds a block in `10 64 -3`, `x=10, z=-3` or a `/tp` command, whose angles are ignored. */
export function parseDestination(text: string): Destination | undefined {
  const found = text.replaceAll('−', '-').match(/(?<![\w.])-?\d+(\.\d+)?/g) ?? [];
  const numbers = found.slice(0, 3).map((number) => Math.floor(Number(number)));
  if (numbers.length < 2 || numbers.some((number) => Math.abs(number) > MAX_COORDINATE)) return undefined;
  const [x, second, third] = numbers;
  return numbers.length === 2 ? { x, z: second } : { x, y: second, z: third };
}
