import {
  AXIS_NAMES,
  contains,
  enclose,
  intersect,
  MAX_COORDINATE,
  type Axis,
  type Box,
  type Pos,
  type Region,
} from '#shared/geometry.ts';

/** A slice through the world. The layer `at` is shown, with all that lies on the side that it keeps. */
export interface Slice {
  readonly at: number;
  readonly keeps: 'lower' | 'higher';
}

export type Slices = Readonly<Partial<Record<Axis, Slice>>>;

interface VisibilityOptions {
  readonly slices?: Slices;
  /** Nothing outside it is shown. */
  readonly isolated?: Region;
  /** Ids, with their namespaces. */
  readonly hiddenBlocks?: readonly string[];
  readonly hiddenEntities?: readonly string[];
  readonly xRay?: boolean;
}

/** What of the world is on view. All that draws or picks asks this. It never changes: a new one takes its place. */
export class Visibility {
  /** Nothing outside it is shown. Undefined if the slices leave nothing of what is isolated. */
  readonly box: Box | undefined;
  readonly isolated: Region | undefined;
  readonly hiddenBlocks: ReadonlySet<string>;
  /** Whether plain blocks are a haze, through which machines and ores show. */
  readonly xRay: boolean;
  private readonly hiddenEntities: ReadonlySet<string>;

  constructor({ slices = {}, isolated, hiddenBlocks, hiddenEntities, xRay = false }: VisibilityOptions = {}) {
    const sliced = {
      min: cornerOf(slices, 'higher', -MAX_COORDINATE),
      max: cornerOf(slices, 'lower', MAX_COORDINATE),
    };
    this.box = isolated ? intersect(sliced, isolated.reduce(enclose)) : sliced;
    this.isolated = isolated;
    this.hiddenBlocks = new Set(hiddenBlocks);
    this.hiddenEntities = new Set(hiddenEntities);
    this.xRay = xRay;
  }

  /** Whether the slices and the isolation leave the block that a point lies in. */
  showsPlace(point: Pos): boolean {
    const [x, y, z] = [Math.floor(point[0]), Math.floor(point[1]), Math.floor(point[2])];
    if (!this.box || !contains(this.box, x, y, z)) return false;
    return this.isolated?.some((box) => contains(box, x, y, z)) ?? true;
  }

  /** What stands on the highest layer shown is shown too. */
  showsEntity(type: string, [x, y, z]: Pos): boolean {
    return !this.hiddenEntities.has(type) && (this.showsPlace([x, y, z]) || this.showsPlace([x, y - 1, z]));
  }

  /** The parts of a box that are on view. */
  within(box: Box): Box[] {
    const sliced = this.box && intersect(this.box, box);
    if (!sliced) return [];
    return this.isolated?.flatMap((part) => intersect(part, sliced) ?? []) ?? [sliced];
  }
}

function cornerOf(slices: Slices, keeps: Slice['keeps'], otherwise: number): Pos {
  const [x, y, z] = AXIS_NAMES.map((axis) => slices[axis]).map((slice) =>
    slice?.keeps === keeps ? slice.at : otherwise,
  );
  return [x, y, z];
}
