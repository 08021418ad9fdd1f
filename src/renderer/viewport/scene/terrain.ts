import { Scene } from 'three';
import { chunkKey, type Box, type Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Mirror } from '../../client/mirror.ts';
import type { MeshPool } from '../meshing/mesh-pool.ts';
import type { Passages } from '../meshing/passages.ts';
import type { ShownWorld } from '../visibility/shown-world.ts';
import type { Passes } from './block-materials.ts';
import { SectionObject } from './section-object.ts';
import { lookAround, type Vantage } from './vantage.ts';

interface SectionView {
  readonly pos: Pos;
  stale: boolean;
  inSight: boolean;
  passages?: Passages;
  object?: SectionObject;
  /** What was on view when it was last meshed. */
  meshedFrom?: ShownWorld;
}

/** The mirror's sections in the scene. They are meshed as they come into sight, nearest first, and when they change. */
export class Terrain {
  /** A scene of its own, so that it can be drawn alone for the sun. */
  readonly object = new Scene();
  /** Told of each section whose mesh is new or gone; or of nothing, when any may be. */
  readonly reshaped = new Listeners<Pos | undefined>();
  /** Emitted when what it shows has changed, and when it has run out of work. */
  readonly progressed = new Listeners();

  private readonly mirror: Mirror;
  private readonly pool: MeshPool;
  private readonly passes: Passes;
  private readonly unsubscribe: (() => void)[];
  /** By chunk, and then by section y. */
  private readonly columns = new Map<number, Map<number, SectionView>>();
  private shown: ShownWorld;
  private vantage: Vantage | undefined;
  /** Sections whose meshes are out of date come before those that have none. */
  private readonly outdated = new Set<SectionView>();
  /** Nearest last. */
  private unmeshed: SectionView[] = [];
  private readonly meshing = new Set<SectionView>();
  /** Whether finished meshes have opened or closed a line of sight. */
  private sightChanged = false;
  private due: 'meshing' | 'survey' | undefined;

  constructor(mirror: Mirror, pool: MeshPool, passes: Passes, shown: ShownWorld) {
    this.shown = shown;
    this.mirror = mirror;
    this.pool = pool;
    this.passes = passes;
    this.unsubscribe = [
      mirror.changed.add((box) => {
        this.invalidate(box);
        // A section that was air has not been looked at yet.
        const [sx, sy, sz] = box.min.map((coordinate) => coordinate >> 4);
        this.soon(this.columns.get(chunkKey(sx, sz))?.get(sy)?.inSight ? 'meshing' : 'survey');
      }),
      mirror.arrived.add(({ pos: [cx, cz] }) => {
        this.invalidate({ min: [cx * 16, -Infinity, cz * 16], max: [cx * 16 + 15, Infinity, cz * 16 + 15] });
        this.soon('survey');
      }),
      mirror.dropped.add(({ pos }) => this.drop(chunkKey(...pos))),
    ];
  }

  get busy(): boolean {
    return this.due !== undefined || this.meshing.size > 0;
  }

  /** How many sections in sight have no mesh yet. */
  get awaited(): number {
    return this.unmeshed.length + [...this.meshing].filter(({ object }) => !object).length;
  }

  lookFrom(vantage: Vantage): void {
    if (JSON.stringify(vantage) === JSON.stringify(this.vantage)) return;
    this.vantage = vantage;
    this.survey();
    this.feedPool();
  }

  /** Sections that are wholly hidden keep their meshes, which may serve again. */
  showOnly(shown: ShownWorld): void {
    this.shown = shown;
    for (const view of this.views()) {
      const { pos, meshedFrom } = view;
      if (meshedFrom && shown.reaches(pos) && !shown.agreesWith(meshedFrom, pos)) this.outdate(view);
    }
    this.reshaped.emit(undefined);
    this.soon('survey');
  }

  dispose(): void {
    for (const stop of this.unsubscribe) stop();
    for (const key of this.columns.keys()) this.drop(key);
    this.vantage = undefined;
    this.object.removeFromParent();
  }

