/** A set of faces: bit `1 << direction` for each. */
export type Faces = number;
export const ALL_FACES: Faces = 0b111111;

export type PushReaction = 'moves' | 'pushOnly' | 'breaks' | 'blocks';

/** What a block state is like, as its neighbours see it. */
export interface Material {
  /** It collides as a whole cube. */
  readonly fullCube: boolean;
  /** It passes on strong redstone power. */
  readonly conducts: boolean;
  /** It stops movement, and so holds back a fluid. */
  readonly solid: boolean;
  /** The faces that it collides with all over. Fluid does not cross them. */
  readonly closed: Faces;
  /** The faces that can hold anything. */
  readonly sturdy: Faces;
  /** The faces whose centre can hold a torch or a lantern. */
  readonly centre: Faces;
  /** The faces whose rim can hold a rail or a repeater. */
  readonly rim: Faces;
  readonly push: PushReaction;
}

/** What a block is taken to be when nothing is known of it. */
export const PLAIN_CUBE: Material = {
  fullCube: true,
  conducts: true,
  solid: true,
  closed: ALL_FACES,
  sturdy: ALL_FACES,
  centre: ALL_FACES,
  rim: ALL_FACES,
  push: 'moves',
};
