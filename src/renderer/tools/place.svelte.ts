import Box from '@lucide/svelte/icons/box';
import { Plane, Vector3 } from 'three';
import type { Laid } from '#shared/api/editing-operations.ts';
import { printState, splitState } from '#shared/blocks/states.ts';
import { stepOf } from '#shared/direction.ts';
import {
  hugsGround,
  joinedInRow,
  overGround,
  pathBetween,
  rowOf,
  turnsCorners,
} from '#shared/editing/laying.ts';
import { isReplaceable, placementOf, type Placement } from '#shared/editing/placement.ts';
import { boundsOf, cellBox, mapPos, withAxis } from '#shared/editing/region.ts';
import { add, type Pos } from '#shared/geometry.ts';
import type { EditorAction } from '../client/actions.ts';
import { Live } from '../client/live.svelte.ts';
import { blockName } from '../fields/block-names.ts';
import { formatCount } from '../ui/format.ts';
import { keyLabels } from '../ui/shortcuts.ts';
import type { Hit } from '../viewport/viewport-api.ts';
import { cellBefore } from './kit/aim.ts';
import { ghostOf, withOtherHalf } from './kit/ghost-of.ts';
import { Orientation } from './kit/orientation.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import type { Pointer, Tool } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import PlaceOptions from './options/PlaceOptions.svelte';

/** Pixels that a click may wander before it is a drag. */
const CLICK_SLACK = 6;

class Place implements Tool {
  readonly orientation: Orientation;
  readonly actions: readonly EditorAction[];
  readonly preview: readonly Gizmo[];
  private readonly bench: Workbench;
  /** Set while the button is down. */
  private pressed = $state.raw<Pointer>();

  constructor(bench: Workbench) {
    const { editor } = bench;
    this.bench = bench;
    this.orientation = new Orientation(editor, () => this.shown);
    this.actions = this.orientation.actions;

    // As text, so that a pointer which moves within one face asks for nothing and rebuilds nothing.
    const planned = $derived(JSON.stringify(bench.holds(this) ? this.planAt(bench.pointer) : []));
    const row: Placement[] = $derived(JSON.parse(planned));
    const wanted = $derived(row.length === 1 ? { dimension: editor.dimension, ...row[0] } : undefined);
    const joined = new Live(editor.client, 'world.joinedState', () => wanted, ['blocks']);

    this.preview = $derived.by((): Gizmo[] => {
      if (row.length === 0) return [];
      const state = JSON.stringify(joined.asked) === JSON.stringify(wanted) ? joined.value : undefined;
      const blocks = (state ? [{ ...row[0], state }] : joinedInRow(row, editor.catalog)).flatMap(
        withOtherHalf,
      );
      const cells = blocks.map(({ pos }) => cellBox(pos));
      const box = boundsOf(cells);
      const last = row[row.length - 1].pos;
      const text = row.length > 1 ? formatCount(row.length, 'block') : this.orientation.description;
      return [
        { kind: 'ghost', blocks: ghostOf(blocks, box.min), origin: box.min },
        // The ghost of dust is hard to see on its own.
        { kind: 'solid', boxes: row.length > 1 ? cells : [], tint: 'added', faint: true },
        { kind: 'outline', box: row.length > 1 ? cellBox(last) : box, tint: 'aimed' },
        ...(text ? [{ kind: 'label', at: add(last, [0.5, 1.6, 0.5]), text } as const] : []),
      ];
    });
  }

  get hint(): string {
    const key = this.bench.editor.session.keysOf('place.turn');
    return `Click to place one, or drag a line. Shift keeps it straight.${key ? ` ${keyLabels(key).join('+')} turns the block.` : ''}`;
  }

  /** The state that a click would place, or else the one in hand as it has been turned. */
  get shown(): string {
    const { name, properties } = splitState(this.bench.editor.block);
    const aimed = this.placementAt(this.pressed ?? this.bench.pointer);
    return aimed?.state ?? printState(name, { ...properties, ...this.orientation.fixed });
  }

  press(pointer: Pointer): void {
    this.pressed = pointer;
  }