  /** A block shapes and shades those next to it, which may lie in other sections. */
  private invalidate({ min, max }: Box): void {
    for (let cx = (min[0] - 1) >> 4; cx <= (max[0] + 1) >> 4; cx++) {
      for (let cz = (min[2] - 1) >> 4; cz <= (max[2] + 1) >> 4; cz++) {
        for (const [sy, view] of this.columns.get(chunkKey(cx, cz)) ?? []) {
          if (sy * 16 <= max[1] + 1 && sy * 16 + 15 >= min[1] - 1) this.outdate(view);
        }
      }
    }
  }

  private outdate(view: SectionView): void {
    view.stale = true;
    if (view.object) this.outdated.add(view);
  }

  private drop(key: number): void {
    for (const view of this.columns.get(key)?.values() ?? []) {
      this.outdated.delete(view);
      view.object?.dispose();
      if (view.object) this.reshaped.emit(view.pos);
    }
    this.columns.delete(key);
    this.unmeshed = [];
    this.soon('survey');
  }

  /** One answer from the project brings many changes, which are dealt with together. */
  private soon(work: 'meshing' | 'survey'): void {
    if (!this.due) {
      queueMicrotask(() => {
        if (this.due === 'survey') this.survey();
        this.due = undefined;
        this.feedPool();
        this.progressed.emit();
      });
    }
    if (this.due !== 'survey') this.due = work;
  }

  /** Works out which sections are in sight, and shows them. */
  private survey(): void {
    if (!this.vantage) return;
    const inSight = new Set<SectionView>();
    lookAround(this.mirror, this.vantage, this.shown, (pos) => {
      const view = this.viewAt(pos);
      inSight.add(view);
      return view.passages;
    });
    for (const view of this.views()) this.show(view, inSight.has(view));
    this.unmeshed = [...inSight].filter(({ object }) => !object).reverse();
    this.sightChanged = false;
  }

  private *views(): Generator<SectionView> {
    for (const column of this.columns.values()) yield* column.values();
  }

  private viewAt(pos: Pos): SectionView {
    const key = chunkKey(pos[0], pos[2]);
    let views = this.columns.get(key);
    if (!views) this.columns.set(key, (views = new Map()));
    let view = views.get(pos[1]);
    if (!view) views.set(pos[1], (view = { pos, stale: true, inSight: true }));
    return view;
  }

  private show(view: SectionView, inSight: boolean): void {
    view.inSight = inSight;
    view.object?.show(inSight, this.shown.reaches(view.pos));
  }

  /** Each wave of meshes shows where sight goes next. */
  private feedPool(): void {
    this.startMeshing();
    if (!this.sightChanged || this.meshing.size > 0) return;
    this.survey();
    this.startMeshing();
  }

  private startMeshing(): void {
    while (this.meshing.size < this.pool.capacity) {
      const view = this.outdated.values().next().value ?? this.unmeshed.pop();
      if (!view) return;
      this.outdated.delete(view);
      if (view.stale && !this.meshing.has(view)) void this.mesh(view);
    }
  }

  private async mesh(view: SectionView): Promise<void> {
    const [sx, sy, sz] = view.pos;
    view.stale = false;
    view.meshedFrom = this.shown;
    this.meshing.add(view);
    const mesh = await this.pool.mesh(this.shown.around(view.pos));
    this.meshing.delete(view);

    if (this.columns.get(chunkKey(sx, sz))?.get(sy) === view) {
      view.object?.dispose();
      this.object.add((view.object = new SectionObject(view.pos, mesh, this.passes)));
      this.show(view, view.inSight);
      this.reshaped.emit(view.pos);
      this.sightChanged ||= String(view.passages) !== String(mesh.passages);
      view.passages = mesh.passages;
      if (view.stale) this.outdate(view);
    }
    this.feedPool();
    this.progressed.emit();
  }
}
