import type { Result } from '#shared/api/contract.ts';
import { cellBox, mapPos } from '#shared/editing/region.ts';
import { add, type Box, type Pos } from '#shared/geometry.ts';
import { Live } from '../../client/live.svelte.ts';
import { Carrier } from './carrier.svelte.ts';
import type { Gizmo } from './preview/gizmo.ts';
import type { Workbench } from './workbench.svelte.ts';

const UNMOVED: Pos = [0, 0, 0];

/** Drags the inspected entity by whole blocks, so that it keeps its place within a block. */
export class EntityMover {
  /** Counted from where the entity is. */
  position = $state.raw(UNMOVED);
  readonly carrier: Carrier;
  private readonly bench: Workbench;
  private readonly found: Live<'world.entity'>;

  constructor(bench: Workbench) {
    const { editor } = bench;
    this.bench = bench;
    this.carrier = new Carrier(bench, this);
    this.found = new Live(
      editor.client,
      'world.entity',
      () =>
        bench.selection.entity === undefined
          ? undefined
          : { dimension: editor.dimension, id: bench.selection.entity },
      ['entities'],
    );
  }

  get box(): Box | undefined {
    return this.entity && cellBox(mapPos(add(this.entity.pos, this.position), Math.floor));
  }

  get gizmos(): Gizmo[] {
    return this.box ? [{ kind: 'outline', box: this.box, tint: 'selected' }, ...this.carrier.gizmos] : [];
  }

  release(): void {
    const { position } = this;
    this.carrier.release();
    this.position = UNMOVED;
    this.moveBy(position);
  }

  moveBy(offset: Pos): void {
    const { entity } = this;
    if (!entity || !offset.some(Boolean)) return;
    const moved = { ...entity, pos: add(entity.pos, offset) };
    const { id, pos } = moved;
    void this.found.edit(moved, () => this.bench.editor.perform({ kind: 'moveEntity', id, pos }));
  }

  private get entity(): NonNullable<Result<'world.entity'>> | undefined {
    const { value } = this.found;
    return value && value.id === this.bench.selection.entity ? value : undefined;
  }
}
