import { scramble } from '../../engine/world/random.ts';

/** Many random numbers from one seed, since each draw from the world's own generator is a record. */
export class Dice {
  private state: number;

  constructor(world: { newSeed(): number }) {
    this.state = world.newSeed();
  }

  /** From `min` up to, but not including, `max`. */
  between(min: number, max: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return min + (scramble(this.state) / 2 ** 32) * (max - min);
  }

  below(bound: number): number {
    return Math.floor(this.between(0, bound));
  }

  /** Within `spread` of `mode`, and likelier near it. */
  triangle(mode: number, spread: number): number {
    return mode + this.between(0, spread) - this.between(0, spread);
  }
}