  release(pointer: Pointer): void {
    const row = this.planAt(pointer);
    const aimed = this.placementAt(this.pressed);
    if (!this.cancel()) return;
    const { editor, updates } = this.bench;
    // The block in the way is named, since it may be hidden.
    const obstacle = aimed ? blockName(this.stateAt(aimed.pos)) : 'A block';
    if (row.length === 0) return editor.tell(`${obstacle} is in that place already.`);
    const [{ pos, state }] = row;
    const blocks = row.map((each) => ({ pos: each.pos, block: each.state }));
    const label = `Place ${blockName(state).toLowerCase()}`;
    this.bench.commit({ operation: { kind: 'lay', blocks, updates }, pos, label }, (result) => {
      const { changed, unsupported } = result as Laid;
      if (unsupported > 0) editor.tell(leftOut(state, unsupported, row.length));
      else if (changed === 0) editor.tell(`${blockName(state)} is there already.`);
      // An extension's block is usually set up next, in the inspector.
      else if (editor.isExtensionBlock(splitState(state).name)) editor.inspected = { pos };
    });
  }

  cancel(): boolean {
    const { pressed } = this;
    this.pressed = undefined;
    return pressed !== undefined;
  }

  /** What letting go there would place. */
  private planAt(pointer: Pointer | undefined): Placement[] {
    const { pressed } = this;
    const first = this.placementAt(pressed ?? pointer);
    if (!first) return [];
    const path =
      pressed?.hit && pointer && isDrag(pressed, pointer) ? this.pathTo(pointer, first, pressed.hit) : [];
    if (path.length > 1)
      return rowOf(first.state, path, this.orientation.fixed, this.stateAt, this.bench.editor.catalog);
    // A click just beside a torch or a line of dust must not overwrite it.
    const isFree = isReplaceable(splitState(this.stateAt(first.pos)).name);
    return isFree || splitState(first.state).properties.type === 'double' ? [first] : [];
  }

  /** Doors, beds and tall plants go down one at a time. */
  private pathTo(pointer: Pointer, first: Placement, start: Hit): Pos[] {
    if (withOtherHalf(first).length > 1) return [];
    const hugs = hugsGround(first.state, start.face);
    const under = hugs ? cellBefore(pointer) : undefined;
    const end = under ? withAxis(under, 1, first.pos[1]) : this.inPlane(pointer, first.pos, start);
    const path = end ? pathBetween(first.pos, end, pointer.shift || !turnsCorners(first.state)) : [];
    return hugs && end ? overGround(path, this.stateAt) : path;
  }

  /** The cell under the pointer, in the layer that lies on the face where the drag began. */
  private inPlane({ x, y }: Pointer, first: Pos, { face, point }: Hit): Pos | undefined {
    const normal = stepOf(face);
    const plane = new Plane().setFromNormalAndCoplanarPoint(new Vector3(...normal), new Vector3(...point));
    const met = this.bench.editor.viewport?.rayAt(x, y).intersectPlane(plane, new Vector3());
    return met
      ? mapPos(met.toArray(), (at, axis) => (normal[axis] ? first[axis] : Math.floor(at)))
      : undefined;
  }

  private placementAt(pointer: Pointer | undefined): Placement | undefined {
    const { viewport, block, catalog } = this.bench.editor;
    if (!pointer?.hit || !viewport) return undefined;
    const look = viewport.rayAt(pointer.x, pointer.y).direction.toArray();
    return placementOf(block, { ...pointer.hit, look }, this.stateAt, catalog, this.orientation.fixed);
  }

  private readonly stateAt = (pos: Pos): string =>
    this.bench.editor.viewport?.stateAt(pos) ?? 'minecraft:air';
}

function isDrag(from: Pointer, to: Pointer): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > CLICK_SLACK;
}

function leftOut(state: string, unsupported: number, of: number): string {
  const where = unsupported < of ? `in ${unsupported} of these ${of} places` : 'there';
  return `${blockName(state)} has nothing to hold it ${where}. Without block updates, it can float.`;
}

export const place = defineTool({
  id: 'place',
  label: 'Place',
  icon: Box,
  shortcut: 'P',
  keywords: 'build lay line dust',
  edits: 'gesture',
  Machine: Place,
  options: PlaceOptions,
});
