import { Group } from 'three';
import type { Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Mirror } from '../../client/mirror.ts';
import { MeshPool } from '../meshing/mesh-pool.ts';
import { Looks } from '../models/looks.ts';
import type { Art } from '../models/model.ts';
import type { Ghost, GhostBlocks } from '../viewport-api.ts';
import { ShownWorld } from '../visibility/shown-world.ts';
import { Visibility } from '../visibility/visibility.ts';
import { BlockGroup } from './block-group.ts';
import type { BlockMaterials } from './block-materials.ts';
import { Terrain } from './terrain.ts';

/** Every block on view, in the world or not, in the art of the moment. */
export class Scenery {
  readonly object = new Group();
  /** Emitted when what it shows has changed, and when it has run out of work. */
  readonly progressed = new Listeners();
  readonly failed = new Listeners<string>();
  readonly reshaped = new Listeners<Pos | undefined>();
  terrain!: Terrain;
  shown!: ShownWorld;
  private pool!: MeshPool;
  private readonly mirror: Mirror;
  private readonly materials: BlockMaterials;
  private readonly ghosts = new Set<BlockGroup>();

  constructor(mirror: Mirror, materials: BlockMaterials, art: Art) {
    this.mirror = mirror;
    this.materials = materials;
    this.start(art, new Visibility());
  }

  get looks(): Looks {
    return this.pool.looks;
  }

  get busy(): boolean {
    return this.terrain.busy || [...this.ghosts].some((ghost) => ghost.busy);
  }

  use(art: Art): void {
    this.dispose();
    this.start(art, this.shown.visibility);
  }

  showOnly(visibility: Visibility): void {
    if (visibility === this.shown.visibility) return;
    this.shown = new ShownWorld(this.mirror, this.looks, visibility);
    this.terrain.showOnly(this.shown);
  }

  ghost(blocks: GhostBlocks): Ghost {
    const group = new BlockGroup(blocks, this.materials.ghost);
    this.ghosts.add(group);
    this.object.add(group);
    this.build(group);
    return {
      moveTo: (pos) => {
        group.position.set(...pos);
        this.progressed.emit();
      },
      pose: (pose) => {
        group.pose(pose);
        this.progressed.emit();
      },
      dispose: () => {
        this.ghosts.delete(group);
        group.dispose();
        this.progressed.emit();
      },
    };
  }

  dispose(): void {
    this.terrain.dispose();
    this.pool.dispose();
  }

  private start(art: Art, visibility: Visibility): void {
    this.pool = new MeshPool(new Looks(this.mirror.states, art), (reason) => this.failed.emit(reason));
    this.shown = new ShownWorld(this.mirror, this.looks, visibility);
    this.terrain = new Terrain(this.mirror, this.pool, this.materials.world, this.shown);
    this.terrain.progressed.add(() => this.progressed.emit());
    this.terrain.reshaped.add((section) => this.reshaped.emit(section));
    this.terrain.object.overrideMaterial = this.materials.caster;
    this.object.add(this.terrain.object);
    for (const ghost of this.ghosts) this.build(ghost);
  }

  private build(ghost: BlockGroup): void {
    void ghost.build(this.pool, () => this.progressed.emit());
  }
}
