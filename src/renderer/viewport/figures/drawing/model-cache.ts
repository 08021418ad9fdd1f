import { Box3, type Vector3 } from 'three';
import type { FigureLook } from '#shared/api/figures.ts';
import type { Kit } from '../models/kit.ts';
import type { Model, Turning } from '../models/model.ts';
import { ghostBox, ghostModel, modelKey, modelOf } from '../models/models.ts';
import { namePlate } from '../models/texts.ts';
import type { FacetStore, Run } from './facet-store.ts';

/** A model that is in the store. */
interface StoredModel {
  readonly turning: Turning;
  readonly body: readonly Run[];
  readonly head?: { readonly runs: readonly Run[]; readonly neck: Vector3 };
  /** In its own space. Empty if it shows nothing. */
  readonly bounds: Box3;
  readonly blended: boolean;
  readonly facets: number;
}

export interface FigureModels {
  readonly model: StoredModel;
  readonly name: StoredModel | undefined;
}

/** The store may hold this many facets that nothing uses, besides as many as are in use. */
const SPARE_FACETS = 8192;

/** Makes each model once, however many figures have it. */
export class ModelCache {
  readonly kit: Kit;
  /** Whether an entity that shows nothing is drawn as a faint box. */
  readonly ghosts: boolean;
  private readonly store: FacetStore;
  private readonly byKey = new Map<string, StoredModel>();
  private readonly byLook = new WeakMap<FigureLook, FigureModels>();

  /** Empties the store, so an earlier cache on it must not be used again. */
  constructor(store: FacetStore, kit: Kit, ghosts: boolean) {
    this.store = store;
    this.kit = kit;
    this.ghosts = ghosts;
    store.clear();
  }

  modelsOf(look: FigureLook): FigureModels {
    let models = this.byLook.get(look);
    if (!models) this.byLook.set(look, (models = this.make(look)));
    return models;
  }

  /** Whether most of the store is models that none of these has, as a countdown's old texts would be. */
  isCluttered(inUse: Iterable<FigureModels>): boolean {
    if (this.store.count < SPARE_FACETS) return false;
    const used = new Set([...inUse].flatMap(({ model, name }) => (name ? [model, name] : [model])));
    return this.store.count > SPARE_FACETS + 2 * used.values().reduce((sum, { facets }) => sum + facets, 0);
  }

  private make(look: FigureLook): FigureModels {
    const { kit } = this;
    const { entity } = look;
    const own = this.stored(modelKey(look), () => modelOf(kit, look));
    const box = this.ghosts && entity && own.facets === 0 && ghostBox(entity);
    const spans = entity?.name;
    return {
      model: box ? this.stored(JSON.stringify(box), () => ghostModel(kit, box)) : own,
      name:
        spans &&
        this.stored(JSON.stringify(spans), () => ({ turning: 'center', body: namePlate(kit, spans) })),
    };
  }

  private stored(key: string, make: () => Model): StoredModel {
    const known = this.byKey.get(key);
    if (known) return known;
    const { turning, body, head } = make();
    const facets = [...body, ...(head?.facets ?? [])];
    const stored = {
      turning,
      body: this.store.add(body),
      head: head && { runs: this.store.add(head.facets), neck: head.neck },
      bounds: new Box3().setFromPoints(facets.flatMap(({ corners }) => corners)),
      blended: facets.some(({ pass }) => pass !== 'solid'),
      facets: facets.length,
    };
    this.byKey.set(key, stored);
    return stored;
  }
}
