import Box from '@lucide/svelte/icons/box';
import { printState, splitState } from '#shared/blocks/states.ts';
import { otherHalfOf } from '#shared/editing/halves.ts';
import { isReplaceable, placementOf, type Placement } from '#shared/editing/placement.ts';
import { boundsOf, cellBox } from '#shared/editing/region.ts';
import { add, subtract, type Pos } from '#shared/geometry.ts';
import { cellIndex, Section } from '#shared/section.ts';
import { Live } from '../client/live.svelte.ts';
import { displayName } from '../ui/format.ts';
import type { GhostBlocks } from '../viewport/viewport-api.ts';
import { ClickTool } from './kit/click-tool.ts';
import type { Figure } from './kit/preview/figure.ts';
import type { Pointer } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';

class Place extends ClickTool {
  readonly preview: readonly Figure[];

  constructor(bench: Workbench) {
    super(bench);
    const { editor } = bench;
    const aimed = $derived(bench.holds(this) && bench.pointer ? this.placementAt(bench.pointer) : undefined);
    // As text, so that a pointer which moves within one face asks for nothing and rebuilds nothing.
    const wanted = $derived(JSON.stringify(aimed && { dimension: editor.dimension, ...aimed }));
    const joined = new Live(editor.client, 'world.joinedState', () => wanted && JSON.parse(wanted), [
      'blocks',
    ]);
    const state = $derived(JSON.stringify(joined.asked) === wanted ? joined.value : aimed?.state);
    const body = $derived(state === undefined ? undefined : bodyOf(state));

    this.preview = $derived.by((): Figure[] => {
      if (!aimed || !body) return [];
      const cells = body.offsets.map((offset) => cellBox(add(aimed.pos, offset)));
      const box = boundsOf(cells);
      return [
        { kind: 'ghost', blocks: body.blocks, origin: box.min },
        { kind: 'outline', box, tint: 'aimed' },
      ];
    });
  }

  get hint(): string {
    return `Click to place ${displayName(this.bench.editor.block).toLowerCase()}. It faces as it would for a player.`;
  }

  protected click(pointer: Pointer): void {
    const placement = this.placementAt(pointer);
    if (!placement) return;
    const { pos, state } = placement;
    const operation = { kind: 'place', pos, block: state, updates: this.bench.updates } as const;
    this.bench.commit({ operation, pos, label: `Place ${displayName(state).toLowerCase()}` }, () => {
      // An extension's block is usually set up next, in the inspector.
      const { editor } = this.bench;
      if (editor.isExtensionBlock(splitState(state).name)) editor.inspected = { pos };
    });
  }

  private placementAt({ x, y, hit }: Pointer): Placement | undefined {
    const { viewport, block, catalog } = this.bench.editor;
    if (!hit || !viewport) return undefined;
    const look = viewport.rayAt(x, y).direction.toArray();
    const stateAt = (pos: Pos): string => viewport.stateAt(pos) ?? 'minecraft:air';
    const placement = placementOf(block, { ...hit, look }, stateAt, catalog);
    // A click just beside a torch or a line of dust must not overwrite it.
    const isFree = isReplaceable(splitState(stateAt(placement.pos)).name);
    return isFree || splitState(placement.state).properties.type === 'double' ? placement : undefined;
  }
}

/** A block with its other half, if it has one. The ghost starts at the lesser of their cells. */
function bodyOf(state: string): { offsets: Pos[]; blocks: GhostBlocks } {
  const { name, properties } = splitState(state);
  const half = otherHalfOf({ properties });
  const offsets: Pos[] = half ? [[0, 0, 0], half.offset] : [[0, 0, 0]];
  const states = half ? ['', state, printState(name, { ...properties, ...half.properties })] : ['', state];
  const { min } = boundsOf(offsets.map(cellBox));
  const section = new Section([0]);
  offsets.forEach((offset, index) => section.set(cellIndex(...subtract(offset, min)), index + 1));
  return { offsets, blocks: { states, sections: [{ pos: [0, 0, 0], packed: section.pack() }] } };
}

export const place = defineTool({
  id: 'place',
  label: 'Place',
  icon: Box,
  shortcut: 'P',
  edits: 'gesture',
  Machine: Place,
});
