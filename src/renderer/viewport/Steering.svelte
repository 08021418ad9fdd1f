<!-- @component Lets the pointer and the keyboard move the camera, and follows what the pointer is on. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { enclose, translate, type Box } from '#shared/geometry.ts';
  import { getEditor } from '../client/editor.svelte.ts';
  import { Flight } from './camera/flight.ts';
  import { listenToPointer } from './camera/pointer-controls.ts';
  import { boxShape } from './overlays/geometry.ts';
  import { settingsOf } from './view-settings.svelte.ts';
  import type { Hit, Shape } from './viewport-api.ts';
  import type { WorldView } from './world-view.ts';

  const GRID_SQUARE: Box = { min: [0, 1, 0], max: [1, 1, 1] };
  const OUTLINE_COLOUR = '#ffffffb0';

  const props: { view: WorldView } = $props();
  const view = untrack(() => props.view);
  const { element, scene } = view;
  const editor = getEditor();
  const settings = settingsOf(editor.preferences);
  const listening = new AbortController();
  const { signal } = listening;
  const flight = new Flight(scene.rig, () => scene.invalidate(), signal);
  let pointer: PointerEvent | undefined;

  function hover(): void {
    const hit = pointer && view.pick(pointer.clientX, pointer.clientY);
    if (JSON.stringify(hit) !== JSON.stringify(editor.hover)) editor.hover = hit;
  }

  function follow(event: PointerEvent): void {
    pointer = event.type === 'pointerleave' ? undefined : event;
    hover();
  }

  listenToPointer(
    { element, rig: scene.rig, mode: () => settings.mode, pointAt: (x, y) => view.pointAt(x, y) },
    signal,
  );
  for (const type of ['pointermove', 'pointerdown', 'pointerleave'] as const) {
    element.addEventListener(type, follow, { signal, capture: true });
  }

  function outlineOf(hit: Hit | undefined): Shape[] {
    if (!hit || hit.entity) return [];
    const { outline } = scene.lookAt(hit.pos);
    return [
      boxShape(
        translate(outline.length > 0 ? outline.reduce(enclose) : GRID_SQUARE, hit.pos),
        OUTLINE_COLOUR,
      ),
    ];
  }

  $effect(() => view.draw('hover', outlineOf(editor.hover)));
  $effect(() => editor.addActions(flight.actions));
  $effect(() => void (flight.speed = settings.speed));
  $effect(() => scene.animate.add(() => flight.advance()));
  $effect(() => scene.drawn.add(hover));
  $effect(() => () => listening.abort());
</script>
