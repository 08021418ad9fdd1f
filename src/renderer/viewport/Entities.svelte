<!-- @component Shows the entities that are near and in plain sight, as labelled boxes. -->
<script lang="ts">
  import { Vector3 } from 'three';
  import { add, contains, type Pos } from '#shared/geometry.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { Live } from '../client/live.svelte.ts';
  import { forwardOf } from './camera/facing.ts';
  import { displayOutline } from './display-outline.ts';
  import { boxOf, type EntityBox } from './entity-boxes.ts';
  import { boxShape } from './overlays/geometry.ts';
  import { settingsOf } from './view-settings.svelte.ts';
  import type { Shape } from './viewport-api.ts';
  import type { WorldView } from './world-view.ts';

  /** In blocks. */
  const RADIUS = 64;
  const LABELLED_WITHIN = 32;
  /** Only the nearest are named, and whichever is pointed at. */
  const MAX_LABELLED = 8;
  /** They are looked for again when the camera has moved this far. */
  const STRIDE = 16;
  const MAX_ENTITIES = 200;
  const COLOUR = '#8fe3ffa0';
  const PLAYER_COLOUR = '#8dff9c';

  const { view }: { view: WorldView } = $props();
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  let near = $state.raw<Pos>();
  const nearby = new Live(
    editor.client,
    'world.entities',
    () =>
      settings.entities && near
        ? { dimension: editor.dimension, near, radius: RADIUS, limit: MAX_ENTITIES }
        : undefined,
    ['entities'],
  );
  const eyes = $derived.by(() => {
    const { viewer } = editor.standIns;
    return viewer && add(viewer.pos, [0, viewer.eyeHeight, 0]);
  });
  /** A box around the viewer's eyes, such as its own, would only tint the view. */
  const boxes = $derived(
    (nearby.value ?? [])
      .filter(({ id, hitbox }) => id !== editor.standIns.viewer?.id && !(eyes && contains(hitbox, ...eyes)))
      .filter(({ type, pos }) => view.visibility.showsEntity(type, pos))
      .map(boxOf),
  );
  const inspected = $derived(
    editor.inspected && 'entity' in editor.inspected ? editor.inspected.entity : undefined,
  );
  const hovered = $derived(editor.hover?.entity);

  function topOf({ bounds: { min, max } }: EntityBox): Pos {
    return [(min[0] + max[0]) / 2, max[1], (min[2] + max[2]) / 2];
  }

  function distanceTo({ entity }: EntityBox): number {
    return view.scene.rig.position.distanceTo(new Vector3(...entity.pos));
  }

  function shapesOf(box: EntityBox, rank: number): Shape[] {
    const { id, label, pos, display } = box.entity;
    const player = editor.standIns.all.find((each) => each.id === id);
    const colour = id === inspected ? 'var(--accent)' : player ? PLAYER_COLOUR : COLOUR;
    const marked = id === inspected || id === hovered;
    const close = rank < MAX_LABELLED && distanceTo(box) < LABELLED_WITHIN;
    const shapes: Shape[] = [{ ...boxShape(box.bounds, colour), fill: marked ? 0.3 : 0.12 }];
    if (display) shapes.push({ kind: 'path', points: displayOutline(pos, display), colour });
    if (player) {
      const head = add(pos, [0, player.eyeHeight, 0]);
      shapes.push({ kind: 'path', points: [head, add(head, forwardOf(player))], colour });
    }
    if (marked || close || player) shapes.push({ kind: 'label', at: topOf(box), text: label });
    return shapes;
  }

  function refresh(): void {
    const { rig, placedIn } = view.scene;
    const spot = rig.position
      .clone()
      .lerp(rig.centreOfView, 0.5)
      .divideScalar(STRIDE)
      .round()
      .multiplyScalar(STRIDE)
      .toArray();
    if (placedIn && String(spot) !== String(near)) near = spot;

    view.entities = boxes.filter(
      (box) => box.entity.id === inspected || view.sees(add(topOf(box), [0, -0.15, 0])),
    );
    const shapes = view.entities.toSorted((a, b) => distanceTo(a) - distanceTo(b)).flatMap(shapesOf);
    view.draw('entities', shapes);
  }

  $effect(refresh);
  $effect(() => view.scene.animate.add(refresh));
</script>
