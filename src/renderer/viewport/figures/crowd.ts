import { Euler, Matrix4, type Camera, type Group, type IUniform, type Vector3 } from 'three';
import type { FigureUpdate } from '#shared/api/figures.ts';
import { unpackPoses } from '#shared/poses.ts';
import { Batches } from './drawing/batches.ts';
import { ModelCache, type FigureModels } from './drawing/model-cache.ts';
import { Figure } from './figure.ts';
import type { Kit } from './models/kit.ts';
import { followsCamera, nod, place } from './placing.ts';

/** In blocks, between an entity's top and its name. */
export const NAME_GAP = 0.27;

export interface Choice {
  readonly kit: Kit;
  readonly ghosts: boolean;
  readonly shows: (figure: Figure) => boolean;
}

export interface Shown extends FigureModels {
  readonly figure: Figure;
}

/** The figures around the view: it keeps them up to date, and draws them. */
export class Crowd {
  /** As of the last frame: those on view, and which way the camera faced. */
  shown: readonly Shown[] = [];
  readonly facing = new Euler(0, 0, 0, 'YXZ');
  private readonly batches: Batches;
  private readonly figures = new Map<number, Figure>();
  private readonly matrix = new Matrix4();
  private readonly lastCamera = new Matrix4();
  private choice: Choice | undefined;
  private cache: ModelCache | undefined;
  private stale = false;

  constructor(surroundings: Record<string, IUniform>) {
    this.batches = new Batches(surroundings);
  }

  get object(): Group {
    return this.batches.object;
  }

  /** Those that moved take `duration` milliseconds over it. Says whether there is anything new to draw. */
  apply({ fresh, gone, changed, looks, poses }: FigureUpdate, now: number, duration: number): boolean {
    const { figures } = this;
    const isNews = (fresh && figures.size > 0) || gone.length + changed.length + poses.length > 0;
    if (fresh) figures.clear();
    for (const slot of gone) figures.delete(slot);
    for (const [slot, look, id, uuid] of changed) {
      const figure = figures.get(slot) ?? new Figure(id, uuid, looks[look]);
      figure.look = looks[look];
      figures.set(slot, figure);
    }
    for (const [slot, pose] of unpackPoses(poses)) figures.get(slot)?.moveTo(pose, now, duration);
    this.stale ||= isNews;
    return isNews;
  }

  choose(choice: Choice): void {
    const { kit, ghosts } = (this.choice = choice);
    if (kit !== this.cache?.kit || ghosts !== this.cache.ghosts)
      this.cache = new ModelCache(this.batches.store, kit, ghosts);
    this.stale = true;
  }

  /** Gets the next frame ready. Says whether anything has further to go. */
  prepare(now: number, camera: Camera): boolean {
    const cameraMoved = !this.lastCamera.equals(camera.matrixWorld);
    if (!this.stale && !(cameraMoved && this.shown.some(dependsOnCamera))) return false;
    this.lastCamera.copy(camera.matrixWorld);
    this.facing.setFromRotationMatrix(camera.matrixWorld);
    let moving = false;
    for (const figure of this.figures.values()) moving = figure.advance(now) || moving;
    if (this.stale) this.shown = this.listShown();
    this.draw(camera.position);
    return (this.stale = moving);
  }

  dispose(): void {
    this.batches.dispose();
  }

  private listShown(): Shown[] {
    const { choice, cache } = this;
    if (!choice || !cache) return [];
    const shown = [...this.figures.values()].filter(choice.shows).map((figure) => {
      const { model, name } = cache.modelsOf(figure.look);
      return { figure, model, name };
    });
    if (!cache.isCluttered(shown)) return shown;
    this.cache = new ModelCache(this.batches.store, choice.kit, choice.ghosts);
    return this.listShown();
  }

  private draw(eye: Vector3): void {
    const { batches, matrix } = this;
    const origin = batches.object.position.copy(eye).round();
    const distance = ({ figure: { pose } }: Shown): number =>
      Math.hypot(pose[0] - eye.x, pose[1] - eye.y, pose[2] - eye.z);
    const { solid = [], blended = [] } = Object.groupBy(this.shown, (each) =>
      isBlended(each) ? 'blended' : 'solid',
    );
    for (const { figure, model, name } of [...solid, ...blended.sort((a, b) => distance(b) - distance(a))]) {
      batches.push(model.body, place(matrix, figure.pose, model.turning, this.facing, origin));
      if (model.head) batches.push(model.head.runs, nod(matrix, figure.pose, model.head.neck));
      if (!name) continue;
      const [x, y, z] = figure.pose;
      const top = y + (figure.look.entity?.hitbox.max[1] ?? 0) + NAME_GAP;
      batches.push(name.body, place(matrix, [x, top, z], name.turning, this.facing, origin));
    }
    if (this.choice) batches.show(this.choice.kit);
  }
}

const isBlended = ({ model, name }: FigureModels): boolean => model.blended || name !== undefined;
const dependsOnCamera = (models: FigureModels): boolean =>
  isBlended(models) || followsCamera(models.model.turning);
