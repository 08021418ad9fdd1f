import { Group, MathUtils, Vector3 } from 'three';
import type { MovingBlock } from '#shared/api/simulation.ts';
import { DIRECTION_NAMES, STEP_X, STEP_Y, STEP_Z } from '#shared/direction.ts';
import type { Pos } from '#shared/geometry.ts';
import { QuadBuffer } from '../meshing/quad-buffer.ts';
import { evenLight } from '../meshing/shading.ts';
import { resolveTint } from '../models/biomes.ts';
import type { ShownWorld } from '../visibility/shown-world.ts';
import type { Passes } from './block-materials.ts';
import { drawnState } from './piston-rod.ts';
import { SectionObject } from './section-object.ts';

interface Slide {
  readonly object: SectionObject;
  /** Where the object rests when its blocks have arrived. */
  readonly home: Vector3;
  readonly step: Vector3;
  readonly from: number;
  readonly to: number;
}

/** Blocks that pistons are moving. Those of one section that move alike are one mesh. */
export class SlidingBlocks {
  readonly object = new Group();
  private readonly passes: Passes;
  private readonly solid = new QuadBuffer();
  private readonly translucent = new QuadBuffer();
  private slides: Slide[] = [];
  /** Each block's progress as last shown, by where it is going and which way. */
  private shown = new Map<string, number>();

  constructor(passes: Passes) {
    this.passes = passes;
  }

  /** Follow it with `slide`. */
  show(all: readonly MovingBlock[], world: ShownWorld): void {
    const blocks = all.filter(({ pos }) => world.visibility.showsPlace(pos));
    for (const { object } of this.slides) object.dispose();
    const keyOf = ({ pos, direction }: MovingBlock): string => `${pos} ${direction}`;
    const before = (block: MovingBlock): number => this.shown.get(keyOf(block)) ?? block.progress;
    const moves = [
      ...blocks.map((block) => ({ ...block, from: before(block), state: drawnState(block, before(block)) })),
      ...blocks.flatMap((block) =>
        block.base ? [{ ...block, state: block.base, from: 1, progress: 1 }] : [],
      ),
    ];
    const alike = Map.groupBy(moves, ({ pos, direction, from, progress }) =>
      String([sectionOf(pos), direction, from, progress]),
    );
    this.slides = [...alike.values()].map((group) => {
      const [{ direction, from, progress }] = group;
      const object = this.mesh(group, world);
      const side = DIRECTION_NAMES.indexOf(direction);
      const step = new Vector3(STEP_X[side], STEP_Y[side], STEP_Z[side]);
      return { object, home: object.position.clone(), step, from, to: progress };
    });
    this.shown = new Map(blocks.map((block) => [keyOf(block), block.progress]));
  }

  /** Moves them this share of the way from where they were last shown. Says whether any has further to go. */
  slide(share: number): boolean {
    for (const { object, home, step, from, to } of this.slides) {
      object.position.copy(home).addScaledVector(step, MathUtils.lerp(from, to, Math.min(share, 1)) - 1);
    }
    return share < 1 && this.slides.some(({ from, to }) => from !== to);
  }

  private mesh(blocks: readonly MovingBlock[], { looks, filter }: ShownWorld): SectionObject {
    const { solid, translucent } = this;
    for (const {
      pos: [x, y, z],
      state,
    } of blocks) {
      for (const quad of looks.get(filter.shown(looks.states.internText(state))).quads) {
        const buffer = quad.translucent ? translucent : solid;
        buffer.add(quad, x & 15, y & 15, z & 15, resolveTint(quad.tint), evenLight(quad.light));
      }
    }
    const mesh = { solid: solid.take(), translucent: translucent.take() };
    const object = new SectionObject(sectionOf(blocks[0].pos), mesh, this.passes);
    this.object.add(object);
    return object;
  }
}

function sectionOf([x, y, z]: Pos): Pos {
  return [x >> 4, y >> 4, z >> 4];
}
