import { untrack } from 'svelte';
import { addBox, boundsOf, mergeBoxes, subtractBox, translateRegion } from '#shared/editing/region.ts';
import { translate, type Box, type Pos, type Region } from '#shared/geometry.ts';
import type { Editor } from '../../client/editor.svelte.ts';

/** A selection whose latest box can still be changed. */
export interface Layers {
  readonly base: Region;
  readonly top?: { readonly box: Box; readonly subtracts: boolean };
}

export function flatten({ base, top }: Layers): Region {
  if (!top) return base;
  return mergeBoxes(top.subtracts ? subtractBox(base, top.box) : addBox(base, top.box));
}

export function withTopBox(layers: Layers, box: Box): Layers {
  return { ...layers, top: { box, subtracts: layers.top?.subtracts ?? false } };
}

export function translateLayers({ base, top }: Layers, offset: Pos): Layers {
  return { base: translateRegion(base, offset), top: top && { ...top, box: translate(top.box, offset) } };
}

/** Keeps `editor.selection` and the console's selection the same. Make it while a component starts. */
export class Selection {
  private readonly editor: Editor;
  private own = $state.raw<{ readonly layers: Layers; readonly region: Region }>();
  /** The region that the project is known to have, or is about to be told of. */
  private shared: Region;
  /** How many changes the project has yet to take. A busy one answers queries ahead of them. */
  private unanswered = 0;

  constructor(editor: Editor) {
    this.editor = editor;
    this.shared = editor.selection;
    let { dimension } = editor;

    $effect(() => {
      // The same coordinates mean nothing in another dimension.
      if (editor.dimension !== dimension) untrack(() => this.set([]));
      dimension = editor.dimension;
    });
    $effect(() => {
      const region = editor.selection;
      if (region === this.shared) return;
      this.shared = region;
      this.unanswered++;
      void editor.ask('selection.set', { dimension, region }).then(() => this.unanswered--);
    });
    $effect(() => editor.client.follow(['selection'], () => void this.fetch()));
    void this.fetch();
  }

  get region(): Region {
    return this.editor.selection;
  }

  /** The inspected entity, which counts as selected while no blocks are. */
  get entity(): string | undefined {
    return this.region.length === 0 ? this.editor.inspectedEntity : undefined;
  }

  get bounds(): Box | undefined {
    return this.region.length > 0 ? boundsOf(this.region) : undefined;
  }

  get layers(): Layers {
    const { own, region } = this;
    if (own?.region === region) return own.layers;
    return region.length === 1 ? { base: [], top: { box: region[0], subtracts: false } } : { base: region };
  }

  set layers(layers: Layers) {
    const region = flatten(layers);
    this.own = region.length > 0 ? { layers, region } : undefined;
    this.set(region);
  }

  set(region: Region): void {
    if (region.length > 0 || this.region.length > 0) this.editor.selection = region;
  }

  /** Lets go of the entity too. */
  clear(): void {
    if (this.entity !== undefined) this.editor.inspected = undefined;
    this.set([]);
  }

  private async fetch(): Promise<void> {
    const { editor, shared } = this;
    if (this.unanswered > 0) return;
    const found = await editor.client.request('selection.get', {}).catch(() => null);
    const overtaken = editor.selection !== shared;
    if (overtaken || found?.dimension !== editor.dimension) return;
    if (JSON.stringify(found.region) !== JSON.stringify(shared))
      editor.selection = this.shared = found.region;
  }
}
