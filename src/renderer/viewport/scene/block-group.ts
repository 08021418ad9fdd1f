import { Group, MathUtils, Vector3 } from 'three';
import type { GlidePose } from '#shared/api/sequences.ts';
import { AIR } from '#shared/blocks/states.ts';
import { chunkKey, type Pos } from '#shared/geometry.ts';
import { Section } from '#shared/section.ts';
import type { MeshPool } from '../meshing/mesh-pool.ts';
import { gather, type ChunkLookup } from '../meshing/neighbourhood.ts';
import type { GhostBlocks } from '../viewport-api.ts';
import type { Passes } from './block-materials.ts';
import { SectionObject } from './section-object.ts';

/** Blocks that are drawn without being in the world. */
export class BlockGroup extends Group {
  private readonly blocks: GhostBlocks;
  private readonly passes: Passes;
  /** Stands for the build under way, which stops when it is replaced. */
  private building: object | undefined;

  constructor(blocks: GhostBlocks, passes: Passes) {
    super();
    this.blocks = blocks;
    this.passes = passes;
  }

  get busy(): boolean {
    return this.building !== undefined;
  }

  pose({ pivot, at, axis, turn, scale }: GlidePose): void {
    this.rotation.set(0, 0, 0)[axis] = MathUtils.degToRad(-turn);
    this.scale.setScalar(scale);
    this.position.set(...at).sub(new Vector3(...pivot).multiplyScalar(scale).applyEuler(this.rotation));
  }

  /** Meshes its sections a few at a time, so that a large one never holds up the terrain. */
  async build(pool: MeshPool, progressed: () => void): Promise<void> {
    this.clearSections();
    const build = (this.building = {});
    const lookup = this.unpack(pool);
    const positions = this.blocks.sections.map(({ pos }) => pos);
    const mesh = async (pos: Pos): Promise<void> => {
      const meshed = await pool.mesh(gather(lookup, pos));
      if (this.building === build) this.add(new SectionObject(pos, meshed, this.passes));
    };
    while (positions.length > 0) {
      await Promise.all(positions.splice(0, pool.capacity).map(mesh));
      if (this.building !== build) return;
      if (positions.length > 0) progressed();
    }
    this.building = undefined;
    progressed();
  }

  override dispose(): void {
    this.building = undefined;
    this.clearSections();
    this.removeFromParent();
  }

  private clearSections(): void {
    for (const section of [...this.children]) section.dispose();
  }

  private unpack({ looks }: MeshPool): ChunkLookup {
    const { states, sections } = this.blocks;
    const chunks = new Map<number, { sections: Map<number, Section> }>();
    for (const { pos, packed } of sections) {
      const section = Section.unpack(packed);
      section.palette = section.palette.map((slot) =>
        states[slot] ? looks.states.internText(states[slot]) : AIR,
      );
      const chunk = chunks.get(chunkKey(pos[0], pos[2])) ?? { sections: new Map() };
      chunks.set(chunkKey(pos[0], pos[2]), chunk);
      chunk.sections.set(pos[1], section);
    }
    return { chunk: (cx, cz) => chunks.get(chunkKey(cx, cz)) };
  }
}
